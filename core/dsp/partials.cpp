#include "core/dsp/partials.h"

#include "core/math/gemm.h"

#include <numbers>

namespace unbraid {
namespace {

constexpr float kFullTurn = 2 * std::numbers::pi_v<float>;
constexpr float kHighestPartial = 0.49F; // Turns a sample.

/// A column for each third of a frame. The thirds add up to 1.
const Eigen::ArrayX3f& tapers() {
    constexpr Index kLength = 3 * Partials::kStep;
    static const Eigen::ArrayX3f thirds =
        ((Eigen::ArrayXf::LinSpaced(kLength, 0.5F, kLength - 0.5F) * (kFullTurn / 2 / kLength)).sin().square() / 1.5F)
            .reshaped(Partials::kStep, 3);
    return thirds;
}

/// The real and imaginary parts in turn.
auto realsOf(Spectra& cells) {
    return Eigen::ArrayXXf::Map(reinterpret_cast<float*>(cells.data()), 2 * cells.rows(), cells.cols());
}

/// Turns a sample, at the start of each step, by which the part runs ahead of the partials.
Eigen::ArrayXf leadOver(const Partials& partials, const Matrix& partAndRest) {
    constexpr float kOwnNoise = 0.03F; // Of a partial's power.
    constexpr float kInertia = 8;      // Where the part is faint, the pitch stays.
    const std::vector<Spectra> found = partials.analyse(partAndRest);
    const Spectra turns = turnsOf(found[0]);
    const Eigen::ArrayXXf noise = found[1].abs2() + kOwnNoise * found[0].abs2();
    const Eigen::ArrayXXf weights =
        (turns.abs2().sqrt() / (blurredInTime(noise, 3.5F) + 1e-6F)).colwise() * Partials::numbers();
    return (weights * turns.arg()).colwise().sum() /
           ((weights.colwise() * Partials::numbers()).colwise().sum() + kInertia) / (kFullTurn * Partials::kStep);
}

} // namespace

Partials::Partials(const Eigen::ArrayXd& pitch)
    : pitches_(pitch(Eigen::seqN(kStep / 2, pitch.size() / kStep, kStep)).cast<float>()) {
    Eigen::ArrayXf phases(pitch.size());
    double turns = 0;
    for (Index n = 0; n < pitch.size(); ++n) {
        turns += pitch[n] - (turns > 1 ? 1 : 0);
        phases[n] = kFullTurn * static_cast<float>(turns);
    }
    cosines_ = phases.cos();
    sines_ = phases.sin();
}

Partials Partials::following(Eigen::ArrayXd pitch, const Vector& part, const Vector& mix) {
    constexpr int kPasses = 4;
    Matrix partAndRest(part.size(), 2);
    partAndRest << part, mix - part;
    const Eigen::ArrayXd ramp = Eigen::ArrayXd::LinSpaced(kStep, 0, kStep - 1) / kStep;
    for (int pass = 0; pass < kPasses; ++pass) {
        const Eigen::ArrayXf lead = leadOver(Partials(pitch), partAndRest);
        for (Index step = 0; step < lead.size(); ++step) {
            pitch.segment<kStep>(step * kStep) +=
                lead[step] + ramp * (lead[std::min(step + 1, lead.size() - 1)] - lead[step]);
        }
    }
    return Partials(pitch);
}

void Partials::carriersAt(Index step, Matrix& carriers) const {
    const auto cosine = cosines_.segment<kStep>(step * kStep);
    const auto sine = sines_.segment<kStep>(step * kStep);
    const auto column = [&](Index n) { return carriers.col(n).head<kStep>().array(); };
    column(0) = cosine;
    column(1) = -sine;
    for (Index n = 2; n < 2 * kCount; n += 2) {
        column(n) = column(n - 2) * cosine + column(n - 1) * sine;
        column(n + 1) = column(n - 1) * cosine - column(n - 2) * sine;
    }
}

Spectra Partials::audible(Spectra amplitudes) const {
    for (Index frame = 0; frame < frames(); ++frame) {
        amplitudes.col(frame) = (pitches_[frame] * numbers() < kHighestPartial).select(amplitudes.col(frame), 0);
    }
    return amplitudes;
}

std::vector<Spectra> Partials::analyse(const Matrix& sounds) const {
    std::vector<Spectra> found(sounds.cols(), Spectra::Zero(kCount, frames() + 2)); // A spare frame at each end.
    Matrix carriers(kStep, 2 * kCount);
    Matrix tapered = Matrix::Zero((3 * sounds.cols() + 15) / 16 * 16, kStep); // Whole vectors, for the product.
    Matrix sums(tapered.rows(), 2 * kCount);
    for (Index step = 0; step < frames(); ++step) {
        carriersAt(step, carriers);
        for (Index n = 0; n < sounds.cols(); ++n) {
            tapered.middleRows<3>(3 * n) =
                (tapers().colwise() * sounds.col(n).segment<kStep>(step * kStep).array()).transpose();
        }
        multiply(sums, tapered, carriers);
        for (Index row = 0; row < 3 * sounds.cols(); ++row) {
            realsOf(found[row / 3]).col(step + 2 - row % 3) += sums.row(row).array();
        }
    }
    for (Spectra& amplitudes : found) {
        amplitudes = audible(amplitudes.middleCols(1, frames()) * (2.0F / kStep));
    }
    return found;
}

Vector Partials::synthesize(const Spectra& amplitudes) const {
    Spectra padded = Spectra::Zero(kCount, frames() + 2);
    padded.middleCols(1, frames()) = audible(amplitudes);
    Vector signal(frames() * kStep);
    Matrix carriers(kStep, 2 * kCount);
    Matrix waves(kStep, 3);
    for (Index step = 0; step < frames(); ++step) {
        carriersAt(step, carriers);
        multiply(waves, carriers, realsOf(padded).middleCols<3>(step));
        signal.segment<kStep>(step * kStep) = (waves.array() * tapers().rowwise().reverse()).rowwise().sum();
    }
    return signal;
}

Eigen::ArrayXXf blurredInTime(const Eigen::ArrayXXf& cells, float spread) {
    const auto reach = static_cast<Index>(std::ceil(2.5F * spread));
    Vector bell = (-0.5F * (Eigen::ArrayXf::LinSpaced(2 * reach + 1, -reach, reach) / spread).square()).exp();
    bell /= bell.sum();
    Matrix padded = Matrix::Zero(cells.rows(), cells.cols() + 2 * reach);
    padded.middleCols(reach, cells.cols()) = cells;
    // A few frames at a time are the padded ones around them times a banded matrix.
    constexpr Index kAtOnce = 24;
    Matrix banded = Matrix::Zero(kAtOnce + 2 * reach, kAtOnce);
    for (Index n = 0; n < kAtOnce; ++n) {
        banded.col(n).segment(n, bell.size()) = bell;
    }
    Matrix result(cells.rows(), cells.cols());
    for (Index first = 0; first < cells.cols(); first += kAtOnce) {
        const Index count = std::min(kAtOnce, cells.cols() - first);
        multiply(result.middleCols(first, count), padded.middleCols(first, count + 2 * reach),
                 banded.topLeftCorner(count + 2 * reach, count));
    }
    return result;
}

Spectra blurredInTime(const Spectra& cells, float spread) {
    Spectra result = cells;
    realsOf(result) = blurredInTime(Eigen::ArrayXXf(realsOf(result)), spread);
    return result;
}

Spectra turnsOf(const Spectra& amplitudes) {
    Spectra turns = Spectra::Zero(amplitudes.rows(), amplitudes.cols());
    const Index count = amplitudes.cols() - 1;
    turns.rightCols(count) = amplitudes.rightCols(count) * amplitudes.leftCols(count).conjugate();
    return turns;
}

} // namespace unbraid
