#include "core/separate/retouch.h"

#include "core/separate/trim.h"

#include <array>
#include <numbers>

namespace unbraid {
namespace {

constexpr int kPhases = 256;
constexpr float kPhaseStep = 2 * std::numbers::pi_v<float> / kPhases;

} // namespace

Retouch retouchOf(StemId stem, const Spectra& additions) {
    Spooled<std::uint8_t> sizes(additions.size());
    storeTrim(sizes, 0, additions.abs2().sqrt());
    Spooled<std::uint8_t> phases(additions.size());
    for (Index n = 0; n < additions.size(); ++n) {
        phases[n] = sizes[n] > 0 ? (std::lround(std::arg(additions(n)) / kPhaseStep) + kPhases) % kPhases : 0;
    }
    return {stem, {additions.rows(), std::move(sizes)}, {additions.rows(), std::move(phases)}};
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
