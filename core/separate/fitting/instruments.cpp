#include "core/separate/fitting/instruments.h"

#include "core/dsp/salience.h"
#include "core/separate/fitting/ensemble.h"
#include "core/separate/fitting/lead.h"
#include "core/separate/fitting/stereo.h"

#include <numeric>

namespace unbraid {
namespace {

/// The index into the `pitches` that a shift stands for.
double pitchOfShift(Index shift, const LogFrequency& scale) {
    return pitches::index(kRootHertz) + 12.0 * pitches::kPerSemitone * shift / scale.binsPerOctave;
}

Vector logarithmicComb(const LogFrequency& scale, Index bins) {
    Vector comb = Vector::Constant(bins, 0.01F);
    for (int n = 1; n <= 20; ++n) {
        const double centre = scale.binsPerOctave * std::log2(n * kRootHertz / scale.lowest);
        comb.array() += (-(Eigen::ArrayXf::LinSpaced(bins, 0, bins - 1) - centre).square()).exp() / std::sqrt(n);
    }
    return comb;
}

void startInRegisters(ShiftedModel& model) {
    model.gains.setOnes();
    for (Index k = 0; k < model.rank(); ++k) {
        const float centre = 0.1F + 0.8F * (k + 0.5F) / model.rank();
        const Eigen::ArrayXf distance = 2 * model.rank() * (Eigen::ArrayXf::LinSpaced(model.pitches, 0, 1) - centre);
        model.activations.middleRows(k * model.pitches, model.pitches).array().colwise() *=
            (-distance.square()).exp() + 0.01F;
    }
}

/// Each instrument starts with the pitches that stand out at its place.
void startAtPans(ShiftedModel& model, const Vector& pans, const Matrix& balance, const LogFrequency& scale,
                 const Analysis& analysis) {
    const std::vector<Matrix> shares = sharesByPan(balance, pans);
    for (Index k = 0; k < model.rank(); ++k) {
        model.gains(0, k) = std::sqrt(1.01F - pans(k));
        model.gains(1, k) = std::sqrt(0.01F + pans(k));
        const Matrix salience = pitchSalience(analysis.data.cwiseProduct(shares[k].cwiseAbs2()), analysis.grid);
        for (Index shift = 0; shift < model.pitches; ++shift) {
            const Index row = std::min<Index>(std::lround(pitchOfShift(shift, scale)), salience.rows() - 2);
            model.activations.row(k * model.pitches + shift) =
                salience.middleRows(row - 1, 3).colwise().maxCoeff().array().max(0).cube() + 1e-6F;
        }
    }
}

/// A piano roll on the scale of the `pitches`, with each frame's strongest note at 1 and faint ones left out.
Matrix onFinePitches(Matrix roll, const LogFrequency& scale) {
    constexpr double kWidth = 3;
    roll.array().rowwise() /= roll.colwise().maxCoeff().array().max(1e-9F).eval();
    Matrix fine = Matrix::Zero(pitches::kCount, roll.cols());
    for (Index shift = 0; shift < roll.rows(); ++shift) {
        const double centre = pitchOfShift(shift, scale);
        for (Index row = centre - 4; row <= centre + 5 && row < pitches::kCount; ++row) {
            const float weight = std::exp(-std::pow((row - centre) / kWidth, 2));
            fine.row(row) = fine.row(row).cwiseMax(weight * roll.row(shift));
        }
    }
    return (fine.array() > 0.01F).select(fine, 0);
}

} // namespace

void startAsInstruments(ShiftedModel& model, const LogFrequency& scale, const Analysis& analysis, const FitJob& job) {
    const Vector comb = logarithmicComb(scale, model.patterns.rows());
    for (Index column = 0; column < model.patterns.cols(); ++column) {
        model.patterns.col(column) = comb * std::pow(0.3F, column % model.delays);
    }
    if (model.gains.rows() > 1) {
        const Matrix balance = balanceOf(job.audio, analysis.grid, job.task);
        if (const Vector pans = findPans(balance, analysis.data, model.rank()); pans.size() == model.rank()) {
            startAtPans(model, pans, balance, scale, analysis);
            return;
        }
    }
    startInRegisters(model);
}

void polishInstruments(Factors& factors, const ShiftedModel& model, const LogFrequency& scale, const FitJob& job,
                       const Loop& loop) {
    const Analysis analysis(job.audio, factors.grid, 1.4F, loop.task);
    std::vector<StemId> instruments(model.rank()); // Each owns its part of the model, whatever stem it is in.
    std::iota(instruments.begin(), instruments.end(), 0);
    Ensemble ensemble(analysis, instruments);
    Random random(integerOf(job, "seed"));
    for (const int k : instruments) {
        Lead lead = leadOver(onFinePitches(model.roll(k), scale), analysis, random);
        if (lead.notes.empty()) {
            return;
        }
        ensemble.add(k, std::move(lead.source), std::vector<ComponentId>(lead.notes.size(), k));
    }
    const bool placed = model.gains.rows() > 1;
    if (placed) {
        const Vector pans =
            model.gains.row(1).array().square() / model.gains.topRows(2).colwise().squaredNorm().array().max(1e-20F);
        if (pans.maxCoeff() - pans.minCoeff() > kDistinctPans) {
            std::vector<Matrix> shares = sharesByPan(balanceOf(job.audio, analysis.grid, loop.task), pans);
            for (const int k : instruments) {
                ensemble.steering(k).claim = std::move(shares[k]);
            }
        }
    }
    ensemble.fit(0.3F, loop);

    Factors polished = ensemble.factors(
        {.exponent = 1.2F, .trust = Matrix::Constant(std::ssize(instruments), analysis.grid.frames, 0.2F)});
    polished.components = factors.components;
    polished.binaryMasks = factors.binaryMasks;
    if (placed && job.audio.channels() == 2) {
        addPlaces(polished, job.audio, job.recipe.stems, loop.task);
    } else if (placed) {
        for (const int k : instruments) {
            Layer& layer = polished.layers[k];
            layer.channelGains = model.gains(Eigen::all, layer.components).array().pow(analysis.power);
        }
    }
    factors = std::move(polished);
}

} // namespace unbraid
