#include "core/align/line.h"
#include "core/align/take.h"
#include "core/separate/interim/belief.h"

#include <map>

namespace unbraid::interim {
namespace {

using namespace align;

struct Timing {
    Family family = Family::Other;
    Index delay = 0;
    float likeness = 0;
};

/// The family whose onsets a take follows best, and how many frames late.
Timing matchTiming(const Take& take, Index firstFrame, const Scene& scene) {
    const Vector& sung = take.onsets;
    const ByFamily energies = scene.energies().shares();
    Timing best;
    for (const Family family : kFamilies) {
        if (energies.of(family) < 0.02) { // Only the other families' crumbs, which share their onsets.
            continue;
        }
        const Vector played = onsetsOf(scene.magnitudes(family, 0), scene.grid);
        const double step = scene.grid.frameSeconds();
        for (Index delay = std::lround(kEarliestTake / step); delay <= std::lround(kLatestTake / step); ++delay) {
            const Index offset = firstFrame - delay;
            const Index first = std::max<Index>(offset, 0);
            if (const Index count = std::min(offset + sung.size(), played.size()) - first; count > 0) {
                const float likeness =
                    played.segment(first, count).normalized().dot(sung.segment(first - offset, count));
                best = likeness > best.likeness ? Timing{family, delay, likeness} : best;
            }
        }
    }
    return best;
}

/// Writes the take's loudness into the belief, held for a moment because parts ring on after their onsets.
void markBeat(Belief& belief, const Take& take, Index offset, const Grid& grid) {
    if (belief.beat.size() == 0) {
        belief.beat.setOnes(grid.frames);
    }
    const float decay = std::exp(-grid.frameSeconds() / 0.3);
    float held = 0;
    for (Index i = 0; i < take.loudness.size(); ++i) {
        held = std::max(
            held * decay,
            std::min(5 * take.loudness.segment(i, std::min<Index>(3, take.loudness.size() - i)).maxCoeff(), 1.0F));
        if (const Index frame = offset + i; frame >= 0 && frame < grid.frames) {
            belief.beat(frame) = held;
        }
    }
}

} // namespace

void readGuides(const Scene& scene, const Matrix& weights, Belief& belief, Cues& cues, const Task& task) {
    std::map<Family, Matrix> saliences;
    ByFamily votes{};
    for (const Guide& guide : scene.job.recipe.hints.guides) {
        if (guide.stem != belief.stem || scene.job.recipe.hints.isReplaced(guide)) {
            continue;
        }
        const Take take(*guide.audio, scene.job.audio, guide.start, scene.grid.rate, scene.grid.shape, task);
        const Index firstFrame = std::lround(guide.start / scene.grid.frameSeconds());
        LineMatch best;
        Family family = Family::Other;
        for (const Family candidate : {Family::Other, Family::Vocals, Family::Bass}) {
            if (!saliences.contains(candidate)) {
                task.check();
                saliences[candidate] = scene.salience(candidate, weights);
            }
            const LineMatch alignment = matchLine(take.line, guide.start, saliences[candidate], scene.grid);
            if (alignment.strength > best.strength && (scene.learned || candidate == Family::Other)) {
                best = alignment;
                family = candidate;
            }
        }

        // A line laid on a song that it is no part of reaches a strength of about 0.1, and more if it is short.
        const double soundingSeconds = take.soundingSeconds();
        const double evidence = best.strength * std::sqrt(take.pitchedSeconds());
        const bool pitched = take.pitched();
        const bool matched = pitched && best.strength > 0.17 && evidence > 0.3;
        const Timing timing = matched ? Timing() : matchTiming(take, firstFrame, scene);
        // Rap has pitch of a kind, but only its timing fits.
        const bool timed = pitched ? timing.likeness > 0.3 && timing.family != Family::Other : timing.likeness > 0.2;
        if (pitched && !timed) {
            Index frame = framesUnder(guide.start, take.loudness.size(), scene.grid).first;
            for (const float key : keysOnSong(take.line, guide.start, best, saliences[family], scene.grid)) {
                cues[frame++] =
                    key > 0 ? Cue{Cue::Kind::Sung, static_cast<float>(pitches::index(hertzOfNote(key)))} : Cue::rest();
            }
            belief.matches.push_back({guide.stem, guide.name, best.delay, best.semitones});
            belief.chordal = matched ? std::clamp(2 * (best.rivalry / evidence - 0.95), 0.0, 0.8) : 0;
        } else {
            family = timing.family;
            markBeat(belief, take, firstFrame - timing.delay, scene.grid);
            belief.matches.push_back({guide.stem, guide.name, timing.delay * take.line.step, 0, false});
        }
        votes.of(family) += soundingSeconds;
        belief.family = votes.largest();
    }
}

} // namespace unbraid::interim
