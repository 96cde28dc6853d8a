#include "core/hints/song_maps.h"

#include "core/base/tuning.h"
#include "core/dsp/salience.h"
#include "core/learned/features.h"
#include "core/learned/runs.h"
#include "core/math/parallel.h"

namespace unbraid {
namespace {

using learned::kPitches;

static_assert(align::kPitchesPerKey == learned::kStepsPerKey);

align::Backdrop backdropOf(const learned::Hearing& hearing, Run frames) {
    const Matrix blank(learned::kBands, frames.count);
    align::Backdrop song{learned::bandGrid(frames.count), blank, blank, blank, blank, blank};
    parallelRuns(frames.count, 64 * learned::kStride, [&](Run run) {
        const learned::Heard heard = hearing.heard({frames.first + run.first, run.count});
        const learned::FeatureMap shares = learned::partShares(heard);
        song.magnitudes.middleCols(run.first, run.count) = learned::magnitudesOf(heard.loudness.plane(0));
        for (Index part = 0; Matrix * share : {&song.vocals, &song.drums, &song.bass, &song.other}) {
            share->middleCols(run.first, run.count) = shares.plane(part++);
        }
    });
    return song;
}

/// See align::Backdrop::polyphonic.
float polyphonicIn(const learned::Hearing& hearing, Run frames) {
    Eigen::Array2f weights(0, 1e-9F);
    for (const Run run : sampleOf(learned::blocksOf(frames), 4)) {
        const Vector families = learned::familyNotes(hearing.heard(run)).cells.rowwise().squaredNorm();
        weights += Eigen::Array2f(families[learned::Plucked] + families[learned::Keyboards],
                                  families.segment(learned::kInstruments.first, learned::kInstruments.count).sum());
    }
    return weights[0] / weights[1];
}

Matrix pairedFrames(const Matrix& frames) {
    const auto pairs = Matrix::Map(frames.data(), 2 * frames.rows(), frames.cols() / 2);
    return (pairs.topRows(frames.rows()) + pairs.bottomRows(frames.rows())) / 2;
}

/// On the network's pitches, at half the frames.
Matrix salienceOf(const Matrix& magnitudes) {
    const Matrix fine = relativeSalience(pairedFrames(magnitudes), learned::bandGrid(magnitudes.cols() / 2));
    std::vector<Index> rows(kPitches);
    for (Index pitch = 0; pitch < kPitches; ++pitch) {
        rows[pitch] = std::lround(pitches::index(hertzOfNote(learned::keyOfPitch(pitch))));
    }
    return fine(rows, Eigen::all);
}

/// Calls `visit` on each block of some frames, with the block's place among half those frames.
void forEachHalved(Run frames, const Task& task, const std::function<void(Run, Run)>& visit) {
    const std::vector<Run> runs = learned::blocksOf(frames);
    learned::forEachBlock(std::ssize(runs), task,
                          [&](Index n) { visit(runs[n], {(runs[n].first - frames.first) / 2, runs[n].count / 2}); });
}

/// From the network's pitches at half its frames.
align::Performance onKeys(const Matrix& notes, double tuning) {
    align::Performance song{Matrix::Zero(learned::kKeys, notes.cols()), learned::kLowestKey,
                            2 * learned::kFrameSeconds};
    for (Index pitch = 0; pitch < kPitches; ++pitch) {
        const Index key = std::lround(learned::keyOfPitch(pitch) - tuning) - learned::kLowestKey;
        if (key >= 0 && key < learned::kKeys) {
            song.keys.row(key) = song.keys.row(key).cwiseMax(notes.row(pitch));
        }
    }
    return song;
}

align::Landscape landscapeOver(const learned::Hearing& hearing, Run frames, const Task& task) {
    constexpr std::array kPlayers{Run{learned::Singers, 1}, Run{learned::Basses, 1}, learned::kInstruments};
    constexpr std::size_t kPitchedParts = kPlayers.size();
    // The overtones and the network err in different places, so each part is seen by both.
    std::vector<Matrix> sounding(kPitchedParts, Matrix(kPitches, frames.count / 2));
    std::vector<Matrix> played = sounding;
    std::vector<Matrix> onsets(kPitchedParts + 1, Matrix(1, frames.count / 2));
    forEachHalved(frames, task, [&](Run run, Run half) {
        const align::Backdrop song = backdropOf(hearing, run);
        const learned::FeatureMap families = learned::familyNotes(hearing.heard(run));
        for (std::size_t part = 0; const Matrix* share : {&song.vocals, &song.bass, &song.other, &song.drums}) {
            const Matrix own = song.magnitudes.array() * (share->array() + align::kBleed);
            const Vector rises = std::sqrt(static_cast<float>(run.count)) * align::onsetsOf(own, song.grid);
            onsets[part].middleCols(half.first, half.count) = pairedFrames(rises.transpose());
            if (part < kPitchedParts) {
                const auto [first, count] = kPlayers[part];
                const Matrix likeliest = families.cells.middleRows(first, count).colwise().maxCoeff().cwiseSqrt();
                played[part].middleCols(half.first, half.count) = likeliest.reshaped(kPitches, half.count);
                sounding[part].middleCols(half.first, half.count) = salienceOf(own);
            }
            ++part;
        }
    });
    align::Landscape song{hearing.secondsAt(frames.first), 2 * learned::kFrameSeconds,
                          std::vector<Matrix>(kPitchedParts)};
    parallelFor(kPitchedParts, [&](Index part) {
        const auto relief = [&](const Matrix& likelihoods) {
            return align::evened(align::reliefOf(likelihoods, song.step), song.step);
        };
        song.notes[part] = align::evened(relief(sounding[part]) + relief(played[part]), song.step);
    });
    for (const Matrix& rises : onsets) {
        song.onsets.push_back(align::evened(rises.transpose(), song.step));
    }
    return song;
}

} // namespace

TimeRange surroundingsOf(const Guide& guide) {
    constexpr double kChanceSeconds = 10;
    const double around = guide.slack > 0 ? kAnywhere : kChanceSeconds; // A pause may have moved a part of it far.
    return {guide.start - around, guide.range().end + around};
}

align::Landscape landscapeOf(const learned::Hearing& hearing, TimeRange when, const Task& task) {
    constexpr Index kAround = 384; // Frames, beyond which a landscape does not look.
    const Run frames = hearing.framesOver(when.begin, when.end);
    const std::vector<Run> runs = evenRuns(frames, align::kFramesAtOnce, learned::kStride);
    align::Landscape song{hearing.secondsAt(frames.first), 2 * learned::kFrameSeconds};
    for (double done = 0; const Run run : runs) {
        const Run seen = learned::withMargins(run, kAround, hearing.frames()).within(frames);
        const align::Landscape piece =
            landscapeOver(hearing, seen, task.part(done / std::ssize(runs), (done + 1) / std::ssize(runs)));
        ++done;
        for (const auto maps : {&align::Landscape::notes, &align::Landscape::onsets}) {
            (song.*maps).resize((piece.*maps).size(), Matrix(frames.count / 2, 0));
            for (std::size_t part = 0; const Matrix& map : piece.*maps) {
                Matrix& whole = (song.*maps)[part++];
                whole.resize(frames.count / 2, map.cols());
                whole.middleRows((run.first - frames.first) / 2, run.count / 2) =
                    map.middleRows((run.first - seen.first) / 2, run.count / 2);
            }
        }
    }
    return song;
}

std::vector<align::Placement> placeOn(const learned::Hearing& hearing, const align::Take& take, double start,
                                      const Task& task) {
    constexpr double kAroundSeconds = 2; // Which the take's delay and drift stay within.
    std::vector<align::Placement> pieces;
    for (const Run run : evenRuns({0, take.loudness.size()}, align::kFramesAtOnce)) {
        const double begin = start + static_cast<double>(run.first) * learned::kFrameSeconds;
        const double end = start + static_cast<double>(run.end()) * learned::kFrameSeconds;
        const Run frames = hearing.framesOver(begin - kAroundSeconds, end + kAroundSeconds);
        align::Backdrop song = backdropOf(hearing, frames);
        song.polyphonic = polyphonicIn(hearing, frames);
        pieces.push_back(align::place(take.part(run), begin - hearing.secondsAt(frames.first), song, task));
        pieces.back().frames.first += frames.first;
    }
    if (std::ranges::any_of(pieces, &align::Placement::found)) {
        std::erase_if(pieces, [](const align::Placement& piece) { return !piece.found; });
    }
    return pieces;
}

std::pair<align::Performance, double> performanceOf(const learned::Hearing& hearing, const Task& task) {
    constexpr float kOvertonesSay = 0.5F; // Against 1 for the network.
    Matrix notes(kPitches, hearing.frames() / 2);
    forEachHalved({0, hearing.frames()}, task, [&](Run run, Run half) {
        const learned::Heard heard = hearing.heard(run);
        notes.middleCols(half.first, half.count) =
            learned::anyonesNotes(heard).array() +
            kOvertonesSay * salienceOf(learned::magnitudesOf(heard.loudness.plane(0))).array().max(0).square();
    });
    const Vector weights = notes.rowwise().squaredNorm();
    Tuning tuning;
    for (Index pitch = 0; pitch < kPitches; ++pitch) {
        tuning.add(learned::keyOfPitch(pitch), weights[pitch]);
    }
    return {onKeys(notes, tuning.sharpness()), tuning.sharpness()};
}

std::vector<align::Performance> partsPerformed(const learned::Hearing& hearing, double tuning, const Task& task) {
    std::vector<align::Performance> parts;
    for (const Matrix& relief : landscapeOf(hearing, {-kAnywhere, kAnywhere}, task).notes) {
        parts.push_back(onKeys(relief.transpose().array().max(0).square(), tuning));
    }
    return parts;
}

} // namespace unbraid
