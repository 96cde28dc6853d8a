#include "ui/sound/verdict.h"

#include "ui/sound/clock_text.h"
#include "ui/sound/takes.h"

namespace unbraid {

Verdict judgeRecording(const Taped& kept, const TakeFacts& facts) {
    constexpr float kSilent = 0.001F; // -60 dB
    constexpr float kQuiet = 0.016F;  // -36 dB
    constexpr float kClipped = 0.999F;
    if (kept.audio.seconds() < kShortestRecording) {
        return {false, {Verdict::tr("The recording ended before it had begun, so there was nothing to keep.")}};
    }
    const float peak = kept.audio.peak();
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
    // Those of the count-in did no harm.
    if (const auto gap = std::ranges::lower_bound(facts.gaps, kept.start); gap != facts.gaps.end()) {
        verdict.remarks << Verdict::tr("The sound dropped out %n time(s), first near %1. The recording may have a gap "
                                       "there, and is in time after it. A longer buffer under Sound devices helps.",
                                       "", static_cast<int>(facts.gaps.end() - gap))
                               .arg(clockText(*gap * TakePlan::ofLabel(kept.label).pace.speed));
    }
    return verdict;
}

} // namespace unbraid
