#include "core/learned/likeness.h"

#include "core/learned/features.h"
#include "core/learned/melody.h"
#include "core/learned/weights.h"
#include "core/math/gemm.h"
#include "core/math/widen.h"

#include <Eigen/Cholesky>

namespace unbraid::learned {
namespace {

constexpr float kFaintestNote = 0.03F; // A note that is less likely is not looked at.
constexpr float kFewestNotes = 2;      // Half-frames of each side, from which a likeness is learned.
constexpr float kShrinkage = 0.3F;     // Added to each variance, as a part of it.
constexpr float kTemper = 0.7F;        // On the log odds, since a few notes seem more alike than all of the part's are.
constexpr float kDoubt = 1;            // Taken off them, since most notes are the others'.

struct NoteAt {
    Index pitch;
    Index step;
};

std::vector<NoteAt> notesIn(const Matrix& likelihoods) {
    std::vector<NoteAt> notes;
    for (Index n = 0; n < likelihoods.size(); ++n) {
        if (likelihoods(n) > kFaintestNote) {
            notes.push_back({n % kPitches, n / kPitches});
        }
    }
    return notes;
}

/// The mean power of each band's bins.
Matrix binPowersOf(const Heard& heard) {
    return magnitudesOf(heard.loudness.plane(0)).array().square();
}

/// A column a note: what was heard at its key, the log power of each overtone, and 1.
Matrix traitsOf(const Heard& heard, const Matrix& powers, std::span<const NoteAt> notes) {
    constexpr float kSilence = 100; // As a power: 50 dB under the song's level.
    const Index channels = heard.keys.channels();
    Matrix traits = Matrix::Ones(channels + kOvertones + 1, std::ssize(notes));
    for (Index n = 0; const auto [pitch, step] : notes) {
        auto overtones = Eigen::Array<float, kOvertones, 1>::Constant(kSilence).eval();
        const auto pitchOf = [](const Tap& tap) { return tap.overtone / kOvertones; };
        for (const Tap& tap : std::ranges::equal_range(overtoneTaps(), pitch, {}, pitchOf)) {
            overtones[tap.overtone % kOvertones] += tap.weight * powers.row(tap.band).segment<2>(2 * step).sum();
        }
        traits.col(n).head(channels) = heard.keys.frame(step).col(pitch / kStepsPerKey);
        traits.col(n++).segment<kOvertones>(channels) = (overtones / kSilence).log();
    }
    return traits;
}

float weightOf(const Matrix& moments) {
    return moments(moments.size() - 1);
}

/// The weights on a note's traits that give the log odds that it is the stem's.
Vector discriminantOf(const std::array<Matrix, 2>& moments) {
    const Index size = moments[0].rows() - 1;
    Matrix means(size, 2);
    Matrix scatter = Matrix::Zero(size, size);
    for (Index side = 0; const Matrix& sums : moments) {
        const auto mean = means.col(side++) = sums.col(size).head(size) / weightOf(sums);
        scatter += (sums.topLeftCorner(size, size) / weightOf(sums) - mean * mean.transpose()) / 2;
    }
    scatter.diagonal() = (1 + kShrinkage) * scatter.diagonal().array().max(0) + 1e-3F;
    Vector weights(size + 1);
    weights.head(size) = scatter.ldlt().solve(Vector(means.col(0) - means.col(1)));
    weights[size] = -weights.head(size).dot(means.rowwise().mean());
    return weights;
}

} // namespace

Likeness::Likeness() {
    const Index traits = Module("listen.keep_keys")->bias.size() + kOvertones + 1;
    moments_.fill(Matrix::Zero(traits, traits));
}

void Likeness::add(const Heard& heard, const Matrix& notes, const Vector& counted) {
    const Vector steps = counted(Eigen::seqN(0, notes.cols(), 2));
    const FeatureMap families = familyNotes(heard);
    const Matrix anyones = anyonesNotes(families);
    const Matrix others = anyones.array() * (1 - widened(notes, kStepsPerKey - 1).array());
    const Matrix powers = binPowersOf(heard);
    for (Index side = 0; side < 2; ++side) {
        const Matrix weights = (side == 0 ? notes : others) * steps.asDiagonal();
        named_.col(side) += (families.cells.topRows<kInstruments.first>() *
                             (weights.array().square() / anyones.array().max(1e-6F)).matrix().reshaped())
                                .array();
        const std::vector<NoteAt> played = notesIn(weights);
        Matrix traits = traitsOf(heard, powers, played);
        for (Index n = 0; const auto [pitch, step] : played) {
            traits.col(n++) *= weights(pitch, step);
        }
        if (!played.empty()) {
            multiplyAdd(moments_[side], traits, traits.transpose());
        }
    }
    lineWeights_ += weightsAlong(notes, likeliestLine(notes)) * steps;
}

void Likeness::add(const Likeness& other) {
    moments_[0] += other.moments_[0];
    moments_[1] += other.moments_[1];
    lineWeights_ += other.lineWeights_;
    named_ += other.named_;
}

Likeness::Role Likeness::role() const {
    const auto isOnly = [&](Family family) {
        return named_(family, 0) > std::max(named_(family, 1), weightOf(moments_[0]) / 2);
    };
    if (isOnly(Singers)) {
        return Role::OnlySinger;
    }
    if (isOnly(Basses)) {
        return Role::Unfollowed;
    }
    return isOneLine(lineWeights_) ? Role::Line : Role::Chords;
}

Matrix Likeness::weighed(const Heard& heard, const Matrix& notes) const {
    if (std::min(weightOf(moments_[0]), weightOf(moments_[1])) < kFewestNotes) {
        return notes;
    }
    const Matrix sounding = notes.cwiseProduct(anyonesNotes(heard)).cwiseSqrt();
    const std::vector<NoteAt> played = notesIn(sounding);
    const Vector logOdds = traitsOf(heard, binPowersOf(heard), played).transpose() * discriminantOf(moments_);
    Matrix result = Matrix::Zero(kPitches, notes.cols());
    for (Index n = 0; const auto [pitch, step] : played) {
        result(pitch, step) = sounding(pitch, step) * 2 / (1 + std::exp(kDoubt - kTemper * logOdds[n++]));
    }
    return result;
}

} // namespace unbraid::learned
