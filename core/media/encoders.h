// The two encoders behind AudioWriter. They throw WriteFailure.
#pragma once

#include "core/media/writer.h"

namespace unbraid {

class Encoder {
public:
    virtual ~Encoder() = default;

    /// For an integer format, the samples lie on its steps and within its range.
    virtual void write(std::span<const float> interleaved) = 0;
    virtual void finish() = 0;

    /// The largest sample that a player will decode, if that can differ from what was written. Otherwise 0.
    virtual float decodedPeak() const { return 0; }
};

/// A sample that lies on the steps of an integer format, in the upper bits of an int.
inline int integerSample(float x) {
    return static_cast<int>(x * 0x1p31F);
}

std::unique_ptr<Encoder> wavEncoder(SafeFile& file, const WriteSpec& spec);

/// For FLAC, Ogg and MP3, where libsndfile can write neither a cover nor a chosen bit rate. It adds a sentence to
/// `warnings` for each thing that the file cannot hold as it was asked for.
std::unique_ptr<Encoder> libavEncoder(SafeFile& file, const WriteSpec& spec, QStringList& warnings);

} // namespace unbraid
