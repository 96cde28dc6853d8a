#include "core/align/take.h"

#include "core/dsp/leak.h"
#include "core/dsp/pitch.h"
#include "core/dsp/resample.h"
#include "core/dsp/salience.h"
#include "core/math/gemm.h"

namespace unbraid::align {

Take::Take(const Audio& recorded, const Audio& song, double start, int rate, StftShape shape, const Task& task)
    : sound(removeLeak(resample(recorded.mono(), song.rate()), song, std::llround(start * song.rate()), task)) {
    if (sound.rate() != rate) {
        sound = resample(sound, rate);
    }
    const Grid grid = Grid::pooled(rate, sound.length(), shape);
    const Matrix magnitudes = spectrogram(sound, grid, 1, task);
    line = trackPitch(magnitudes, grid);
    onsets = onsetsOf(magnitudes, grid);
    loudness = magnitudes.colwise().norm();
    loudness = (loudness / std::max(quantile({loudness.begin(), loudness.end()}, 0.95), 1e-9F)).cwiseMin(1);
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
