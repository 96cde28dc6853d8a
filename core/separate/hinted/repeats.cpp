#include "core/separate/hinted/repeats.h"

#include "core/dsp/consensus.h"
#include "core/learned/runs.h"
#include "core/math/parallel.h"
#include "core/separate/divide.h"
#include "core/separate/fitting/analysis.h"
#include "core/separate/retouch.h"

#include <numeric>

namespace unbraid::hinted {
namespace {

constexpr Index kSearchedFrames = 1024; // About 24 s.
constexpr Index kRimFrames = 16;        // That a frame's correction reads on each side.
constexpr float kStemWeight = 1.1F;     // A mask errs on the quiet side.
constexpr float kRestWeight = 0.6F;     // The rest is many sounds, of which only some repeat together.

/// The same frames at a rate so low that they hold only the lowest bins, up to 1.4 kHz with the usual window.
std::optional<StftShape> lowShapeOf(StftShape shape) {
    if (shape.window <= kConsensusWindow || kConsensusWindow * shape.hop % shape.window != 0) {
        return std::nullopt;
    }
    return StftShape{kConsensusWindow, kConsensusWindow * shape.hop / shape.window};
}

/// The frames in which the repeats of some `frames` are sought.
Run searchedFor(Run frames, Index total) {
    const Index count = std::min(kSearchedFrames + 2 * kRimFrames, total);
    return {std::clamp<Index>(frames.first - (count - frames.count) / 2, 0, total - count), count};
}

Retouches retouchesIn(Run frames, const FitJob& job, const Masker& masker, StftShape low, const Task& task) {
    const Run searched = searchedFor(frames, masker.grid().frames);
    const Run own{frames.first - searched.first, frames.count};
    const std::vector<Spectra> stems = divideLowBins(job.audio, masker, searched, low.bins());
    const Spectra mix = std::accumulate(stems.begin() + 1, stems.end(), stems.front());
    std::vector<Eigen::ArrayXXf> sizes;
    Eigen::ArrayXXf total = Eigen::ArrayXXf::Zero(low.bins(), frames.count);
    for (const Spectra& stem : stems) {
        total += sizes.emplace_back(stem.middleCols(own.first, own.count).abs2().sqrt() + 1e-12F);
    }

    // What one stem gains, the others lose, each by its size.
    std::vector<Spectra> additions(stems.size() - 1, Spectra::Zero(low.bins(), frames.count));
    for (std::size_t n = 0; n < stems.size(); ++n) {
        const float weight = realOf(job, "repeats") * (n < additions.size() ? kStemWeight : kRestWeight);
        const Spectra gained = weight * correctionByRepeats(mix, stems[n], low, own, task);
        const Eigen::ArrayXXf others = total - sizes[n];
        for (std::size_t other = 0; other < additions.size(); ++other) {
            additions[other] += other == n ? gained : Spectra(gained * (-sizes[other] / others.max(sizes[other])));
        }
    }
    Retouches retouches;
    for (std::size_t n = 0; n < additions.size(); ++n) {
        retouches.push_back(retouchOf(masker.stems()[n], additions[n].topRows(low.window / 2)));
    }
    return retouches;
}

} // namespace

Retouches retouchesByRepeats(const FitJob& job, const Factors& factors, Patchwork<Retouches>& known, const Task& task) {
    const Run all{0, factors.grid.frames};
    const std::optional<StftShape> low = lowShapeOf(factors.grid.shape);
    if (!low || job.audio.channels() > 2 || realOf(job, "repeats") == 0) {
        return {};
    }
    std::vector<Run> due;
    for (const Run gap : known.gaps(all)) {
        std::ranges::copy(evenRuns(gap, kSearchedFrames), std::back_inserter(due));
    }
    const Masker masker(&factors, factors.grid, job.recipe.stems, job.grouping);
    std::vector<Retouches> found(due.size());
    learned::forEachBlock(std::ssize(due), task,
                          [&](Index n) { found[n] = retouchesIn(due[n], job, masker, *low, task.silent()); });
    for (std::size_t n = 0; n < due.size(); ++n) {
        known.add(due[n], std::move(found[n]));
    }

    Retouches whole(job.recipe.stems.size() - 1);
    for (const Patchwork<Retouches>::Patch& patch : known.over(all)) {
        for (auto joined = whole.begin(); const auto& [stem, sizes, phases] : *patch.result) {
            joined->stem = stem;
            joined->sizes.append(sizes.part(patch.own()));
            (joined++)->phases.append(phases.part(patch.own()));
        }
    }
    return whole;
}

} // namespace unbraid::hinted
