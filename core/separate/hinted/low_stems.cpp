#include "core/separate/hinted/low_stems.h"

namespace unbraid::hinted {

LowStems::LowStems(std::vector<Spectra> masked) : now_(std::move(masked)), masked_(now_.begin(), now_.end() - 1) {}

Spectra LowStems::mix(Index bins) const {
    Spectra sum = now_.front().topRows(bins);
    for (const Spectra& stem : std::span(now_).subspan(1)) {
        sum += stem.topRows(bins);
    }
    return sum;
}

float LowStems::energy() const {
    return mix(bins()).abs2().sum();
}

void LowStems::move(std::span<const Spectra> gains, Index bins, Run frames, float mutual) {
    Eigen::ArrayXXf sizes(bins, count());
    for (Index frame = 0; frame < frames.count; ++frame) {
        const auto cells = [&](std::size_t n) { return now_[n].col(frames.first + frame).head(bins); };
        for (std::size_t n = 0; n < count(); ++n) {
            sizes.col(n) = cells(n).abs2().sqrt() + 1e-12F;
        }
        const Eigen::ArrayXf total = sizes.rowwise().sum();
        for (std::size_t n = 0; n < count(); ++n) {
            for (std::size_t other = 0; other < count() && gains[n].size() > 0; ++other) {
                if (other != n) {
                    const float weight = gains[other].size() > 0 ? mutual : 1;
                    const Eigen::ArrayXf share =
                        weight * sizes.col(other) / (total - sizes.col(n)).max(sizes.col(other));
                    const Eigen::ArrayXcf moved = gains[n].col(frame) * share;
                    cells(n) += moved;
                    cells(other) -= moved;
                }
            }
        }
    }
}

void LowStems::follow(const LowStems& others, std::size_t n, const Eigen::ArrayXf& gains) {
    for (Index frame = 0; frame < frames(); ++frame) {
        const Eigen::ArrayXcf added = (others.now_[n].col(frame) - others.masked_[n].col(frame)) * gains;
        now_[n].col(frame) += added;
        now_.back().col(frame) -= added;
    }
}

Spectra LowStems::addedTo(std::size_t n, Index bins, Run frames, const Spectra& start, const Matrix& takenAway) const {
    const auto masked = masked_[n].block(0, frames.first, bins, frames.count);
    Spectra added = now_[n].block(0, frames.first, bins, frames.count);
    if (takenAway.size() > 0) {
        added *= 1 - takenAway.array() * (1 - masked.abs() / (added.abs() + 1e-30F)).max(0);
    }
    added -= masked;
    for (Index frame = 0; frame < start.cols(); ++frame) {
        const float power = masked.col(frame).abs2().sum() + 1e-30F;
        const float fresh = (masked.col(frame) - start.col(frame)).abs2().sum();
        added.col(frame) *= power > start.col(frame).abs2().sum() ? std::min(fresh / power, 1.0F) : 0;
    }
    return added.topRows(bins - 1);
}

} // namespace unbraid::hinted
