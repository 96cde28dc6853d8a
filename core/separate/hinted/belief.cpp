#include "core/separate/hinted/belief.h"

#include "core/base/tune.h"
#include "core/learned/shares.h"
#include "core/separate/follow/lead.h"

namespace unbraid {
namespace {

constexpr Compass kBassCompass{35, 220};

/// The family that a stem's paint lies on, more than the other stems' paint does.
Family familyByPaint(const Scene& scene, const Painted& painted, std::size_t slot) {
    const ByFamily own = scene.energyUnder(painted.coats[slot]);
    ByFamily scores = own;
    for (std::size_t other = 0; other < painted.coats.size(); ++other) {
        if (other != slot && painted.coats[other].size() > 0) {
            const ByFamily theirs = scene.energyUnder(painted.coats[other]);
            for (const Family family : kFamilies) {
                scores.of(family) *= own.of(family) / (own.of(family) + theirs.of(family) + 1e-30);
            }
        }
    }
    if (T(DBG, 0)) fprintf(stderr, "paint %.2f %.2f %.2f %.2f ", scores.shares()[0], scores.shares()[1], scores.shares()[2], scores.shares()[3]);
    return scores.largest();
}

Family familyByExamples(const Scene& scene, StemId stem, const Task& task) {
    ByFamily total{};
    for (const Clip& example : scene.job.recipe.hints.examples) {
        if (example.stem == stem) {
            std::ranges::transform(total, familiesOf(*example.audio, task), total.begin(), std::plus());
        }
    }
    if (T(DBG, 0)) fprintf(stderr, "ex %.2f %.2f %.2f %.2f ", total[0], total[1], total[2], total[3]);
    return total.largest();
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
    if (T(DBG, 0)) fprintf(stderr, "line %.2f %.2f %.2f %.2f ", shares[0], shares[1], shares[2], shares[3]);
    shares.of(Family::Drums) = 0;
    shares.of(Family::Vocals) *= T(BV, 2); // A rough line misses a voice's vibrato, but not the chords behind it.
    return shares.largest();
}

void claimAlongLine(const Scene& scene, Belief& belief, bool told, const Task& task) {
    belief.claim = guessLine(scene.job.audio, belief.line, scene.grid, task);
    if (belief.family == Family::Other) {
        return;
    }
    // The two networks err differently, so their mean beats either. Where the user has sung a rest, the line's counts.
    Eigen::RowVectorXf say = Eigen::RowVectorXf::Constant(scene.grid.frames, told ? T(BM, 0.3) : T(BN, 0.6));
    if (told) {
        say.array() *= nearLine(belief.line, 0.25).array();
    }
    belief.claim += (scene.share(belief.family) - belief.claim) * say.asDiagonal();
}

} // namespace

Belief readHints(const Scene& scene, StemId stem, const Painted& painted, bool melodic, const Task& task) {
    const Recipe& recipe = scene.job.recipe;
    const Hints& hints = recipe.hints;
    const std::size_t slot = std::ranges::find(recipe.stems, stem) - recipe.stems.begin();
    const auto find = std::ranges::find(hints.finds, stem, &Find::stem);
    Belief belief{stem};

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

    const bool timed = belief.beat.size() > 0 && !told;
    if (told || melodic || (!timed && T(BL, 1) && (belief.family == Family::Vocals || belief.family == Family::Bass))) {
        belief.line = followLine(scene.salience(belief.family, painted.weights[slot]), cues, scene.grid,
                                 belief.family == Family::Bass ? kBassCompass : Compass());
        if (scene.learned) {
            claimAlongLine(scene, belief, told, task.part(0.4, 1));
        }
    } else if (belief.family != Family::Other) {
        belief.claim = scene.share(belief.family);
        if (timed) {
            belief.claim *= belief.beat.asDiagonal();
        }
    }
    return belief;
}

} // namespace unbraid
