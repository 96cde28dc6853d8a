#include "core/dsp/stretches.h"

#include <numbers>

namespace unbraid {

Eigen::ArrayXcf advanceBy(double fraction, StftShape shape) {
    Eigen::ArrayXcf advance(shape.bins());
    const auto turn = std::polar(1.0, 2 * std::numbers::pi * fraction / shape.window);
    advance[0] = 1;
    for (Index done = 1, size = advance.size(); done < size; done *= 2) {
        const Index count = std::min(done, size - done);
        advance.segment(done, count) = advance.head(count) * (advance[done - 1] * std::complex<float>(turn));
    }
    return advance;
}

Eigen::ArrayXcf stretchAt(const Vector& signal, double centre, Stft& stft) {
    const Samples whole = std::llround(centre);
    const Eigen::ArrayXcf advance = advanceBy(centre - static_cast<double>(whole), kStretches);
    return advance * Eigen::ArrayXcf::Map(stft.analyse(values(signal), whole).data(), advance.size());
}

Eigen::ArrayXf blurred(Eigen::ArrayXf row, int passes) {
    const Index inner = row.size() - 2;
    for (int pass = 0; pass < passes; ++pass) {
        row.segment(1, inner) = ((row.head(inner) + row.segment(1, inner) + row.tail(inner)) / 3).eval();
    }
    return row;
}

Eigen::ArrayXcf brighteningOf(const Spectra& part) {
    const Eigen::ArrayXf powers = part.abs2().rowwise().mean();
    const Eigen::ArrayXf levels = blurred((blurred(powers, 1) + 1e-4F * powers.mean() + 1e-30F).log(), 3);
    return (-0.25F * levels).exp().cast<std::complex<float>>();
}

Spectra reframed(const Spectra& stretches, Samples length, StftShape shape, Run frames) {
    return spectraOf(signalOf(stretches, kStretches).head(length), shape).middleCols(frames.first, frames.count);
}

} // namespace unbraid
