#include "core/align/take.h"

#include "core/dsp/leak.h"
#include "core/dsp/pitch.h"
#include "core/dsp/resample.h"
#include "core/dsp/salience.h"
#include "core/math/gemm.h"
#include "core/math/parallel.h"
#include "core/math/sample.h"

namespace unbraid::align {
namespace {

/// Takes off what sounds throughout, such as the mains or a fan, which would be a note in every rest. If that is most
/// of the sound, it is one long note, and stays.
Matrix withoutDrone(Matrix magnitudes) {
    constexpr double kQuietFrames = 0.15; // The quantile of each row that is the drone's level.
    constexpr float kWavering = 1.5F;     // Times that level.
    constexpr float kLoudestDrone = 0.3F; // Of the loud frames.
    constexpr Index kEnoughFrames = 500;
    const Matrix sample = sampleColumns(magnitudes, kEnoughFrames).transpose();
    const Vector drone = Vector::NullaryExpr(
        sample.cols(), [&](Index n) { return quantile({sample.col(n).begin(), sample.col(n).end()}, kQuietFrames); });
    const Vector levels = magnitudes.colwise().norm();
    if (drone.norm() < kLoudestDrone * quantile({levels.begin(), levels.end()}, 0.98)) {
        magnitudes = (magnitudes.colwise() - kWavering * drone).cwiseMax(0);
    }
    return magnitudes;
}

} // namespace

Take::Take(const Audio& recorded, const Audio& song, double start, int rate, StftShape shape, const Task& task)
    : sound(removeLeak(resample(recorded.mono(), song.rate()), song, std::llround(start * song.rate()), task)) {
    if (sound.rate() != rate) {
        sound = resample(sound, rate);
    }
    const Grid grid = Grid::pooled(rate, sound.length(), shape);
    line.step = grid.frameSeconds();
    onsets.resize(grid.frames);
    loudness.resize(grid.frames);
    for (const Run run : evenRuns({0, grid.frames}, kFramesAtOnce)) {
        const Matrix magnitudes = withoutDrone(spectrogram(sound, grid, run, 1, task));
        std::ranges::copy(trackPitch(magnitudes, grid).hertz, std::back_inserter(line.hertz));
        onsets.segment(run.first, run.count) = onsetsOf(magnitudes, grid);
        loudness.segment(run.first, run.count) = magnitudes.colwise().norm();
    }
    onsets.normalize();
    loudness = (loudness / std::max(quantile({loudness.begin(), loudness.end()}, 0.95), 1e-9F)).cwiseMin(1);
}

Take Take::part(Run frames) const {
    Take cut;
    cut.line = {line.step, {line.hertz.begin() + frames.first, line.hertz.begin() + frames.end()}};
    cut.onsets = onsets.segment(frames.first, frames.count).normalized();
    cut.loudness = loudness.segment(frames.first, frames.count);
    return cut;
}

double Take::pitchedSeconds() const {
    return line.step * std::ranges::count_if(line.hertz, [](float hertz) { return hertz > 0; });
}

double Take::soundingSeconds() const {
    constexpr float kSounding = 0.2F; // A frame this loud counts in full.
    return line.step * (loudness / kSounding).cwiseMin(1).sum();
}

bool Take::pitched() const {
    constexpr double kLeastPitched = 0.4; // Of the time that it sounds.
    return pitchedSeconds() > kLeastPitched * soundingSeconds();
}

Vector onsetsOf(const Matrix& magnitudes, const Grid& grid) {
    const Matrix bands = product(Matrix(melBands(grid, 16).transpose()), magnitudes).cwiseSqrt();
    Vector onsets = Vector::Zero(bands.cols());
    if (const Index steps = bands.cols() - 2; steps > 0) {
        onsets.tail(steps) = (bands.rightCols(steps) - bands.leftCols(steps)).cwiseMax(0).colwise().sum();
    }
    onsets = onsets.cwiseMin(quantile({onsets.begin(), onsets.end()}, 0.97)); // One great entry must not decide alone.
    return (onsets.array() - onsets.mean()).matrix().normalized();
}

} // namespace unbraid::align
