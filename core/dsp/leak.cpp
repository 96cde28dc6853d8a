// The path from the speakers to the microphone is a filter. In frames much longer than its echo it is one complex gain
// a bin, which least squares finds because the singer is unrelated in phase to the song.
#include "core/dsp/leak.h"

#include "core/dsp/stft.h"
#include "core/math/kernels.h"
#include "core/math/parallel.h"

#include <algorithm>
#include <optional>

namespace unbraid {
namespace {

using Bins = Eigen::ArrayXcf;

Bins binsAround(Stft& stft, const Audio& audio, Samples centre) {
    const Samples reach = stft.shape().window / 2;
    const Stft::Spectrum spectrum =
        audio.channels() == 1 ? stft.analyse(audio.channel(0), centre)
                              : stft.analyse(audio.slice({centre - reach, centre + reach}).mono().channel(0), reach);
    return Eigen::Map<const Bins>(spectrum.data(), std::ssize(spectrum));
}

/// The delay of the song in the take, by phase-only correlation, if one stands clear of chance.
std::optional<Samples> findLeak(const Audio& take, const Audio& song, Samples start) {
    constexpr Samples kMostFrames = 24;
    constexpr float kClear = 12; // Standard deviations. A singer in time and in tune reaches about 7.
    const StftShape shape = StftShape::lasting(2.9, take.rate());
    const Samples hop = std::max<Samples>(shape.window / 2, take.length() / kMostFrames);
    Spectra turns(shape.bins(), (take.length() + hop - 1) / hop);
    parallelRuns(turns.cols(), 6, [&](Run run) {
        Stft stft(shape);
        for (Index n = run.first; n < run.end(); ++n) {
            const Bins product = binsAround(stft, take, n * hop) * binsAround(stft, song, start + n * hop).conjugate();
            turns.col(n) = product / (product.abs2().sqrt() + 1e-18F);
        }
    });
    Fft fft(shape.window);
    Bins::Map(fft.spectrum().data(), shape.bins()) = turns.rowwise().sum();
    fft.inverse();
    const Eigen::ArrayXf likeness = Eigen::Map<Eigen::ArrayXf>(fft.signal().data(), shape.window).abs();
    Index lag = 0;
    if (likeness.maxCoeff(&lag) <= kClear * std::sqrt(likeness.square().mean())) {
        return {};
    }
    return lag > shape.window / 2 ? lag - shape.window : lag;
}

} // namespace

Audio removeLeak(Audio take, const Audio& song, Samples start, const Task& task) {
    const std::optional<Samples> lag = findLeak(take, song, start);
    if (!lag) {
        return take;
    }
    StftShape shape = StftShape::lasting(0.19, take.rate());
    shape.hop = shape.window / 2;
    const Index frames = shape.frames(take.length());
    const auto forEachFrame = [&](Run run, Stft& stft, const auto& visit) {
        for (Samples centre = run.first * shape.hop; centre < run.end() * shape.hop; centre += shape.hop) {
            task.check();
            visit(centre, binsAround(stft, take, centre), binsAround(stft, song, start + centre - *lag));
        }
    };

    // Two rounds. The second gives little weight to cells where the first left much, which are the singer's.
    constexpr Index kRunFrames = 16;
    constexpr Index kEnoughRuns = 48; // Over a minute in all.
    const std::vector<Run> runs = sampleOf(evenRuns({0, frames}, kRunFrames), kEnoughRuns);
    Bins gains = Bins::Zero(shape.bins());
    for (int round = 0; round < 2; ++round) {
        Spectra cross = Spectra::Zero(shape.bins(), std::ssize(runs));
        Eigen::ArrayXXf power = Eigen::ArrayXXf::Zero(shape.bins(), std::ssize(runs));
        parallelFor(std::ssize(runs), [&](Index n) {
            Stft stft(shape);
            forEachFrame(runs[n], stft, [&](Samples, const Bins& heard, const Bins& played) {
                const Eigen::ArrayXf weight = 1 / ((heard - gains * played).abs2() + 0.003F * played.abs2() + 1e-14F);
                cross.col(n) += weight * heard * played.conjugate();
                power.col(n) += weight * played.abs2();
            });
        });
        gains = cross.rowwise().sum() / (power.rowwise().sum() + 1e-20F);
    }

    Audio clean(take.rate(), 1, take.length());
    constexpr Samples kBlock = 1 << 18;
    parallelRuns(clean.length(), kBlock, [&](Run run) {
        Stft stft(shape);
        const SampleRange range{run.first, run.end()};
        const std::span<float> block = clean.channel(0).subspan(run.first, run.count);
        forEachFrame(
            shape.framesOver(range, clean.length()), stft, [&](Samples centre, const Bins& heard, const Bins& played) {
                const Bins left = heard - gains * played;
                stft.synthesize({left.data(), static_cast<std::size_t>(left.size())}, block, centre - run.first);
            });
        kernels::multiply(block, block, stft.overlapGains(range, clean.length()));
    });
    return clean;
}

} // namespace unbraid
