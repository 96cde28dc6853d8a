#include "core/separate/hinted/retouching.h"

#include "core/dsp/consensus.h"
#include "core/dsp/exemplar.h"
#include "core/dsp/resample.h"
#include "core/dsp/stretches.h"
#include "core/hints/insist.h"
#include "core/learned/consult.h"
#include "core/learned/refine.h"
#include "core/learned/runs.h"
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
std::optional<StftShape> shapeForRepeats(StftShape shape) {
    if (shape.window <= kStretches.hop || kStretches.hop * shape.hop % shape.window != 0) {
        return std::nullopt;
    }
    return StftShape{kStretches.hop, kStretches.hop * shape.hop / shape.window};
}

/// Likewise, as near as can be to the rate that lines are refined at.
std::optional<StftShape> shapeForLines(const Grid& grid) {
    constexpr double kFarthest = 1.5; // As a factor on the rate.
    const int common = std::gcd(grid.shape.window / 2, grid.shape.hop);
    std::optional<StftShape> best;
    double least = std::log(kFarthest);
    for (int divisor = 1; divisor <= common; ++divisor) {
        const double miss = std::abs(std::log(grid.rate / learned::kRefiningRate / divisor));
        if (common % divisor == 0 && miss < least) {
            least = miss;
            best = {grid.shape.window / divisor, grid.shape.hop / divisor};
        }
    }
    return best;
}

/// The lowest bins of some examples, one after another.
Spectra lowBinsOf(std::span<const AudioPtr> examples, const Grid& grid, Index bins) {
    Spectra all(bins, 0);
    for (const AudioPtr& example : examples) {
        const Audio used = resample(example->middle(learned::kLongestSolo / std::ssize(examples)).mono(), grid.rate);
        const Spectra spectra = spectraOf(Vector::Map(used.channel(0).data(), used.length()), grid.shape);
        all.conservativeResize(bins, all.cols() + spectra.cols());
        all.rightCols(spectra.cols()) = spectra.topRows(bins);
    }
    return all;
}

/// The lowest bins of each stem in some frames. They always add up to the song.
class LowStems {
public:
    explicit LowStems(std::vector<Spectra> masked) : masked_(std::move(masked)), now_(masked_) {}

    std::size_t count() const { return now_.size(); }
    Spectra stem(std::size_t n, Index bins) const { return now_[n].topRows(bins); }
    Spectra mix(Index bins) const { return std::accumulate(now_.begin() + 1, now_.end(), now_.front()).topRows(bins); }

    /// A `start`, if the stem has one, has its own phase. So each frame gets only as much as its sound is new.
    /// What the user has `takenAway` must not come back with its repeats, so those cells get no louder.
    Spectra addedTo(std::size_t n, Run frames, const Spectra& start, const Matrix& takenAway) const {
        const auto masked = masked_[n].middleCols(frames.first, frames.count);
        Spectra added = now_[n].middleCols(frames.first, frames.count);
        if (takenAway.size() > 0) {
            added *= 1 - takenAway.array() * (1 - masked.abs() / (added.abs() + 1e-30F)).max(0);
        }
        added -= masked;
        for (Index frame = 0; frame < start.cols(); ++frame) {
            const float power = masked.col(frame).abs2().sum() + 1e-30F;
            const float fresh = (masked.col(frame) - start.col(frame)).abs2().sum();
            added.col(frame) *= power > start.col(frame).abs2().sum() ? std::min(fresh / power, 1.0F) : 0;
        }
        return added.topRows(added.rows() - 1);
    }

    /// Each stem takes its `gains`, if it has any, from the others by their sizes. Between two stems that both have
    /// some, each counts by `mutual`.
    void move(std::span<const Spectra> gains, Index bins, Run frames, float mutual) {
        const auto cells = [&](std::size_t n) { return now_[n].block(0, frames.first, bins, frames.count); };
        std::vector<Eigen::ArrayXXf> sizes;
        Eigen::ArrayXXf total = Eigen::ArrayXXf::Zero(bins, frames.count);
        for (std::size_t n = 0; n < count(); ++n) {
            total += sizes.emplace_back(cells(n).abs2().sqrt() + 1e-12F);
        }
        for (std::size_t n = 0; n < count(); ++n) {
            for (std::size_t other = 0; other < count() && gains[n].size() > 0; ++other) {
                if (other != n) {
                    const float weight = gains[other].size() > 0 ? mutual : 1;
                    const Spectra moved = gains[n] * (weight * sizes[other] / (total - sizes[n]).max(sizes[other]));
                    cells(n) += moved;
                    cells(other) -= moved;
                }
            }
        }
    }

private:
    std::vector<Spectra> masked_;
    std::vector<Spectra> now_;
};

class Retoucher {
public:
    Retoucher(const FitJob& job, const Fit& fit, const Finder& finder)
        : job_(job), fit_(fit), grid_(fit.factors.grid), masker_(&fit.factors, grid_, job.recipe.stems, job.grouping),
          baseline_(fit.baseline ? std::optional(Masker(&*fit.baseline, grid_, job.recipe.stems)) : std::nullopt),
          forLines_(realOf(job, "refine") > 0 && !fit.lines.empty() ? shapeForLines(grid_) : std::nullopt),
          forRepeats_(realOf(job, "repeats") > 0 && !baseline_ ? shapeForRepeats(grid_.shape) : std::nullopt) {
        for (const StemId stem : masker_.stems()) {
            kits_.push_back(forRepeats_ ? lowBinsOf(finder.studiesOf(stem).kits, grid_, forRepeats_->bins())
                                        : Spectra());
        }
    }

    bool hasWork() const { return (forLines_ || forRepeats_) && job_.audio.channels() <= 2; }

    Retouches retouchesIn(Run frames, const Task& task) const {
        const Index count = std::min(kSearchedFrames + 2 * kRimFrames, grid_.frames);
        const Run heard{std::clamp<Index>(frames.first - (count - frames.count) / 2, 0, grid_.frames - count), count};
        const Run own{frames.first - heard.first, frames.count};
        const Index bins = std::max(forLines_ ? forLines_->bins() : 0, forRepeats_ ? forRepeats_->bins() : 0);
        LowStems stems(divided(masker_, heard, bins));
        if (forLines_) {
            refineLines(stems, heard, *forLines_, task);
        }
        if (forRepeats_) {
            consultRepeats(stems, own, *forRepeats_, task);
            consultKits(stems, own, *forRepeats_, task);
        }
        const std::vector<Spectra> starts = baseline_ ? divided(*baseline_, frames, bins) : std::vector<Spectra>();
        Retouches retouches;
        for (std::size_t n = 0; n + 1 < stems.count(); ++n) {
            const StemId stem = masker_.stems()[n];
            retouches.push_back(retouchOf(
                stem, stems.addedTo(n, own, baseline_ ? starts[n] : Spectra(), takenFrom(stem, frames, bins))));
        }
        return retouches;
    }

private:
    std::vector<Spectra> divided(const Masker& masker, Run frames, Index bins) const {
        if (!baseline_) {
            return divideLowBins(job_.audio, masker, frames, bins);
        }
        const Starts starts{*baseline_, job_.recipe.hints.starts};
        return divideLowBins(job_.audio, masker, frames, bins, &starts);
    }

    Matrix takenFrom(StemId stem, Run frames, Index bins) const {
        const auto steps = [](Run run, double step) {
            std::vector<double> places(run.count);
            std::ranges::generate(places, [&, n = run.first]() mutable { return static_cast<double>(n++) * step; });
            return places;
        };
        return correctionsAgainst(job_.recipe.hints, stem, steps(frames, grid_.frameSeconds()),
                                  steps({0, bins}, grid_.binHertz()));
    }

    void refineLines(LowStems& stems, Run heard, StftShape low, const Task& task) const {
        const Vector mix = signalOf(stems.mix(low.bins()), low);
        const auto lowRate = static_cast<float>(low.hop / grid_.frameSeconds());
        std::vector<Spectra> gains(stems.count());
        for (const auto& [stem, line] : fit_.lines) {
            const auto n = std::ranges::find(masker_.stems(), stem) - masker_.stems().begin();
            const Vector pitches = Vector::Map(&line.hertz[heard.first], heard.count) / lowRate;
            const Vector part = signalOf(stems.stem(n, low.bins()), low);
            gains[n] = spectraOf(learned::correctionOfLine(mix, part, pitches, low.hop, task), low) *
                       static_cast<float>(realOf(job_, "refine"));
        }
        stems.move(gains, low.bins(), {0, heard.count}, 0.5F); // Two lines find the same faults.
    }

    void consultRepeats(LowStems& stems, Run own, StftShape low, const Task& task) const {
        const Vector mix = signalOf(stems.mix(low.bins()), low);
        std::vector<Spectra> gains(stems.count());
        for (std::size_t n = 0; n < stems.count(); ++n) {
            const float weight = realOf(job_, "repeats") * (n + 1 < stems.count() ? kStemWeight : kRestWeight);
            gains[n] = weight * correctionByRepeats(mix, stems.stem(n, low.bins()), low, own, task);
        }
        stems.move(gains, low.bins(), own, 1);
    }

    void consultKits(LowStems& stems, Run own, StftShape low, const Task& task) const {
        std::vector<Spectra> gains(stems.count());
        for (std::size_t n = 0; n < stems.count(); ++n) {
            if (kits_[n].size() > 0) {
                const Vector mix = signalOf(stems.mix(low.bins()), low);
                gains[n] = static_cast<float>(realOf(job_, "repeats")) *
                           correctionByExample(mix, stems.stem(n, low.bins()), kits_[n], low, own, task);
            }
        }
        stems.move(gains, low.bins(), own, 1);
    }

    const FitJob& job_;
    const Fit& fit_;
    const Grid& grid_;
    Masker masker_;
    std::optional<Masker> baseline_;
    std::optional<StftShape> forLines_;
    std::optional<StftShape> forRepeats_;
    std::vector<Spectra> kits_; ///< For each stem, the low bins of its drum examples.
};

} // namespace

Retouches retouchesFor(const FitJob& job, const Fit& fit, const Finder& finder, Patchwork<Retouches>& known,
                       const Task& task) {
    const Retoucher retoucher(job, fit, finder);
    if (!retoucher.hasWork()) {
        return {};
    }
    const Run all{0, fit.factors.grid.frames};
    const std::vector<Run> due = known.due(all, kSearchedFrames);
    std::vector<Retouches> found(due.size());
    learned::forEachBlock(std::ssize(due), task,
                          [&](Index n) { found[n] = retoucher.retouchesIn(due[n], task.silent()); });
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
