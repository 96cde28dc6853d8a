#pragma once

#include "core/base/audio.h"
#include "core/base/safe_file.h"
#include "core/dsp/resample.h"
#include "core/media/format.h"

#include <QMap>
#include <random>

namespace unbraid {

class Encoder;

/// What is about to be written.
struct WriteSpec {
    AudioFormat format = audioFormats().front();
    int rate = 0;
    int channels = 0;
    Samples length = 0; ///< A WAV of 4 GiB or more is written as RF64.
    QMap<QString, QString> tags;
    unsigned ditherSeed = 1; ///< Files that will be mixed again need different ones, or their dither adds up in phase.
};

/// Writes an audio file block by block. Nothing at `path` changes until `commit`, so a failure, a cancel or a kill
/// leaves no half file. Everything throws Error, naming the file and the cause. Use it from one thread at a time.
class AudioWriter {
public:
    AudioWriter(const QString& path, WriteSpec spec);
    ~AudioWriter();

    /// Integer formats clip at full scale. 16 bits are dithered, except for digital silence.
    void write(const Audio& block, float gain = 1);

    /// Puts all that is pending on the disk. After it, `commit` needs no more space.
    void finish();

    /// Finishes if need be, and puts the file in its place. See SafeFile.
    void commit(bool overwrite = true);

    /// Once finished: the largest sample that a player decodes from a lossy format. It is 0 for the others.
    float decodedPeak() const;

    /// Sentences for the user on what the format could not hold as it was, such as the sample rate.
    const QStringList& warnings() const { return warnings_; }

private:
    void encode(std::vector<float> interleaved);
    void quantize(std::span<float> samples);

    WriteSpec spec_;
    int rate_; ///< Of the file.
    SafeFile file_;
    Resampler resampler_;
    QStringList warnings_;
    std::unique_ptr<Encoder> encoder_;
    std::mt19937 dither_;
    Samples taken_ = 0;   ///< At the rate of the spec.
    Samples encoded_ = 0; ///< At the rate of the file.
    bool finished_ = false;
};

/// Writes a whole file at once.
void writeAudioFile(const QString& path, const Audio& audio, const AudioFormat& format = audioFormats().front(),
                    const QMap<QString, QString>& tags = {});

} // namespace unbraid
