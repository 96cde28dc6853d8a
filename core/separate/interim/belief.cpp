#include "core/separate/interim/belief.h"

#include "core/dsp/pitch.h"
#include "core/dsp/salience.h"
#include "core/factor/update.h"
#include "core/separate/fitting/lead.h"
#include "core/separate/interim/shares.h"
#include "core/separate/interim/sources.h"

namespace unbraid::interim {
namespace {

constexpr Compass kBassCompass{35, 220};
constexpr double kOnOneLine = 0.8; // An example plays one note at a time if this much of it lies on its overtones.

// The say of the family's network against the line's, for a line that the user gave and for one that was found.
constexpr float kFamilySayTold = 0.3F;
constexpr float kFamilySayFound = 0.6F;

/// 1 in frames where the line sounds or is within `seconds` of sounding, and 0 elsewhere.
Eigen::RowVectorXf nearLine(const PitchLine& line, double seconds) {
    const Index frames = std::ssize(line.hertz);
    const Index reach = std::lround(seconds / line.step);
    Eigen::RowVectorXf near = Eigen::RowVectorXf::Zero(frames);
    for (Index frame = 0; frame < frames; ++frame) {
        if (line.hertz[frame] > 0) {
            const Index first = std::max<Index>(frame - reach, 0);
            near.segment(first, std::min(frame + reach + 1, frames) - first).setOnes();
        }
    }
    return near;
}

Family familyByExamples(const Scene& scene, StemId stem, const Task& task) {
    ByFamily total{};
    for (const Clip& example : scene.job.recipe.hints.examples) {
        if (example.stem == stem) {
            std::ranges::transform(total, familiesOf(*example.audio, task), total.begin(), std::plus());
        }
    }
    return total.largest();
}

/// The range of a stem's examples, if they play one clear note at a time.
std::optional<Compass> compassOfExamples(const Scene& scene, StemId stem, const Task& task) {
    const Matrix frames = exampleFrames(scene.job.recipe.hints.examples, stem, scene.analysis, 1500, task);
    const Matrix magnitudes = frames.array().pow(1 / scene.analysis.power);
    const PitchLine line = trackPitch(magnitudes, scene.grid);
    std::vector<float> notes;
    double onLine = 0;
    for (Index frame = 0; frame < frames.cols(); ++frame) {
        if (const float hertz = line.hertz[frame]; hertz > 0) {
            notes.push_back(hertz);
            for (Index row = 0; row < frames.rows(); ++row) {
                const double multiple = scene.grid.hertz(row) / hertz;
                onLine += multiple > 0.5 && std::abs(multiple - std::round(multiple)) < 0.15 ? frames(row, frame) : 0;
            }
        }
    }
    if (onLine <= kOnOneLine * frames.sum()) {
        return {};
    }
    return Compass{quantile(notes, 0.15), quantile(notes, 0.85)};
}

/// The share of the other instruments that the examples' spectra win from some free ones.
Matrix stakeByExamples(const Scene& scene, StemId stem, const Task& task) {
    constexpr Index kRivals = 16;
    constexpr float kRivalsWeight = 2; // The examples' spectra also fit the overtones of other instruments.
    Random random(integerOf(scene.job, "seed"));
    Matrix others = scene.otherInstruments();
    std::vector<Source> sources = {shownSource(scene, stem, random, task.part(0, 0)),
                                   {.owner = 1, .nmf = randomStart(others, kRivals, random)}};
    fitSteered(others, sources, std::vector<Steering>(2), 0, {.iterations = 30, .task = task});
    Matrix stake;
    sources.front().excite({0, others.cols()}, stake);
    sources.back().excite({0, others.cols()}, others);
    stake.array() /= stake.array() + kRivalsWeight * others.array() + 1e-9F;
    return stake;
}

/// The family under a traced line.
Family familyByLine(const Scene& scene, const Cues& cues) {
    Matrix overtones = Matrix::Zero(scene.grid.rows(), scene.grid.frames);
    for (Index frame = 0; frame < scene.grid.frames; ++frame) {
        for (int n = 1; n <= 8 && cues[frame].sounding(); ++n) {
            overtones(scene.grid.rowAt(n * pitches::hertz(cues[frame].pitch)), frame) = 1;
        }
    }
    ByFamily shares = scene.energyUnder(overtones).shares();
    shares.of(Family::Drums) = 0;
    shares.of(Family::Vocals) *= 2; // A rough line misses a voice's vibrato, but not the chords behind it.
    return shares.largest();
}

void claimAlongLine(const Scene& scene, Belief& belief, bool told, const Task& task) {
    belief.claim = guessLine(scene.job.audio, belief.line, scene.grid, task);
    if (belief.family == Family::Other) {
        const Eigen::RowVectorXf say = belief.chordal * nearLine(belief.line, 0.25);
        belief.claim.array() += (scene.share(Family::Other) - belief.claim).array().max(0).rowwise() * say.array();
        return;
    }
    // The two networks err differently, so their mean beats either. Where the user has sung a rest, the line's counts.
    Eigen::RowVectorXf say = Eigen::RowVectorXf::Constant(scene.grid.frames, told ? kFamilySayTold : kFamilySayFound);
    if (told) {
        // A guide finds its line even in a family that has only crumbs of it, and that family knows no better.
        constexpr double kCrumbs = 0.15;
        say *= std::min(1.0, scene.energyUnder(belief.claim).shares().of(belief.family) / kCrumbs);
        say.array() *= nearLine(belief.line, 0.25).array();
    }
    belief.claim.array() += (scene.share(belief.family) - belief.claim).array().rowwise() * say.array();
}

} // namespace

Belief readHints(const Scene& scene, StemId stem, const Painted& painted, bool melodic, const Task& task) {
    const Recipe& recipe = scene.job.recipe;
    const Hints& hints = recipe.hints;
    const std::size_t slot = std::ranges::find(recipe.stems, stem) - recipe.stems.begin();
    const auto find = std::ranges::find(hints.finds, stem, &Find::stem);
    Belief belief{stem};
    if (stem == recipe.rest()) {
        return belief;
    }

    Cues cues(scene.grid.frames);
    readGuides(scene, painted.weights[slot], belief, cues, task.part(0, 0.3));
    cueByStrokes(cues, hints.paint, stem, scene.grid);
    const bool told = std::ranges::any_of(cues, &Cue::sounding);

    if (find != hints.finds.end()) {
        belief.family = static_cast<Family>(find->part);
    } else if (scene.learned && belief.matches.empty()) {
        if (told) {
            belief.family = familyByLine(scene, cues);
        } else if (std::ranges::count(hints.examples, stem, &Clip::stem) > 0) {
            belief.family = familyByExamples(scene, stem, task.part(0.3, 0.4));
        } else if (painted.coats[slot].size() > 0) {
            belief.family = familyByPaint(scene, painted, slot);
        }
    }

    const bool shown = std::ranges::count(hints.examples, stem, &Clip::stem) > 0;
    const std::optional<Compass> compass = shown && !told ? compassOfExamples(scene, stem, task) : std::nullopt;
    const bool timed = belief.beat.size() > 0 && !told;
    if (told || melodic || (!timed && (compass || belief.family == Family::Vocals || belief.family == Family::Bass))) {
        Matrix weights = painted.weights[slot];
        if (compass) { // Of the lines in that range, the one that sounds most like the examples.
            const Matrix stake = stakeByExamples(scene, stem, task.part(0.4, 0.4)).cwiseAbs2();
            weights = weights.size() > 0 ? Matrix(weights.cwiseProduct(stake)) : stake;
        }
        belief.line = followLine(scene.salience(belief.family, weights), cues, scene.grid,
                                 compass.value_or(belief.family == Family::Bass ? kBassCompass : Compass()));
        if (scene.learned) {
            claimAlongLine(scene, belief, told, task.part(0.4, 1));
        }
    } else if (belief.family != Family::Other) {
        belief.claim = scene.share(belief.family);
        if (timed) {
            belief.claim *= belief.beat.asDiagonal();
        }
    } else if (scene.learned && shown) {
        belief.stake = stakeByExamples(scene, stem, task.part(0.4, 1));
    } else if (scene.learned && painted.coats[slot].size() > 0) {
        belief.stake.setConstant(scene.grid.rows(), scene.grid.frames, stakeByPaint(scene, painted, slot));
        belief.reach = reachOfPaint(scene, painted, slot, task.part(0.4, 1));
    }
    return belief;
}

} // namespace unbraid::interim
