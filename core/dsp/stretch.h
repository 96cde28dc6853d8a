// Changing speed and pitch apart from each other, with Rubber Band.
#pragma once

#include "core/dsp/pace.h"

namespace RubberBand { // NOLINT(readability-identifier-naming)
class RubberBandStretcher;
}

namespace unbraid {

/// Brings a stream to a pace. It holds some back, but output 0 lines up with input 0. At the plain pace it leaves every
/// bit as it is.
class Stretcher {
public:
    enum class Quality {
        Fine,
        Quick, ///< Faster, and good enough for one voice.
    };

    Stretcher(Pace pace, int rate, int channels, Quality quality = Quality::Fine);

    Audio process(Audio audio);
    /// Takes the end of the stream, and gives all that is left. The whole is then as long as the pace asks.
    Audio finish(const Audio& last);

private:
    void feed(const Audio& audio, std::vector<Channel>& out);

    Pace pace_;
    std::shared_ptr<RubberBand::RubberBandStretcher> engine_; ///< Null at the plain pace.
    Samples toDrop_ = 0;
    Samples taken_ = 0;
    Samples given_ = 0;
};

} // namespace unbraid
