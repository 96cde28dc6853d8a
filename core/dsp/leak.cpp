// The path from the speakers to the microphone is a filter. In frames much longer than its echo it is one complex gain
// a bin, which least squares finds because the singer is unrelated in phase to the song.
#include "core/dsp/leak.h"

#include "core/dsp/stft.h"
#include "core/math/kernels.h"

#include <algorithm>
#include <optional>

namespace unbraid {
namespace {

using Bins = Eigen::ArrayXcf;

Bins binsAround(Stft& stft, const Audio& audio, Samples centre) {
    const Samples reach = stft.shape().window / 2;
    const Stft::Spectrum spectrum =
        stft.analyse(audio.slice({centre - reach, centre + reach}).mono().channel(0), reach);
    return Eigen::Map<const Bins>(spectrum.data(), std::ssize(spectrum));
}

/// The delay of the song in the take, by phase-only correlation, if one stands clear of chance.
std::optional<Samples> findLeak(const Audio& take, const Audio& song, Samples start) {
    constexpr Samples kMostFrames = 24;
    constexpr float kClear = 12; // Standard deviations. A singer in time and in tune reaches about 7.
    const StftShape shape = StftShape::lasting(2.9, take.rate());
    Stft stft(shape);
    Fft fft(shape.window);
    Eigen::Map<Bins> cross(fft.spectrum().data(), shape.bins());
    cross.setZero();
    const Samples hop = std::max<Samples>(shape.window / 2, take.length() / kMostFrames);
    for (Samples centre = 0; centre < take.length(); centre += hop) {
        const Bins product = binsAround(stft, take, centre) * binsAround(stft, song, start + centre).conjugate();
        cross += product / (product.abs2().sqrt() + 1e-18F);
    }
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
    Stft stft(shape);
    const auto forEachFrame = [&](const auto& visit) {
        for (Samples centre = 0; centre < frames * shape.hop; centre += shape.hop) {
            task.check();
            visit(centre, binsAround(stft, take, centre), binsAround(stft, song, start + centre - *lag));
        }
    };

    // Two rounds. The second gives little weight to cells where the first left much, which are the singer's.
    Bins gains = Bins::Zero(shape.bins());
    for (int round = 0; round < 2; ++round) {
        Bins cross = Bins::Zero(shape.bins());
        Eigen::ArrayXf power = Eigen::ArrayXf::Constant(shape.bins(), 1e-20F);
        forEachFrame([&](Samples, const Bins& heard, const Bins& played) {
            const Eigen::ArrayXf weight = 1 / ((heard - gains * played).abs2() + 0.003F * played.abs2() + 1e-14F);
            cross += weight * heard * played.conjugate();
            power += weight * played.abs2();
        });
        gains = cross / power;
    }

    Audio clean(take.rate(), 1, take.length());
    forEachFrame([&](Samples centre, const Bins& heard, const Bins& played) {
        const Bins left = heard - gains * played;
        stft.synthesize({left.data(), static_cast<std::size_t>(left.size())}, clean.channel(0), centre);
    });
    constexpr Samples kBlock = 1 << 18;
    for (Samples first = 0; first < clean.length(); first += kBlock) {
        const std::vector<float> overlap =
            stft.overlapGains({first, std::min(first + kBlock, clean.length())}, clean.length());
        const std::span<float> block = clean.channel(0).subspan(first, overlap.size());
        kernels::multiply(block, block, overlap);
    }
    return clean;
}

} // namespace unbraid
