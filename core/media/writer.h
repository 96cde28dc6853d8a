#pragma once

#include "core/base/audio.h"
#include "core/media/format.h"

#include <QMap>
#include <QSaveFile>
#include <random>

namespace unbraid {

class SoundFile;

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

    /// Writes out all that is pending. After it, `commit` needs no more space.
    void finish();

    /// Finishes if need be, and puts the file in its place.
    void commit();

private:
    void configure();
    Samples writeQuantized(std::span<const float> interleaved);
    void require(bool success) const;
    [[noreturn]] void fail(const QString& cause) const;

    WriteSpec spec_;
    QSaveFile file_;
    std::unique_ptr<SoundFile> sound_;
    std::vector<int> order_;
    std::mt19937 dither_;
};

/// Writes a whole file at once.
void writeAudioFile(const QString& path, const Audio& audio, const AudioFormat& format = audioFormats().front(),
                    const QMap<QString, QString>& tags = {});

} // namespace unbraid
