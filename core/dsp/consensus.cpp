#include "core/dsp/consensus.h"

#include "core/dsp/recurrences.h"
#include "core/dsp/stretches.h"
#include "core/math/parallel.h"

namespace unbraid {
namespace {

using Reals = Eigen::ArrayXf;
using Complexes = Eigen::ArrayXcf;

constexpr Index kRepeats = 18;
constexpr float kFastidious = 5;     // The power of its likeness by which a repeat counts.
constexpr float kByChance = 0.35F;   // How alike the best stretches are of a sound that does not repeat,
constexpr float kSurely = 0.8F;      // and of one that does.
constexpr float kMostCommon = 0.93F; // Of a repeat's power. The rest is its own.
constexpr float kSurest = 0.005F;    // How near a share may come to 0 or 1.
constexpr float kFaintest = 1e-3F;   // A part with less of a stretch's power is left as it is.

/// One stretch, in each bin.
struct Sighting {
    Complexes mix;
    Complexes part;
    Reals power; ///< Of the mix.
    Reals share; ///< The part's.
    float weight = 1;
};

Sighting sightingAt(double centre, const Vector& mix, const Vector& part, Stft& stft) {
    Sighting seen{stretchAt(mix, centre, stft), stretchAt(part, centre, stft)};
    const Reals power = seen.mix.abs2() + 1e-12F;
    seen.share = (seen.part.real() * seen.mix.real() + seen.part.imag() * seen.mix.imag()) / power;
    seen.share = seen.share.max(kSurest).min(1 - kSurest);
    seen.power = blurred(power, 1);
    return seen;
}

/// The fraction of the part's power that all its repeats have in common. `likeness` is theirs over all bins.
Reals commonIn(std::span<const Sighting> repeats, float likeness) {
    Complexes sum = Complexes::Zero(kStretches.bins());
    Reals powers = Reals::Zero(sum.size());
    float weights = 0;
    for (const Sighting& repeat : repeats) {
        sum += repeat.weight * repeat.part;
        powers += repeat.weight * repeat.part.abs2();
        weights += repeat.weight;
    }
    constexpr int kPasses = 20; // About 13 Hz each way.
    const Reals coherence = (blurred(sum.abs2(), kPasses) / (weights * blurred(powers, kPasses) + 1e-30F)).sqrt();
    return kMostCommon * (((coherence + likeness) / 2 - kByChance) / (kSurely - kByChance)).max(0).min(1);
}

/// Each sighting is mix = s + own + others, where only s is the same in all, and the three are Gaussian with the
/// variances c m p, (1 - c) m p and (1 - m) p. Returns the expected s + own of the first, less the m · mix of its mask.
Complexes beyondMask(std::span<const Sighting> sightings, const Reals& c) {
    Complexes sum = Complexes::Zero(c.size());
    Reals precision = Reals::Zero(c.size());
    Reals expected = Reals::Zero(c.size());
    float weights = 0;
    for (const auto& [mix, part, p, m, weight] : sightings) {
        const Reals reliance = weight / (p * (1 - c * m));
        sum += reliance * mix;
        precision += reliance;
        expected += weight * m * p;
        weights += weight;
    }
    const Complexes s = sum / (precision + weights / (c * expected + 1e-20F));
    const Reals& m = sightings.front().share;
    const Reals own = (1 - c) * m / (1 - c * m);
    return (1 - own) * s + (own - m) * sightings.front().mix;
}

Complexes correctionAt(Samples centre, const Vector& mix, const Vector& part, const Recurrences& recurrences) {
    Stft stft(kStretches);
    std::vector sightings{sightingAt(static_cast<double>(centre), mix, part, stft)};
    if (!(sightings[0].part.abs2().sum() > kFaintest * sightings[0].power.sum())) {
        return Complexes::Zero(kStretches.bins());
    }
    const std::vector<Recurrence> found = recurrences.of(centre, kRepeats);
    if (found.empty() || found[0].likeness < kByChance) {
        return Complexes::Zero(kStretches.bins());
    }
    float likeness = 0;
    for (const Recurrence& repeat : found) {
        sightings.push_back(sightingAt(repeat.centre, mix, part, stft));
        sightings.back().weight = std::pow(repeat.likeness / found[0].likeness, kFastidious);
        likeness += repeat.likeness / kRepeats;
    }
    return beyondMask(sightings, commonIn(std::span(sightings).subspan(1), likeness));
}

} // namespace

Spectra correctionByRepeats(const Vector& mix, const Spectra& part, StftShape shape, Run frames, const Task& task) {
    const float level = (mix.size() > 0 ? mix.cwiseAbs().maxCoeff() : 0) + 1e-30F;
    const Vector mixed = mix / level;
    const Vector estimate = signalOf(part, shape) / level;
    const Recurrences recurrences(signalOf((part / level).colwise() * brighteningOf(part / level), shape),
                                  kStretches.window);

    const Run wanted = kStretches.framesOver(shape.samplesUnder(frames), mixed.size());
    Spectra stretches = Spectra::Zero(kStretches.bins(), kStretches.frames(mixed.size()));
    parallelFor(wanted.count, [&](Index n) {
        task.check();
        stretches.col(wanted.first + n) =
            correctionAt((wanted.first + n) * kStretches.hop, mixed, estimate, recurrences);
    });
    return level * reframed(stretches, mix.size(), shape, frames);
}

} // namespace unbraid
