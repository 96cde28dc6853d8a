#include "core/learned/timbre.h"

#include "core/learned/scales.h"
#include "core/learned/weights.h"

namespace unbraid::learned {
namespace {

constexpr Index kBandsARow = 8;
constexpr float kTiny = 1e-6F;
constexpr float kFewNotes = 2; // Means over fewer half-frames of notes than this shrink toward 0.

void accumulate(Matrix& sums, const FeatureMap& map, Index frame, const Eigen::ArrayXf& weights) {
    sums.topRows(map.channels()) += map.frame(frame) * weights.matrix().asDiagonal();
    sums.bottomRows<1>() += weights.matrix().transpose();
}

Eigen::ArrayXf byKeys(const Matrix& notes, Index frame) {
    return Matrix::Map(&notes(0, frame), kStepsPerKey, kKeys).colwise().maxCoeff();
}

} // namespace

Timbre::Timbre() {
    rows_.fill(Matrix::Zero(Module("listen.keep_middle")->bias.size() + 1, kBands / kBandsARow));
    keys_.fill(Matrix::Zero(Module("listen.keep_keys")->bias.size() + 1, kKeys));
}

bool Timbre::known() const {
    return rows_[0].bottomRows<1>().sum() > 0;
}

void Timbre::add(const Heard& heard, const Matrix& share, const Matrix& notes, const Vector& counted) {
    const Matrix loudness = heard.loudness.plane(0).array().exp();
    const auto pooled = [](const Matrix& cells) -> Eigen::ArrayXf {
        const Vector bands = cells.rowwise().mean();
        return Matrix::Map(bands.data(), kBandsARow, kBands / kBandsARow).colwise().mean();
    };
    for (Index step = 0; step < heard.middle.frames; ++step) {
        const Matrix cells = loudness.middleCols(step * kStride, kStride);
        const Eigen::ArrayXf all = pooled(cells);
        const Eigen::ArrayXf own = pooled(cells.cwiseProduct(share.middleCols(step * kStride, kStride))) / all;
        accumulate(rows_[0], heard.middle, step, counted[step * kStride] * all * own.square());
        accumulate(rows_[1], heard.middle, step, counted[step * kStride] * all * (1 - own).square());
    }
    const Matrix anyones = anyonesNotes(heard);
    for (Index step = 0; step < heard.keys.frames; ++step) {
        const Eigen::ArrayXf own = byKeys(notes, step);
        accumulate(keys_[0], heard.keys, step, counted[2 * step] * own.square());
        accumulate(keys_[1], heard.keys, step, counted[2 * step] * (byKeys(anyones, step) * (1 - own)).square());
    }
}

void Timbre::add(const Timbre& other) {
    for (std::size_t side = 0; side < 2; ++side) {
        rows_[side] += other.rows_[side];
        keys_[side] += other.keys_[side];
    }
    likeness.add(other.likeness);
    passedOver += other.passedOver;
}

Matrix Timbre::byRow() const {
    const Index channels = rows_[0].rows() - 1;
    const Eigen::RowVectorXf own = rows_[0].row(channels);
    const Eigen::RowVectorXf total = (own + rows_[1].row(channels)).array() + kTiny;
    Matrix result(3 * channels + 2, own.size());
    for (Index side = 0; side < 2; ++side) {
        const Eigen::RowVectorXf weight = rows_[side].row(channels) + 0.02F * total;
        result.middleRows(side * channels, channels) =
            rows_[side].topRows(channels) * weight.cwiseInverse().asDiagonal();
    }
    const Vector overall = rows_[0].topRows(channels).rowwise().sum() / (own.sum() + kTiny);
    result.middleRows(2 * channels, channels).colwise() = overall;
    result.row(3 * channels) = 2 * own.cwiseQuotient(total);
    result.row(3 * channels + 1) = 2 * own / (own.maxCoeff() + kTiny);
    return result;
}

Matrix Timbre::byKey() const {
    const Index channels = keys_[0].rows() - 1;
    Matrix result(2 * channels + 1, kKeys);
    for (Index side = 0; side < 2; ++side) {
        const Vector sums = keys_[side].rowwise().sum();
        result.middleRows(side * channels, channels).colwise() = sums.head(channels) / (sums[channels] + kFewNotes);
    }
    // A part's range reaches a little beyond the notes that it has played.
    const Eigen::ArrayXf keys = Eigen::ArrayXf::LinSpaced(kKeys, 0, kKeys - 1);
    Eigen::ArrayXf compass = Eigen::ArrayXf::Zero(kKeys);
    for (Index key = 0; key < kKeys; ++key) {
        compass += keys_[0](channels, key) * (-(keys - keys[key]).square() / 8).max(-80).exp();
    }
    result.row(2 * channels) = 3 * (compass / (compass.maxCoeff() + kFewNotes)).sqrt();
    return result;
}

} // namespace unbraid::learned
