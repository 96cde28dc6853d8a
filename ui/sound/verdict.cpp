#include "ui/sound/verdict.h"

namespace unbraid {

Verdict judgeRecording(const Audio& sound, const TakeFacts& facts) {
    constexpr double kShortestSeconds = 0.25;
    constexpr float kSilent = 0.001F; // -60 dB
    constexpr float kQuiet = 0.016F;  // -36 dB
    constexpr float kClipped = 0.999F;
    if (sound.seconds() < kShortestSeconds) {
        return {false, {Verdict::tr("The recording ended before it had begun, so there was nothing to keep.")}};
    }
    const float peak = sound.peak();
    if (peak < kSilent) {
        return {false,
                {Verdict::tr("The recording was silent, so it was not kept. Is the microphone muted, or is another "
                             "one chosen under Sound devices?")}};
    }
    Verdict verdict;
    if (peak < kQuiet) {
        verdict.remarks << Verdict::tr("The recording is very quiet. Move closer to the microphone, or turn it up.");
    }
    // One clipped channel of two is halved in the mono take, so it shows only in the facts.
    if (facts.peak >= kClipped && peak >= kClipped / 2) {
        verdict.remarks << Verdict::tr("The recording was so loud that it clipped. If the result is poor, turn the "
                                       "microphone down and record again.");
    }
    if (facts.dropouts > 0) {
        verdict.remarks << Verdict::tr("The sound dropped out %n time(s), so the recording may have gaps. A longer "
                                       "buffer under Sound devices helps.",
                                       "", facts.dropouts);
    }
    return verdict;
}

} // namespace unbraid
