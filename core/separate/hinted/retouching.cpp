#include "core/separate/hinted/retouching.h"

#include "core/dsp/consensus.h"
#include "core/dsp/exemplar.h"
#include "core/dsp/resample.h"
#include "core/dsp/stretches.h"
#include "core/hints/insist.h"
#include "core/learned/collate.h"
#include "core/learned/consult.h"
#include "core/learned/refine.h"
#include "core/learned/runs.h"
#include "core/separate/divide.h"
#include "core/separate/fitting/analysis.h"
#include "core/separate/hinted/copies.h"
#include "core/separate/retouch.h"

#include <numeric>

namespace unbraid::hinted {
namespace {

constexpr Index kSearchedFrames = 1024; // About 24 s.
constexpr Index kRimFrames = 16;        // That a frame's correction reads on each side.

/// How far repeats correct a stem, and the rest.
struct Say {
    float stem;
    float rest;
};
constexpr Say kOneSound{1.1F, 0.6F}; // A mask errs on the quiet side. Of the rest's sounds, only some repeat together.
constexpr Say kChords{0.8F, 1};      // They are many sounds too, and what repeats best is in the rest.

/// The same frames at a rate so low that they hold only the lowest bins, up to 1.4 kHz with the usual window.
std::optional<StftShape> shapeForRepeats(StftShape shape) {
    if (shape.window <= kStretches.hop || kStretches.hop * shape.hop % shape.window != 0) {
        return std::nullopt;
    }
    return StftShape{kStretches.hop, kStretches.hop * shape.hop / shape.window};
}

/// Likewise, as near as can be to a `rate`.
std::optional<StftShape> shapeNear(const Grid& grid, double rate) {
    constexpr double kFarthest = 1.5; // As a factor on the rate.
    const int common = std::gcd(grid.shape.window / 2, grid.shape.hop);
    std::optional<StftShape> best;
    double least = std::log(kFarthest);
    for (int divisor = 1; divisor <= common; ++divisor) {
        const double miss = std::abs(std::log(grid.rate / rate / divisor));
        if (common % divisor == 0 && miss < least) {
            least = miss;
            best = {grid.shape.window / divisor, grid.shape.hop / divisor};
        }
    }
    return best;
}

/// Whether a line has so much of its sound above the `usual` bins, in partials that Refine can reach, that it is better
/// refined as if it were an octave lower. `part` has the bins for that.
bool isHighAndBright(const Vector& hertz, const Spectra& part, Index usual) {
    constexpr float kLeastHertz = 200;
    constexpr float kLeastAbove = 0.15F;
    const Eigen::ArrayXf above = part.bottomRows(part.rows() - usual).abs2().colwise().sum();
    return (hertz.array() > kLeastHertz).select(above, 0).sum() > kLeastAbove * part.abs2().sum();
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

/// For each stem, and last for the rest.
std::vector<float> saysOfRepeats(const Recipe& recipe, const Fit& fit, const Finder& finder) {
    std::vector<float> says;
    float rest = kChords.rest;
    for (const StemId stem : std::span(recipe.stems).first(recipe.stems.size() - 1)) {
        const bool one = std::ranges::count(fit.lines, stem, &FollowedLine::stem) > 0 ||
                         std::ranges::count(recipe.hints.finds, stem, &Find::stem) > 0 ||
                         !finder.studiesOf(stem).kits.empty();
        const Say say = one ? kOneSound : kChords;
        says.push_back(say.stem);
        rest = std::min(rest, say.rest);
    }
    says.push_back(rest);
    return says;
}

class Retoucher {
public:
    Retoucher(const FitJob& job, const Fit& fit, const Finder& finder)
        : job_(job), fit_(fit), grid_(fit.factors.grid), masker_(&fit.factors, grid_, job.recipe.stems, job.grouping),
          baseline_(fit.baseline ? std::optional(Masker(&*fit.baseline, grid_, job.recipe.stems)) : std::nullopt),
          forLines_(realOf(job, "refine") > 0 && !fit.lines.empty() ? shapeNear(grid_, learned::kRefiningRate)
                                                                    : std::nullopt),
          forHighLines_(forLines_ ? shapeNear(grid_, 2 * learned::kRefiningRate) : std::nullopt),
          forRepeats_(realOf(job, "repeats") > 0 && !baseline_ ? shapeForRepeats(grid_.shape) : std::nullopt),
          forCopies_(realOf(job, "copies") > 0 && !baseline_ ? shapeNear(grid_, learned::kCollatingRate)
                                                             : std::nullopt),
          sided_(forCopies_ && job.audio.channels() == 2), says_(saysOfRepeats(job.recipe, fit, finder)) {
        for (const StemId stem : masker_.stems()) {
            kits_.push_back(forRepeats_ ? lowBinsOf(finder.studiesOf(stem).kits, grid_, forRepeats_->bins())
                                        : Spectra());
        }
    }

    bool hasWork() const { return (forLines_ || forRepeats_ || forCopies_) && job_.audio.channels() <= 2; }

    Retouches retouchesIn(Run frames, const Task& task) const {
        const Index count = std::min(kSearchedFrames + 2 * kRimFrames, grid_.frames);
        const Run heard{std::clamp<Index>(frames.first - (count - frames.count) / 2, 0, grid_.frames - count), count};
        const Run own{frames.first - heard.first, frames.count};
        Index bins = std::max(forRepeats_ ? forRepeats_->bins() : 0, forCopies_ ? forCopies_->bins() : 0);
        const Index most = std::max<Index>(bins, forLines_ ? forHighLines_.value_or(*forLines_).bins() : 0);
        LowBins low = divided(masker_, heard, most);
        LowStems stems(std::move(low.middles));
        if (forLines_) {
            bins = std::max(bins, refineLines(stems, heard, *forLines_, task));
        }
        if (forRepeats_) {
            consultRepeats(stems, own, *forRepeats_, task);
            consultKits(stems, own, *forRepeats_, task);
        }
        std::optional<LowStems> sides = sidesOf(std::move(low.sides), stems, masker_);
        if (forCopies_) {
            consultCopies(stems, sides, own, *forCopies_, static_cast<float>(realOf(job_, "copies")), task);
        }
        const std::vector<Spectra> starts = (baseline_ ? divided(*baseline_, frames, bins) : LowBins()).middles;
        Retouches retouches;
        for (std::size_t n = 0; n + 1 < stems.count(); ++n) {
            const StemId stem = masker_.stems()[n];
            const Matrix taken = takenFrom(stem, frames, bins);
            retouches.push_back(retouchOf(stem, stems.addedTo(n, bins, own, baseline_ ? starts[n] : Spectra(), taken)));
            if (sided_) {
                const Spectra side = sides ? sides->addedTo(n, bins, own, {}, taken) : Spectra::Zero(1, own.count);
                retouches.push_back(retouchOf(stem, side, true));
            }
        }
        return retouches;
    }

private:
    LowBins divided(const Masker& masker, Run frames, Index bins) const {
        if (!baseline_) {
            return divideLowBins(job_.audio, masker, frames, bins, sided_);
        }
        const Starts starts{*baseline_, job_.recipe.hints.starts};
        return divideLowBins(job_.audio, masker, frames, bins, sided_, &starts);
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

    /// Returns how many bins that took.
    Index refineLines(LowStems& stems, Run heard, StftShape usual, const Task& task) const {
        std::vector<Spectra> gains(stems.count());
        const auto mixAt = [&](StftShape low) { return signalOf(stems.mix(low.bins()), low); };
        const Vector usualMix = mixAt(usual);
        Index bins = usual.bins();
        for (const auto& [stem, line] : fit_.lines) {
            const auto n = std::ranges::find(masker_.stems(), stem) - masker_.stems().begin();
            const Vector hertz = Vector::Map(&line.hertz[heard.first], heard.count);
            const bool high =
                forHighLines_ && isHighAndBright(hertz, stems.stem(n, forHighLines_->bins()), usual.bins());
            const StftShape low = high ? *forHighLines_ : usual;
            const auto lowRate = static_cast<float>(low.hop / grid_.frameSeconds());
            const Vector mix = high ? mixAt(low) : usualMix;
            const Vector part = signalOf(stems.stem(n, low.bins()), low);
            gains[n] = spectraOf(learned::correctionOfLine(mix, part, hertz / lowRate, low.hop, task), low) *
                       static_cast<float>(realOf(job_, "refine"));
            bins = std::max<Index>(bins, low.bins());
        }
        for (Spectra& gain : gains) {
            gain.conservativeResizeLike(Spectra::Zero(bins, gain.cols()));
        }
        stems.move(gains, bins, {0, heard.count}, 0.5F); // Two lines find the same faults.
        return bins;
    }

    void consultRepeats(LowStems& stems, Run own, StftShape low, const Task& task) const {
        const Vector mix = signalOf(stems.mix(low.bins()), low);
        std::vector<Spectra> gains(stems.count());
        for (std::size_t n = 0; n < stems.count(); ++n) {
            const float weight = realOf(job_, "repeats") * says_[n];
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
    std::optional<StftShape> forHighLines_;
    std::optional<StftShape> forRepeats_;
    std::optional<StftShape> forCopies_;
    bool sided_;
    std::vector<Spectra> kits_; ///< For each stem, the low bins of its drum examples.
    std::vector<float> says_;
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

    const std::vector<Patchwork<Retouches>::Patch> patches = known.over(all);
    Retouches whole(patches.front().result->size());
    for (std::size_t n = 0; n < whole.size(); ++n) {
        Index bins = 0;
        for (const auto& patch : patches) {
            bins = std::max(bins, (*patch.result)[n].sizes.rows());
        }
        for (const auto& patch : patches) {
            const auto& [stem, sizes, phases, side] = (*patch.result)[n];
            whole[n].stem = stem;
            whole[n].side = side;
            whole[n].sizes.append(sizes.part(patch.own()).padded(bins));
            whole[n].phases.append(phases.part(patch.own()).padded(bins));
        }
    }
    return whole;
}

} // namespace unbraid::hinted
