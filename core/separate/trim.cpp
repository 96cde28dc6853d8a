#include "core/separate/trim.h"

#include "core/math/kernels.h"

#include <algorithm>
#include <array>
#include <numbers>

namespace unbraid {
namespace {

constexpr float kUnity = 160;
constexpr float kPerDoubling = 8;

} // namespace

void storeTrim(Spooled<std::uint8_t>& trim, Index first, const Matrix& gains) {
    Matrix logarithms(gains.rows(), gains.cols());
    kernels::logarithm(values(logarithms), values(gains), 1e-20F);
    const auto steps = logarithms.array() * (kPerDoubling / std::numbers::ln2_v<float>)+(kUnity + 0.5F);
    Trim::Cells::Map(&trim[first * gains.rows()], gains.rows(), gains.cols()) =
        steps.max(0).min(255).cast<std::uint8_t>();
}

void applyTrim(const Trim& trim, Index frame, std::span<float> column) {
    static const std::array<float, 256> gains = [] {
        std::array<float, 256> table{};
        for (int byte = 1; byte < 256; ++byte) {
            table[byte] = std::exp2((byte - kUnity) / kPerDoubling);
        }
        return table;
    }();
    const std::uint8_t* bytes = trim.column(frame);
    for (std::size_t row = 0; row < column.size(); ++row) {
        column[row] *= gains[bytes[row]];
    }
}

} // namespace unbraid
