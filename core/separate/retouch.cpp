#include "core/separate/retouch.h"

#include "core/separate/trim.h"

#include <array>
#include <numbers>

namespace unbraid {
namespace {

constexpr int kPhases = 256;
constexpr float kPhaseStep = 2 * std::numbers::pi_v<float> / kPhases;

/// In steps, to within a thirtieth of one. std::arg would take longer than all else here.
std::uint8_t phaseOf(std::complex<float> z) {
    const float x = std::abs(z.real());
    const float y = std::abs(z.imag());
    const float t = (x - y) / (x + y + std::numeric_limits<float>::min()); // The tangent from the diagonal.
    const float fromUpright = kPhases / 8.0F + t * (0.995354F + t * t * (0.079331F * t * t - 0.288679F)) / kPhaseStep;
    const float steps = std::copysign(kPhases / 4.0F - std::copysign(fromUpright, z.real()), z.imag());
    return static_cast<int>(steps + (kPhases + 0.5F)) % kPhases;
}

} // namespace

Retouch retouchOf(StemId stem, const Spectra& additions, bool side) {
    Spooled<std::uint8_t> sizes(additions.size());
    storeTrim(sizes, 0, additions.abs2().sqrt());
    Spooled<std::uint8_t> phases(additions.size());
    for (Index n = 0; n < additions.size(); ++n) {
        phases[n] = sizes[n] > 0 ? phaseOf(additions(n)) : 0;
    }
    return {stem, {additions.rows(), std::move(sizes)}, {additions.rows(), std::move(phases)}, side};
}

Eigen::ArrayXcf additionsAt(const Retouch& retouch, Index frame) {
    static const auto turns = [] {
        std::array<std::complex<float>, kPhases> table;
        for (int byte = 0; byte < kPhases; ++byte) {
            table[byte] = std::polar(1.0F, kPhaseStep * static_cast<float>(byte));
        }
        return table;
    }();
    Vector sizes = Vector::Ones(retouch.sizes.rows());
    applyTrim(retouch.sizes, frame, values(sizes));
    const std::uint8_t* phases = retouch.phases.column(frame);
    return Eigen::ArrayXcf::NullaryExpr(sizes.size(), [&](Index bin) { return sizes[bin] * turns[phases[bin]]; });
}

} // namespace unbraid
