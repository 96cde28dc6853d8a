#include "core/separate/hinted/fit.h"

#include "core/learned/runs.h"
#include "core/math/parallel.h"
#include "core/separate/excerpt.h"
#include "core/separate/fitting/component_ids.h"
#include "core/separate/fitting/stereo.h"
#include "core/separate/hinted/retouching.h"
#include "core/separate/hinted/sections.h"

namespace unbraid::hinted {

/// What a refit takes over. All but the finder is only for a song in sections.
struct Workings {
    Finder finder;
    Factors blank;
    Palette palette;
    std::vector<bool> lined;
    std::vector<double> costs; ///< Of the fit that made the palette.
    Patchwork<Section> sections;
    Patchwork<Retouches> retouches;
};

namespace {

constexpr Index kFramesInOneFit = 1536; // About 35 s. A longer song gives a sample of so many for the palette.
constexpr Index kSectionFrames = 1024;
constexpr Index kMostSampled = 12; // Sections.
constexpr Index kLargestBatch = 64;
constexpr Index kLongestShown = 26000;     // Frames, about ten minutes, of a draft or of an unfinished fit.
constexpr double kBeforeRetouching = 0.87; // Of the time.
constexpr int kColdIterations = 30;
constexpr int kWarmIterations = 15;
constexpr int kSectionIterations = 10;

void workOn(Finder& finder, const FitJob& job, const Grid& grid, std::vector<Run> frames, const Task& task) {
    std::ranges::for_each(frames, [&](Run& run) { run = framesHeard(finder.hearing(), grid, run); });
    finder.work(job.audio, frames, task);
}

Fit fitInOne(const FitJob& job, Finder& finder, const Grid& grid, bool melodic, const Task& task) {
    workOn(finder, job, grid, {{0, grid.frames}}, task.part(0, 0.5));
    Material material = materialOf(job.audio, grid, {0, grid.frames}, finder, task);
    const std::vector<bool> lined = material.lined(melodic);
    Division division(job, finder, std::move(material), lined);
    const bool warm = startsWarm(job);
    warm ? division.startFrom(job.previous->factors, job.grouping) : division.startFrom(Palette(), {});
    const auto current = [&] {
        return Fit{.factors = division.factors(), .lines = division.lines(), .matches = finder.matches()};
    };
    const std::vector<double> costs =
        division.fit(loopFor(job, warm ? kWarmIterations : kColdIterations, task.part(0.5, 1), current));
    Fit fit = current();
    fit.costs = costs;
    if (!job.recipe.hints.starts.empty()) {
        division.revertToStarts();
        fit.baseline = division.factors();
    }
    return fit;
}

/// Fits a long song a section at a time, outward from where the user is.
class SectionFit {
public:
    SectionFit(const FitJob& job, const Grid& grid, Workings& workings)
        : job_(job), grid_(grid), work_(workings),
          focus_{grid.frameAt(job.focus.begin), grid.frameAt(job.focus.end) + 1 - grid.frameAt(job.focus.begin)} {}

    /// Goes on from `earlier`, except in some frames of the network.
    void resume(const Workings& earlier, std::span<const Run> changed) {
        work_ = {std::move(work_.finder), earlier.blank,    earlier.palette,  earlier.lined,
                 earlier.costs,           earlier.sections, earlier.retouches};
        const learned::Hearing& hearing = work_.finder.hearing();
        for (const Run run : changed) {
            const Index first = grid_.frameAt(hearing.secondsAt(run.first - 1));
            const Run frames{first, grid_.frameAt(hearing.secondsAt(run.end())) + 1 - first};
            work_.sections.forget(frames);
            work_.retouches.forget(frames);
        }
    }

    /// Learns the palette from a sample of the song.
    void begin(bool melodic, const Task& task) {
        const std::vector<Run> cuts = evenRuns({0, grid_.frames}, kSectionFrames);
        const std::vector<Run> sampled = sampleOf(cuts, std::clamp<Index>(std::ssize(cuts) / 3, 2, kMostSampled));
        workOn(work_.finder, job_, grid_, sampled, task.part(0, 0.6));
        std::vector<Material> pieces;
        pieces.reserve(sampled.size());
        for (const Run frames : sampled) {
            pieces.push_back(thinned(materialOf(job_.audio, grid_, frames, work_.finder, task),
                                     kFramesInOneFit / std::ssize(sampled)));
        }
        Material sample = inSequence(std::exchange(pieces, {}));
        work_.lined = sample.lined(melodic);
        work_.blank = sample.analysis.blankFactors();
        work_.blank.grid = grid_;
        Division division(job_, work_.finder, std::move(sample), work_.lined);
        const bool warm = startsWarm(job_);
        division.startFrom(warm ? Palette(job_.previous->factors, stillServes(job_)) : Palette(), {});
        work_.costs = division.fit(loopFor(job_, warm ? kWarmIterations : kColdIterations, task.part(0.6, 1), {}));
        work_.palette = Palette(division.factors(), isFree);
    }

    Fit finish(const Task& task) {
        const std::vector<Run> due = sectionsDue();
        const bool cold = !job_.previous;
        for (Index done = 0, size = 2; done < std::ssize(due); size = std::min(2 * size, kLargestBatch)) {
            const std::span<const Run> batch = std::span(due).subspan(done, std::min(size, std::ssize(due) - done));
            const double from = static_cast<double>(done) / std::ssize(due);
            done += std::ssize(batch);
            fitSections(batch, task.part(from, static_cast<double>(done) / std::ssize(due)));
            offerDraft();
            if (cold && job_.watch && done < std::ssize(due) && grid_.frames <= kLongestShown) {
                job_.watch(std::make_shared<const Fit>(over({0, grid_.frames})));
            }
        }
        return over({0, grid_.frames});
    }

private:
    /// The nearest to the focus first.
    std::vector<Run> sectionsDue() const {
        std::vector<Run> due = work_.sections.due({0, grid_.frames}, kSectionFrames);
        std::ranges::stable_sort(
            due, {}, [&](Run run) { return std::abs(run.first + run.end() - focus_.first - focus_.end()); });
        return due;
    }

    void fitSections(std::span<const Run> batch, const Task& task) {
        workOn(work_.finder, job_, grid_, {batch.begin(), batch.end()}, task.part(0, 0.6));
        std::vector<Section> sections(batch.size());
        learned::forEachBlock(std::ssize(batch), task.part(0.6, 1), [&](Index n) {
            Division division(job_, work_.finder, materialOf(job_.audio, grid_, batch[n], work_.finder, task),
                              work_.lined);
            division.startFrom(work_.palette, Excerpt{grid_.shape, grid_.rate, batch[n]}.of(job_.grouping));
            division.fit(loopFor(job_, kSectionIterations, task.silent(), {}));
            sections[n] = sectionOf(division, work_.palette, !job_.recipe.hints.starts.empty());
        });
        for (std::size_t n = 0; n < batch.size(); ++n) {
            work_.sections.add(batch[n], std::move(sections[n]));
        }
    }

    /// Hands over as much around the focus as is done. If that is everything, only the focus is worth the time.
    void offerDraft() {
        const Index middle = focus_.first + focus_.count / 2;
        const Run all{0, grid_.frames};
        const std::vector<Run> gaps = work_.sections.gaps(all);
        Run done = gaps.empty() ? focus_ : Run{middle - kLongestShown / 2, kLongestShown}.within(all);
        for (const Run gap : gaps) {
            done = done.within(gap.end() <= middle ? Run{gap.end(), all.count} : Run{0, gap.first});
        }
        if (job_.drafted && done.count > drafted_) {
            drafted_ = done.count;
            job_.drafted(done, over(done));
        }
    }

    Fit over(Run frames) const {
        Fit fit = joined(work_.sections, frames, work_.blank, work_.palette, job_.recipe.stems);
        fit.costs = work_.costs;
        fit.matches = work_.finder.matches();
        return fit;
    }

    const FitJob& job_;
    const Grid& grid_;
    Workings& work_;
    Run focus_;
    Index drafted_ = 0; ///< Frames.
};

Fit fitInSections(const FitJob& job, Workings& workings, const Grid& grid, bool melodic, const Task& task) {
    SectionFit sections(job, grid, workings);
    if (const auto& changed = workings.finder.repainted()) {
        sections.resume(*job.previous->workings, *changed);
        return sections.finish(task);
    }
    const double sampled = std::min(0.3, 1.0 * kMostSampled * kSectionFrames / grid.frames);
    sections.begin(melodic, task.part(0, sampled));
    return sections.finish(task.part(sampled, 1));
}

} // namespace

Fit fitByNetwork(const FitJob& job, bool melodic) {
    const Recipe& recipe = job.recipe;
    const Grid grid = gridFor(job, 0, integerOf(job, "components") * std::ssize(recipe.stems) / 2);
    const auto hearing = learned::Hearing::begun(job.audio, job.hearing);
    const Finder* earlier = job.previous && job.previous->workings ? &job.previous->workings->finder : nullptr;
    // The finder listens to a minute or so to begin with.
    const double share = std::min(0.4, 60 / job.audio.seconds());
    Workings workings{{recipe.hints, recipe.stems, melodic, job.audio, hearing, earlier, job.task.part(0, share)}};
    const Task rest = job.task.part(share, kBeforeRetouching);
    Fit fit = grid.frames <= kFramesInOneFit ? fitInOne(job, workings.finder, grid, melodic, rest)
                                             : fitInSections(job, workings, grid, melodic, rest);
    if (recipe.hints.starts.empty()) {
        addPlaces(fit.factors, job.audio, recipe.stems, job.task);
    }
    fit.factors.retouches =
        retouchesFor(job, fit, workings.finder, workings.retouches, job.task.part(kBeforeRetouching, 1));
    fit.hearing = hearing;
    fit.workings = std::make_shared<const Workings>(std::move(workings));
    return fit;
}

} // namespace unbraid::hinted
