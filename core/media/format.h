#pragma once

#include <QString>
#include <vector>

namespace unbraid {

/// A format that audio can be written in.
struct AudioFormat {
    enum class Codec { Pcm, Flac, Vorbis, Mp3 };

    QString name; ///< As given to --format.
    QString label;
    QString extension;
    Codec codec = Codec::Pcm;
    int integerBits = 0; ///< 0 if the encoder takes floats.
    int bitrate = 0;     ///< In kbit/s, or 0 for the default. See `withBitrate`.

    bool lossy() const { return codec == Codec::Vorbis || codec == Codec::Mp3; }
    /// Whether samples beyond full scale are lost, in the file or in most players.
    bool clips() const { return lossy() || integerBits > 0; }
};

/// The first, 32-bit float WAV, is the default.
const std::vector<AudioFormat>& audioFormats();

/// Throws Error if there is none of that name.
const AudioFormat& findAudioFormat(const QString& name);

/// Throws Error, saying what would do, if the format has no such bit rate.
AudioFormat withBitrate(AudioFormat format, int kilobits);

/// Why the format cannot hold so many channels, as a sentence for the user. Empty if it can.
QString whyUnwritable(const AudioFormat& format, int channels);

/// The sample rate at which the format holds sound of this rate.
int writtenRate(const AudioFormat& format, int rate);

/// The bit rate nearest to the format's that an MP3 of this sample rate can have. By default it is the highest.
int mp3Bitrate(const AudioFormat& format, int rate);

} // namespace unbraid
