#include "core/separate/hinted/copies.h"

#include "core/learned/collate.h"
#include "core/separate/divide.h"

namespace unbraid::hinted {

std::optional<LowStems> sidesOf(std::vector<Spectra> sides, const LowStems& middles, const Masker& masker) {
    constexpr float kLeastWidth = 1e-4F; // Of the power.
    if (sides.empty()) {
        return std::nullopt;
    }
    LowStems stems(std::move(sides));
    if (stems.energy() <= kLeastWidth * middles.energy()) {
        return std::nullopt;
    }
    for (std::size_t n = 0; n + 1 < stems.count(); ++n) {
        stems.follow(middles, n, leanOf(masker, n, stems.bins()));
    }
    return stems;
}

void consultCopies(LowStems& middles, std::optional<LowStems>& sides, Run frames, StftShape low, float weight,
                   const Task& task) {
    const std::vector<LowStems*> channels = sides ? std::vector{&middles, &*sides} : std::vector{&middles};
    const auto soundOf = [&](const auto& spectraIn) {
        Matrix sound((middles.frames() - 1) * low.hop, channels.size());
        for (Index c = 0; c < sound.cols(); ++c) {
            sound.col(c) = signalOf(spectraIn(*channels[c]), low);
        }
        return sound;
    };
    const Matrix mix = soundOf([&](const LowStems& stems) { return stems.mix(low.bins()); });
    for (std::size_t n = 0; n + 1 < middles.count(); ++n) {
        const Matrix part = soundOf([&](const LowStems& stems) { return stems.stem(n, low.bins()); });
        const Matrix added = learned::correctionByCopies(mix, part, low.samplesUnder(frames), task);
        for (Index c = 0; c < added.cols(); ++c) {
            std::vector<Spectra> gains(middles.count());
            gains[n] = spectraOf(weight * added.col(c), low).middleCols(frames.first, frames.count);
            channels[c]->move(gains, low.bins(), frames, 1);
        }
    }
}

} // namespace unbraid::hinted
