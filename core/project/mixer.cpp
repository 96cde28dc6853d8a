#include "core/project/mixer.h"

#include <algorithm>

namespace unbraid {
namespace {

/// A leaf with the settings of the stems above it folded in.
Stem withAncestors(const Project& project, StemId leaf) {
    Stem stem = *project.stem(leaf);
    for (const Split* split = project.parentOf(leaf); split; split = project.parentOf(split->source)) {
        const Stem& above = *project.stem(split->source);
        stem.gain *= above.gain;
        stem.muted = stem.muted || above.muted;
        stem.soloed = stem.soloed || above.soloed;
        stem.pan += above.pan;
    }
    return stem;
}

} // namespace

std::vector<float> mixerGains(const Project& project) {
    const bool soloing = std::ranges::any_of(project.stems(), &Stem::soloed);
    std::vector<float> gains;
    for (const StemId leaf : project.leaves()) {
        const Stem stem = withAncestors(project, leaf);
        gains.push_back((soloing ? stem.soloed : !stem.muted) ? stem.gain : 0);
    }
    return gains;
}

std::vector<float> mixerPans(const Project& project) {
    std::vector<float> pans;
    for (const StemId leaf : project.leaves()) {
        pans.push_back(project.audio().channels() > 2 ? 0 : std::clamp(withAncestors(project, leaf).pan, -1.0F, 1.0F));
    }
    return pans;
}

void addToMix(Audio& mix, const Audio& stem, float gain, float pan) {
    if (pan == 0) {
        mix.add(stem, gain);
        return;
    }
    const int side = pan < 0 ? 0 : 1;
    const float moved = std::abs(pan);
    const float scale = gain / std::hypot(1.0F, moved);
    const std::span<const float> near = stem.channel(side % stem.channels());
    const std::span<const float> far = stem.channel((1 - side) % stem.channels());
    for (Samples n = 0; n < std::min(mix.length(), stem.length()); ++n) {
        mix.channel(side)[n] += scale * (near[n] + moved * far[n]);
        mix.channel(1 - side)[n] += scale * (1 - moved) * far[n];
    }
}

} // namespace unbraid
