#include "core/dsp/exemplar.h"

#include "core/dsp/recurrences.h"
#include "core/dsp/stretches.h"
#include "core/math/parallel.h"

namespace unbraid {
namespace {

constexpr Index kMatches = 4;
constexpr float kChoosy = 20;     // The power of its likeness by which a match counts.
constexpr int kTonePasses = 400;  // About 60 Hz each way, over which a match is equalized,
constexpr int kMisfitPasses = 54; // and 20 Hz, over which its misfit is taken.

/// The mean of the example's stretches that are most like `own`, in its level and tone.
Eigen::ArrayXcf likeOf(const Eigen::ArrayXcf& own, const Vector& example, std::span<const Recurrence> matches,
                       Stft& stft) {
    Eigen::ArrayXcf like = Eigen::ArrayXcf::Zero(own.size());
    for (const Recurrence& match : matches) {
        const Eigen::ArrayXcf stretch = stretchAt(example, match.centre, stft);
        const float gain = (own * stretch.conjugate()).real().sum() / (stretch.abs2().sum() + 1e-12F);
        like += gain * std::pow(match.likeness / matches.front().likeness, kChoosy) * stretch;
    }
    return like *
           (blurred((own * like.conjugate()).real(), kTonePasses) / (blurred(like.abs2(), kTonePasses) + 1e-20F));
}

/// How far an example counts. It must miss the part by no more than the part is in doubt. All is in doubt of a faint
/// part, so it must also explain much of its power.
float heedOf(float doubt, float misfit, float power) {
    constexpr float kMost = 0.85F;
    constexpr float kCloseness = 0.55F; // Of an example of the very sound.
    constexpr float kOfNoise = 0.15F;   // The power that bursts of noise explain,
    constexpr float kOfKit = 0.4F;      // and that any drum kit does.
    const float closeness = std::min(doubt / (doubt + misfit) / kCloseness, 1.0F);
    return kMost * closeness * closeness *
           std::clamp((1 - misfit / power - kOfNoise) / (kOfKit - kOfNoise), 0.0F, 1.0F);
}

} // namespace

Spectra correctionByExample(const Vector& mix, const Spectra& part, const Spectra& example, StftShape shape, Run frames,
                            const Task& task) {
    const float level = (mix.size() > 0 ? mix.cwiseAbs().maxCoeff() : 0) + 1e-30F;
    const Spectra lent = example / (example.abs().maxCoeff() + 1e-30F);
    const Eigen::ArrayXcf brightening = brighteningOf(part / level);
    const Vector sought = signalOf((part / level).colwise() * brightening, shape);
    const Recurrences recurrences(signalOf(lent.colwise() * brightening, shape), kStretches.window);
    const Vector solo = signalOf(lent, shape);
    const Vector estimate = signalOf(part, shape) / level;
    const Vector others = mix / level - estimate;

    Spectra stretches(kStretches.bins(), kStretches.frames(mix.size()));
    Eigen::Array3Xf sums(3, stretches.cols());
    parallelFor(stretches.cols(), [&](Index n) {
        task.check();
        Stft stft(kStretches);
        const Samples centre = n * kStretches.hop;
        const Eigen::ArrayXcf own = stretchAt(estimate, static_cast<double>(centre), stft);
        const Eigen::ArrayXcf step = likeOf(own, solo, recurrences.like(sought, centre, kMatches), stft) - own;
        const Eigen::ArrayXf power = blurred(own.abs2(), 2);
        const Eigen::ArrayXf rest = blurred(stretchAt(others, static_cast<double>(centre), stft).abs2(), 2);
        const Eigen::ArrayXf doubt =
            power * rest / (power + rest + 1e-20F); // The variance that a Wiener filter leaves.
        const Eigen::ArrayXf misfit = blurred(step.abs2(), kMisfitPasses);
        // The match is taken out of the mix, and what is left is shared anew between its misfit and the rest.
        stretches.col(n) = step * ((rest + doubt) / (rest + misfit + 2 * doubt + 1e-20F));
        sums.col(n) << doubt.sum(), misfit.sum(), power.sum();
    });
    const Eigen::Array3f all = sums.rowwise().sum() + 1e-20F;
    return (level * heedOf(all[0], all[1], all[2])) * reframed(stretches, mix.size(), shape, frames);
}

} // namespace unbraid
