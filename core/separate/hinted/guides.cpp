#include "core/base/text.h"
#include "core/dsp/leak.h"
#include "core/dsp/pitch.h"
#include "core/dsp/resample.h"
#include "core/dsp/salience.h"
#include "core/math/gemm.h"
#include "core/separate/follow/align.h"
#include "core/separate/hinted/belief.h"

#include <map>

namespace unbraid {
namespace {

/// How much the sound rises in each frame, with its mean taken off and its length at 1.
Vector onsetsOf(const Matrix& magnitudes, const Grid& grid) {
    const Matrix bands = product(Matrix(melBands(grid, 16).transpose()), magnitudes).cwiseSqrt();
    Vector onsets = Vector::Zero(bands.cols());
    if (const Index steps = bands.cols() - 2; steps > 0) {
        onsets.tail(steps) = (bands.rightCols(steps) - bands.leftCols(steps)).cwiseMax(0).colwise().sum();
    }
    onsets = onsets.cwiseMin(quantile({onsets.begin(), onsets.end()}, 0.97)); // One great entry must not decide alone.
    return (onsets.array() - onsets.mean()).matrix().normalized();
}

/// A take on the song's rows and frame rate, with the song's leak taken out.
struct Take {
    Vector onsets;
    Index firstFrame = 0;
    PitchLine line;
    Eigen::RowVectorXf loudness; ///< 1 while it sounds, and 0 in its pauses.
    double pitchedSeconds = 0;

    Take(const Guide& guide, const Scene& scene, const Task& task) {
        const Audio& song = scene.job.audio;
        Audio sound = guide.audio->mono();
        if (sound.rate() != song.rate()) {
            sound = resample(sound, song.rate());
        }
        sound = removeLeak(std::move(sound), song, std::llround(guide.start * song.rate()), task);

        Grid grid = scene.grid;
        grid.frames = grid.shape.frames(sound.length());
        const Matrix magnitudes = spectrogram(sound, grid, 1, task);
        sound = {};
        onsets = onsetsOf(magnitudes, grid);
        firstFrame = std::lround(guide.start / grid.frameSeconds());
        line = trackPitch(magnitudes, grid);
        pitchedSeconds = line.step * std::ranges::count_if(line.hertz, [](float hertz) { return hertz > 0; });
        loudness = magnitudes.colwise().norm();
        const float full = 0.2F * quantile({loudness.begin(), loudness.end()}, 0.95);
        loudness = (loudness / std::max(full, 1e-9F)).cwiseMin(1);
    }
};

struct Timing {
    Family family = Family::Other;
    Index delay = 0;
    float likeness = 0;
};

/// The family whose onsets a take follows best, and how many frames late.
Timing matchTiming(const Take& take, const Scene& scene) {
    const Vector& sung = take.onsets;
    const ByFamily energies = scene.energies().shares();
    Timing best;
    for (const Family family : kFamilies) {
        if (energies.of(family) < 0.02) { // Only the other families' crumbs, which share their onsets.
            continue;
        }
        const Vector played = onsetsOf(scene.magnitudes(family, 0), scene.grid);
        const double step = scene.grid.frameSeconds();
        for (Index delay = std::lround(kEarliestGuide / step); delay <= std::lround(kLatestGuide / step); ++delay) {
            const Index offset = take.firstFrame - delay;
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
void markBeat(Belief& belief, const Take& take, Index delay, const Grid& grid) {
    if (belief.beat.size() == 0) {
        belief.beat.setOnes(grid.frames);
    }
    const float decay = std::exp(-grid.frameSeconds() / 0.3);
    float held = 0;
    for (Index i = 0; i < take.loudness.size(); ++i) {
        held =
            std::max(held * decay, take.loudness.segment(i, std::min<Index>(3, take.loudness.size() - i)).maxCoeff());
        if (const Index frame = take.firstFrame - delay + i; frame >= 0 && frame < grid.frames) {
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
        const Take take(guide, scene, task);
        Alignment best;
        Family family = Family::Other;
        for (const Family candidate : {Family::Other, Family::Vocals, Family::Bass}) {
            if (!saliences.contains(candidate)) {
                task.check();
                saliences[candidate] = scene.salience(candidate, weights);
            }
            const Alignment alignment = alignLine(take.line, guide.start, saliences[candidate], scene.grid);
            if (alignment.strength > best.strength && (scene.learned || candidate == Family::Other)) {
                best = alignment;
                family = candidate;
            }
        }

        // A line laid on a song that it is no part of reaches a strength of about 0.1, and more if it is short.
        const double soundingSeconds = take.loudness.sum() * take.line.step;
        const double evidence = best.strength * std::sqrt(take.pitchedSeconds);
        const bool pitched = take.pitchedSeconds > 0.4 * soundingSeconds;
        const bool matched = pitched && best.strength > 0.17 && evidence > 0.3;
        const Timing timing = matched ? Timing() : matchTiming(take, scene);
        // Rap has pitch of a kind, but only its timing fits.
        const bool timed = pitched ? timing.likeness > 0.3 && timing.family != Family::Other : timing.likeness > 0.2;
        if (pitched && !timed) {
            cueByLine(cues, take.line, guide.start, best, saliences[family], scene.grid);
            belief.matches.push_back({guide.stem, guide.name, best.delay, best.semitones});
            belief.chordal = matched ? std::clamp(2 * (best.rivalry / evidence - 0.95), 0.0, 0.8) : 0;
        } else {
            family = timing.family;
            markBeat(belief, take, timing.delay, scene.grid);
            belief.matches.push_back({guide.stem, guide.name, timing.delay * take.line.step, 0, false});
        }
        if (!matched && !timed) {
            belief.matches.back().found = false;
            belief.warnings << Core::tr("The guide “%1” does not seem to match the song, in its notes or its timing.")
                                   .arg(guide.name);
        }
        votes.of(family) += soundingSeconds;
        belief.family = votes.largest();
    }
}

} // namespace unbraid
