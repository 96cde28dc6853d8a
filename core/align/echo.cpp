#include "core/align/echo.h"

#include "core/dsp/fft.h"

#include <algorithm>
#include <bit>
#include <numbers>

namespace unbraid::align {
namespace {

Eigen::ArrayXcf spectrumOf(Fft& fft, const Audio& audio) {
    std::ranges::fill(fft.signal(), 0.0F);
    std::ranges::copy(audio.channel(0), fft.signal().begin());
    fft.forward();
    return Eigen::ArrayXcf::Map(fft.spectrum().data(), std::ssize(fft.spectrum()));
}

/// A hard edge is a click, which would match any other.
Audio faded(Audio piece) {
    const Index length = piece.length() / 8;
    auto samples = Eigen::ArrayXf::Map(piece.channel(0).data(), piece.length());
    const Eigen::ArrayXf rise = Eigen::ArrayXf::LinSpaced(length, 0, std::numbers::pi_v<float> / 2).sin().square();
    samples.head(length) *= rise;
    samples.tail(length) *= rise.reverse();
    return piece;
}

/// The power in bands of about 4 Hz, with a floor 60 dB under its mean.
Eigen::ArrayXf bandPower(const Eigen::ArrayXcf& bins, int rate) {
    const Index width = std::max<Index>(8 * bins.size() / rate, 8);
    Eigen::ArrayXf power = bins.abs2();
    const float floor = 1e-6F * power.mean() + 1e-20F;
    for (Index first = 0; first < power.size(); first += width) {
        auto band = power.segment(first, std::min(width, power.size() - first));
        band.setConstant(band.mean() + floor);
    }
    return power;
}

} // namespace

Vector correlate(const Audio& sound, SampleRange piece, const Audio& song, SampleRange starts, Crowded crowded,
                 const Task& task) {
    const auto size = static_cast<Samples>(
        std::bit_ceil<std::uint64_t>(piece.length() + std::min(starts.length(), 3 * piece.length())));
    const Samples stride = size - piece.length() + 1;
    Fft fft(static_cast<int>(size));
    Eigen::ArrayXcf wanted = spectrumOf(fft, faded(sound.slice(piece))).conjugate();
    if (crowded == Crowded::Both) {
        wanted *= bandPower(wanted, song.rate()).rsqrt();
    }
    Vector likeness(starts.length());
    for (Samples done = 0; done < starts.length(); done += stride) {
        task.check();
        const Samples first = starts.begin + piece.begin + done;
        const Eigen::ArrayXcf heard = spectrumOf(fft, song.slice({first, first + size}));
        const Eigen::ArrayXf power = bandPower(heard, song.rate());
        const Eigen::ArrayXf weights = crowded == Crowded::Both ? power.rsqrt().eval() : power.inverse().eval();
        Eigen::ArrayXcf::Map(fft.spectrum().data(), heard.size()) = heard * weights * wanted;
        fft.inverse();
        const Samples count = std::min(stride, starts.length() - done);
        likeness.segment(done, count) = Vector::Map(fft.signal().data(), count) / static_cast<float>(size);
    }
    return likeness;
}

std::optional<Echo> clearPeak(const Vector& likeness, SampleRange starts, Samples expected) {
    constexpr float kClear = 11; // Times the level around. A singer in time and in tune reaches about 7.
    constexpr float kAsHigh = 0.93F;
    constexpr Index kPeakWidth = 2000; // Samples. A peak of low notes has shoulders.
    constexpr Index kAround = 1 << 14;
    const auto around = [&](Index middle, Index reach) {
        const Index first = std::max<Index>(middle - reach, 0);
        return likeness.segment(first, std::min(middle + reach + 1, likeness.size()) - first);
    };
    Index top = 0;
    const float height = likeness.cwiseAbs().maxCoeff(&top);
    const auto level = [](const auto& values) { return values.norm() / std::sqrt(static_cast<float>(values.size())); };
    if (height <= kClear * level(around(top, std::max(kAround, likeness.size() / 32)))) {
        return {};
    }
    for (Index n = 0; n < likeness.size(); ++n) {
        if (const float value = std::abs(likeness[n]);
            value > kAsHigh * height &&
            std::abs(starts.begin + n - expected) < std::abs(starts.begin + top - expected) &&
            value >= around(n, kPeakWidth).cwiseAbs().maxCoeff()) {
            top = n;
        }
    }
    return Echo{starts.begin + top, likeness[top] < 0};
}

std::vector<SampleRange> loudPieces(const Audio& sound, Samples length, Index most) {
    constexpr float kFaint = 1e-3F; // Of the loudest one's energy.
    length = std::min(length, sound.length());
    const Index count = std::clamp<Index>(sound.length() / std::max<Samples>(length, 1), 1, most);
    const auto energy = [&](SampleRange piece) {
        return Vector::Map(sound.channel(0).data() + piece.begin, piece.length()).squaredNorm();
    };
    std::vector<SampleRange> pieces;
    for (Index part = 0; part < count; ++part) {
        std::vector<SampleRange> choices;
        for (Samples first = sound.length() * part / count; first + length <= sound.length() * (part + 1) / count;
             first += length / 2 + 1) {
            choices.push_back({first, first + length});
        }
        pieces.push_back(std::ranges::max(choices, {}, energy));
    }
    const float loudest = energy(std::ranges::max(pieces, {}, energy));
    std::erase_if(pieces, [&](SampleRange piece) { return energy(piece) <= kFaint * loudest; });
    return pieces;
}

} // namespace unbraid::align
