#include "core/learned/refine.h"

#include "core/dsp/partials.h"
#include "core/learned/blocks.h"

#include <array>

namespace unbraid::learned {
namespace {

using Reals = Eigen::ArrayXXf;

constexpr std::array kOwnSpreads{1.3F, 2.7F, 5.5F, 13.0F}; // Frames.
constexpr std::array kRestSpreads{2.7F, 6.5F};
constexpr std::array kLongWindows{1024, 2048}; // Samples, in which steady notes beside the line are told from it.
constexpr Index kGuesses = 2 + kOwnSpreads.size() + kRestSpreads.size() + kLongWindows.size();
constexpr Index kDescribingPlanes = 2 * kGuesses + 14;
constexpr std::array<std::array<Index, 3>, 3> kRounds{{{1, 4, 2}, {1, 8, 3}, {1, 4, 2}}}; // Their dilations.
constexpr float kUsualPitch = 0.036F;                                                     // Turns a sample.

/// For each sample. It glides across the rests, so the line must have a note.
Eigen::ArrayXd pitchAlong(const Vector& line, Index spacing, Index samples) {
    Eigen::ArrayXd pitch(std::max(samples, line.size() * spacing));
    Index done = 0;
    for (Index n = 0; n < line.size(); ++n) {
        if (line[n] > 0) {
            const Index from = std::max<Index>(done - 1, 0);
            const double before = done > 0 ? pitch[from] : line[n];
            done = n * spacing + 1;
            pitch.segment(from, done - from).setLinSpaced(before, line[n]);
        }
    }
    pitch.tail(pitch.size() - done).setConstant(pitch[done - 1]);
    return pitch.head(samples);
}

/// The song as a Wiener filter with a longer window divides it.
class LongView {
public:
    LongView(const Vector& mix, int window) : shape_{window, window / 4}, mix_(spectraOf(mix, shape_)) {}

    Vector gainOf(const Vector& part) const {
        const Spectra own = spectraOf(part, shape_);
        const Reals share = own.abs2() / (own.abs2() + (mix_ - own).abs2() + 1e-12F);
        return signalOf(share * mix_ - own, shape_).head(part.size());
    }

private:
    StftShape shape_;
    Spectra mix_;
};

/// What a round is shown of each partial in each frame. It begins with guesses at what the part lacks, each a real and
/// an imaginary plane, which the round then weighs. They are turned so that the part's own phase is 0.
struct Description {
    FeatureMap planes;
    Spectra units; ///< Of the guesses.
};

/// `heard` has the part, the rest, and the gain of each long view.
Description describe(std::span<const Spectra> heard, const Partials& partials, const Eigen::ArrayXf& sung) {
    const Spectra& own = heard[0];
    const Spectra& rest = heard[1];
    const Reals ownPower = blurredInTime(Reals(own.abs2()), 2.3F) + 1e-7F;
    const Reals restPower = blurredInTime(Reals(rest.abs2()), 2.3F) + 1e-7F;
    const Reals share = ownPower / (ownPower + restPower);
    const Reals doubt = (share * restPower).sqrt();
    const Spectra lead = blurredInTime(own, 3.5F);
    const Spectra back = lead.conjugate() * (lead.abs2() + 1e-12F).rsqrt();
    const Spectra byOwn = back * ownPower.rsqrt();
    const Spectra byRest = back * restPower.rsqrt();

    Matrix planes(own.size(), kDescribingPlanes);
    Index filled = 0;
    const auto add = [&](const Reals& plane) { planes.col(filled++) = plane.reshaped().max(-3).min(3); };
    const auto addPair = [&](const Spectra& pair) {
        add(pair.real());
        add(pair.imag());
    };
    addPair(own * byOwn);
    for (const float spread : kOwnSpreads) {
        addPair(blurredInTime(own, spread) * byOwn);
    }
    addPair(rest * byRest);
    for (const float spread : kRestSpreads) {
        addPair(blurredInTime(rest, spread) * byRest);
    }
    for (const Spectra& gain : heard.subspan(2)) {
        addPair(gain * back * doubt.inverse());
    }
    addPair(blurredInTime(turnsOf(own), 1.3F) * (2 / ownPower) - 1.5F);
    addPair(blurredInTime(turnsOf(rest), 1.3F) * (2 / restPower) - 1.5F);
    addPair(blurredInTime(Spectra(own.conjugate() * rest), 2.3F) * (1.5F * (byOwn * byRest.conjugate()).real()));

    const Eigen::ArrayXf& pitch = partials.pitches();
    Eigen::RowVectorXf rise = Eigen::RowVectorXf::Zero(pitch.size());
    rise.tail(pitch.size() - 1) = pitch.tail(pitch.size() - 1) - pitch.head(pitch.size() - 1);
    const Reals slope = 500 * Partials::numbers().matrix() * rise;
    const Reals height = (pitch / kUsualPitch).max(0.1F).log().transpose().replicate(Partials::kCount, 1);
    add(0.25F * ownPower.log() + 2);
    add(0.25F * restPower.log() + 2);
    add(3 * share - 1.5F);
    add(slope);
    add(2 * blurredInTime(slope, 5.5F));
    add(height);
    add(height.colwise() + (Partials::numbers() / 4).log().eval());
    add(sung.transpose().replicate(Partials::kCount, 1));
    return {{partials.frames(), planes.transpose()}, 0.15F * doubt * back.conjugate()};
}

/// The last gate only turns a partial's phase.
Spectra weighed(const Description& description, const FeatureMap& gates) {
    Spectra sums(description.units.rows(), description.units.cols());
    for (Index cell = 0; cell < sums.size(); ++cell) {
        const Eigen::Vector2f sum = Eigen::Matrix<float, 2, kGuesses>::Map(&description.planes.cells(0, cell)) *
                                    gates.cells.col(cell).head<kGuesses>();
        sums(cell) = {sum[0], sum[1] + gates.cells(kGuesses, cell)};
    }
    return sums * description.units;
}

/// The signals are some whole steps long, and the mix has a mean power of about 1.
Vector refined(const Vector& mix, Vector part, const Vector& line, Index spacing, const Task& task) {
    const Partials partials = Partials::following(pitchAlong(line, spacing, mix.size()), part, mix);
    const Eigen::ArrayXf sung = Eigen::ArrayXf::NullaryExpr(partials.frames(), [&](Index frame) {
        const Index nearest = ((2 * frame + 1) * Partials::kStep + spacing) / (2 * spacing);
        return line[std::min(nearest, line.size() - 1)] > 0 ? 1 : 0;
    });
    const std::array views{LongView(mix, kLongWindows[0]), LongView(mix, kLongWindows[1])};
    Matrix sounds(mix.size(), 2 + views.size());
    FeatureMap state;
    for (std::size_t round = 0; round < kRounds.size(); ++round) {
        task.check();
        sounds << part, mix - part, views[0].gainOf(part), views[1].gainOf(part);
        const Description description = describe(partials.analyse(sounds), partials, sung);
        const Module own = Module("refine.rounds") / std::to_string(round);
        if (round == 0) {
            state = (own / "entry")->apply(description.planes);
        } else {
            (own / "entry")->addTo(state, description.planes);
        }
        place(own / "place", state);
        for (int n = 0; const Index dilation : kRounds[round]) {
            residual(own / "body" / std::to_string(n++), state, dilation);
        }
        part += partials.synthesize(weighed(description, (own / "gates")->apply(state, Input::Rectified)));
    }
    return part;
}

} // namespace

Vector correctionOfLine(const Vector& mix, const Vector& part, const Vector& line, Index spacing, const Task& task) {
    const float level = mix.stableNorm() / std::sqrt(static_cast<float>(mix.size()));
    if (line.isZero(0) || !(level > 1e-20F)) {
        return Vector::Zero(mix.size());
    }
    const auto levelled = [&](const Vector& signal) {
        Vector whole = Vector::Zero((signal.size() + Partials::kStep - 1) / Partials::kStep * Partials::kStep);
        whole.head(signal.size()) = signal / level;
        return whole;
    };
    return level * refined(levelled(mix), levelled(part), line, spacing, task).head(part.size()) - part;
}

} // namespace unbraid::learned
