#pragma once

#include <QString>
#include <vector>

namespace unbraid {

/// A format that audio can be written in.
struct AudioFormat {
    QString name; ///< As given to --format.
    QString label;
    QString extension;
    int sndfileFormat = 0;
    int integerBits = 0; ///< 0 if the encoder takes floats.
    bool clips = true;   ///< Whether samples beyond full scale are lost, in the file or in most players.
};

/// The first, 32-bit float WAV, is the default.
const std::vector<AudioFormat>& audioFormats();

/// Throws Error if there is none of that name.
const AudioFormat& findAudioFormat(const QString& name);

/// Why the format cannot hold such audio unchanged, as a sentence for the user. Empty if it can.
QString whyUnwritable(const AudioFormat& format, int rate, int channels);

} // namespace unbraid
