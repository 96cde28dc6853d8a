#include "core/base/tune.h"
#include "core/dsp/leak.h"
#include "core/dsp/pitch.h"
#include "core/dsp/resample.h"
#include "core/math/kernels.h"
#include "core/separate/follow/align.h"
#include "core/separate/follow/lead.h"
#include "core/separate/methods/ensemble.h"
#include "core/separate/methods/table.h"
#include <numeric>

namespace unbraid {
namespace {
Fit fitHinted(const FitJob& job) {
    const Hints& hints = job.recipe.hints;
    const Analysis analysis(job.audio, gridFor(job, 8, 400, T(HW, 0.093)), T(HP, 1.4), job.task);
    const Grid& grid = analysis.grid;
    Matrix magnitudes = analysis.data;
    kernels::power(values(magnitudes), values(magnitudes), 1 / analysis.power);
    Random random(integerOf(job, "seed"));
    Ensemble ensemble(analysis, job.recipe.stems);
    std::vector<Stroke> area = hints.paint;
    std::erase_if(area, [](const Stroke& s) { return s.tool == PaintTool::Harmonic; });
    const auto coats = paintOnGrid(area, job.recipe.stems, grid);
    ensemble.weighByPaint(coats);
    Fit fit;
    const auto ids = [](StemId stem, int first, Index n) {
        std::vector<int> v(n);
        std::iota(v.begin(), v.end(), stem * 1000 + first);
        return v;
    };
    for (const StemId stem : job.recipe.stems) {
        if (stem == job.recipe.rest()) {
            ensemble.add(stem, {.nmf = randomStart(analysis.data, T(HK, 40), random)}, ids(stem, 200, T(HK, 40)));
            continue;
        }
        const Matrix& w = ensemble.steering(stem).weight;
        const Matrix salience = salienceOf(w.size() ? Matrix(magnitudes.array() * w.array().pow(3)) : magnitudes, grid);
        Cues cues(grid.frames);
        for (const Guide& guide : hints.guides) {
            if (guide.stem != stem) {
                continue;
            }
            Audio take = resample(guide.audio->mono(), grid.rate);
            if (T(LEAK, 1)) {
                take = removeLeak(take, job.audio.mono());
            }
            const PitchLine sung = trackPitch(take);
            const Alignment a = alignLine(sung, guide.start, salience, grid);
            if (T(DBG, 0)) {
                fprintf(stderr, "d=%.2f k=%d s=%.2f c=%.1f ", a.delay, a.semitones, a.strength, a.clarity);
            }
            cueByLine(cues, sung, guide.start, a, salience, grid);
            fit.matches.push_back({stem, guide.name, a.delay, a.semitones});
        }
        cueByStrokes(cues, hints.paint, stem, grid);
        const PitchLine line = followLine(salience, cues, grid);
        fit.lines.push_back({stem, line});
        Lead lead = leadAlong(line, analysis, random);
        for (int& n : lead.notes) {
            n += stem * 1000;
        }
        if (!lead.notes.empty()) {
            ensemble.add(stem, std::move(lead.source), lead.notes);
        }
    }
    const auto current = [&] {
        Fit f = fit;
        f.factors = ensemble.factors({.exponent = T(HE, 1), .paint = T(HPP, 2)});
        return f;
    };
    fit.costs = ensemble.fit(0, loopFor(job, T(HI, 40), job.task, current));
    return current();
}
} // namespace
Method automaticMethod() {
    return {.name = "auto",
            .title = "Automatic",
            .takes = HintKinds(31),
            .settings = withCommonSettings({}),
            .fit = fitHinted};
}
Method melodyMethod() {
    return {.name = "melody",
            .title = "Melody",
            .takes = HintKind::Guide | HintKind::Paint,
            .needs = HintKind::Guide | HintKind::Paint,
            .settings = withCommonSettings({}),
            .fit = fitHinted};
}
} // namespace unbraid
