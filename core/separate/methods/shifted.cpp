// NMFD, NMF2D, NTF and shifted NTF: one tensor model, with some of its sizes set to 1.
#include "core/factor/shifted.h"

#include "core/base/tune.h"
#include "core/dsp/comb.h"
#include "core/factor/update.h"
#include "core/math/gemm.h"
#include "core/separate/methods/analysis.h"
#include "core/separate/methods/repaint.h"
#include "core/separate/methods/table.h"
#include "core/separate/methods/stereo.h"
#include "core/separate/methods/ensemble.h"
#include "core/separate/follow/lead.h"
#include "core/dsp/salience.h"
#include "core/dsp/viterbi.h"
#include <numeric>
#include <iostream>

namespace unbraid {
namespace {

constexpr double kLowestAnalysed = 50;
constexpr double kHighestAnalysed = 8000;
constexpr double kRoot = 55; ///< The fundamental of a pattern that is not shifted.

/// Each channel's magnitudes, mapped by `map` unless it is empty, one above the other.
Matrix stackChannels(const FitJob& job, const Analysis& analysis, Index channels, const Matrix& map) {
    const Index rows = map.size() > 0 ? map.rows() : analysis.grid.rows();
    Matrix stack(channels * rows, analysis.grid.frames);
    for (Index c = 0; c < channels; ++c) {
        const Matrix cells = channels > 1
                                 ? Matrix(spectrogram(job.audio, analysis.grid, 1, job.task, c) / analysis.scale)
                                 : analysis.data;
        stack.middleRows(c * rows, rows) = map.size() > 0 ? product(map, cells) : cells;
    }
    return stack;
}

/// Starts each instrument as a harmonic comb: at its own pan if there are several channels, else in its own register.
void startAsInstruments(ShiftedModel& model, const LogFrequency& scale, bool placed) {
    const Index bins = model.patterns.rows();
    Vector comb = Vector::Constant(bins, T(SF, 0.01));
    for (int n = 1; n <= 20; ++n) {
        const double centre = scale.binsPerOctave * std::log2(n * kRoot / scale.lowest);
        comb.array() += (-(Eigen::ArrayXf::LinSpaced(bins, 0, bins - 1) - centre).square() / T(SS, 1.0)).exp() /
                        std::pow(n, T(SO, 1));
    }
    for (Index k = 0; k < model.rank(); ++k) {
        const float place = (k + 0.5F) / model.rank();
        for (Index delay = 0; delay < model.delays; ++delay) {
            model.patterns.col(k * model.delays + delay) = comb * std::pow(0.3F, delay);
        }
        if (placed) {
            model.gains(0, k) = std::sqrt(1 - place);
            model.gains(1, k) = std::sqrt(place);
        } else {
            const Eigen::ArrayXf distance =
                Eigen::ArrayXf::LinSpaced(model.pitches, 0, 1) - (0.5F + T(SG, 0.8) * (place - 0.5F));
            model.activations.middleRows(k * model.pitches, model.pitches).array().colwise() *=
                (-(distance * model.rank() * T(SV, 2)).square()).exp() + 0.01F;
        }
    }
}

/// The model on the grid's rows: a spectrum for each shift that carries any weight.
Layer layerOf(const ShiftedModel& model, const Matrix& back) {
    const Index bins = model.patterns.rows();
    const Index frames = model.activations.cols();
    const Vector weights = model.activations.rowwise().sum();
    std::vector<Index> notes;
    for (Index note = 0; note < weights.size(); ++note) {
        if (weights(note) >= 1e-4F * weights.segment(note - note % model.pitches, model.pitches).maxCoeff()) {
            notes.push_back(note);
        }
    }
    const Index count = std::ssize(notes) * model.delays;
    Layer layer{Matrix::Zero(bins, count), Matrix::Zero(count, frames)};
    for (Index column = 0; column < count; ++column) {
        const Index note = notes[column / model.delays];
        const Index delay = std::min(column % model.delays, frames);
        const Index height = bins - note % model.pitches;
        layer.components.push_back(note / model.pitches);
        layer.spectra.col(column).tail(height) = model.pattern(note / model.pitches).col(delay).head(height);
        layer.activations.row(column).tail(frames - delay) = model.activations.row(note).head(frames - delay);
    }
    if (back.size() > 0) {
        layer.spectra = product(back, layer.spectra);
    }
    if (model.gains.rows() > 1) {
        layer.channelGains = model.gains(Eigen::all, layer.components);
    }
    return layer;
}

Fit fitTensor(const FitJob& job, bool byChannel, bool logarithmic) {
    const Index channels = byChannel ? job.audio.channels() : 1;
    const Index asked = integerOf(job, "components");
    const Index rank = asked > 0 ? asked : std::ssize(job.recipe.stems);
    const Index delays = std::max(1, integerOf(job, "time-shifts"));
    const Index wantedPitches = std::max(1, integerOf(job, "pitch-shifts"));
    const Analysis analysis(job.audio, gridFor(job, 1 + 2 * channels, rank * wantedPitches * delays, T(TW, 0.093)), 1,
                            job.task);
    std::optional<LogFrequency> scale;
    if (logarithmic) {
        scale.emplace(analysis.grid, integerOf(job, "bins-per-octave"), kLowestAnalysed, kHighestAnalysed);
    }
    Matrix data = stackChannels(job, analysis, channels, scale ? scale->forward : Matrix());
    const float level = normalize(data);

    Random random(integerOf(job, "seed"));
    const Index bins = data.rows() / channels;
    const Index pitches = std::min(wantedPitches, bins);
    ShiftedModel model{pitches, delays, random.positive(channels, rank), random.positive(bins, rank * delays),
                       random.positive(rank * pitches, data.cols())};
    const bool combs = choiceOf(job, "init") == "combs";
    if (combs) {
        startAsInstruments(model, *scale, channels > 1);
        if (channels > 1 && T(TPAN, 1)) {
            const auto shares = sharesByPan(job.audio, analysis.grid, model.gains.row(1).cwiseAbs2(), job.task);
            for (Index k = 0; k < rank; ++k) {
                const Matrix sal = pitchSalience(analysis.data.cwiseProduct(shares[k].array().pow(T(TQ, 2)).matrix()), analysis.grid);
                for (Index p = 0; p < pitches; ++p) {
                    const Index i = std::lround(pitches::index(kRoot * std::exp2(double(p) / scale->binsPerOctave)));
                    if (i + 1 < sal.rows())
                    model.activations.row(k * pitches + p) = sal.middleRows(i - 1, 3).colwise().maxCoeff().array().max(0).pow(T(TS, 3)) + 1e-6F;
                }
            }
        }
    }

    const auto current = [&] {
        Fit fit{.factors = analysis.blankFactors()};
        fit.factors.layers = {layerOf(model, scale ? scale->back : Matrix())};
        fit.factors.layers.front().activations *= level;
        fit.factors.maskExponent = T(TE, 2);
        fit.factors.binaryMasks = choiceOf(job, "masks") == "binary";
        for (ComponentId k = 0; k < rank; ++k) {
            fit.factors.components.push_back({k, job.recipe.stems[k % job.recipe.stems.size()]});
            if (scale) {
                fit.signatures.push_back(
                    {k, model.pattern(k), model.roll(k), scale->lowest, kRoot, scale->binsPerOctave});
            }
        }
        return fit;
    };
    const ShiftedOptions options{choiceOf(job, "cost") == "ls" ? 2.0F : 1.0F,
                                 std::max(1.0F, realOf(job, "sharpening")), combs ? int(T(TU, 5)) : 0};
    const std::vector<double> costs = fitShifted(data, model, options, loopFor(job, T(TI, 60), job.task, current));
    Fit fit = current();
    fit.costs = costs;
    groupBlindly(fit.factors, job);
    if (combs && T(PI, 20) > 0) {
        const Analysis fine(job.audio, analysis.grid, T(PP, 1.4), job.task);
        std::vector<StemId> own(rank); std::iota(own.begin(), own.end(), 0);
        Ensemble ensemble(fine, own);
        for (Index k = 0; k < rank; ++k) {
            Matrix act = Matrix::Zero(pitches::kCount, data.cols());
            Matrix roll = model.roll(k);
            if (T(PV, 1)) {
                Matrix sc = roll.array().rowwise() / roll.colwise().sum().array().max(1e-9F);
                const auto path = bestPath(sc, {T(PV1, 0.1), T(PV2, 1.5), 0});
                for (Index t = 0; t < roll.cols(); ++t) { roll.col(t) *= T(PV3, 0.0) / std::max(roll.col(t).maxCoeff(), 1e-9F); roll(path[t], t) = 1; }
            }
            roll.array().rowwise() /= roll.colwise().maxCoeff().array().max(1e-9F).eval();
            for (Index p = 0; p < pitches; ++p) {
                const double c = pitches::index(kRoot * std::exp2(double(p) / scale->binsPerOctave));
                for (Index i = c - 4; i <= c + 5 && i < pitches::kCount; ++i)
                    act.row(i) = act.row(i).cwiseMax(roll.row(p) * float(std::exp(-std::pow((i - c) / 3, 2))));
            }
            act = (act.array() > 0.01F).select(act, 0);
            Lead lead = leadOver(act, fine, random);
            ensemble.add(k, std::move(lead.source), std::vector<int>(lead.notes.size(), k));
            if (T(PF, 0) > 0) { Nmf f = randomStart(fine.data, T(PF, 0), random); f.activations *= 0.01F; ensemble.add(k, {.nmf = f}, std::vector<int>(T(PF, 0), k)); }
        }
        if (channels > 1) {
            Vector pans = model.gains.row(1).array().square() / model.gains.topRows(2).colwise().squaredNorm().array();
            if (T(DBG, 0)) std::cerr << pans.transpose() << " ";
            auto shares = sharesByPan(job.audio, analysis.grid, pans, job.task);
            for (Index k = 0; k < rank; ++k) ensemble.steering(k).claim = shares[k];
        }
        ensemble.fit(T(PU, 0.3), {.iterations = int(T(PI, 20))});
        auto comps = fit.factors.components;
        fit.factors = ensemble.factors({.exponent = T(PE, 1.2), .trust = T(PT, 0.2)});
        fit.factors.components = comps;
        if (channels > 1) addPlaces(fit.factors, job.audio, job.recipe.stems, job.task);
    }
    return fit;
}

template <bool byChannel, bool logarithmic>
Fit fitTensorAs(const FitJob& job) {
    return fitTensor(job, byChannel, logarithmic);
}

Setting componentsSetting(int initial) {
    return integerSetting({"components", Core::tr("Components"), Core::tr("How many sounds to look for.")}, initial, 1,
                          200);
}

Setting costSetting() {
    return choiceSetting({"cost", Core::tr("Cost"), Core::tr("The divergence to minimize.")},
                         {{"kl", Core::tr("Kullback-Leibler")}, {"ls", Core::tr("Least squares")}});
}

Setting masksSetting() {
    return choiceSetting({"masks", Core::tr("Masks"), Core::tr("Binary masks give each cell wholly to one stem.")},
                         {{"soft", Core::tr("Soft")}, {"binary", Core::tr("Binary")}});
}

/// `own`, followed by the settings of every model on the logarithmic scale.
std::vector<Setting> withShiftSettings(std::vector<Setting> own, int delays, const QString& grouping) {
    own.push_back(
        integerSetting({"time-shifts", Core::tr("Time shifts"), Core::tr("Frames in a pattern.")}, delays, 1, 64));
    own.push_back(integerSetting(
        {"bins-per-octave", Core::tr("Bins an octave"), Core::tr("How fine the scale of pitch is.")}, 24, 6, 96));
    own.push_back(masksSetting());
    own.push_back(groupingSetting(grouping));
    return withCommonSettings(std::move(own));
}

std::vector<Setting> instrumentSettings() {
    return {
        automaticSetting(
            {"components", Core::tr("Instruments"), Core::tr("How many. Left automatic, one for each stem.")}, 1, 24),
        integerSetting(
            {"pitch-shifts", Core::tr("Pitch shifts"), Core::tr("The range of the notes, in bins upward from 55 Hz.")},
            108, 1, 500),
        choiceSetting({"init", Core::tr("Start"), Core::tr("Where the patterns begin.")},
                      {{"combs", Core::tr("Harmonic combs")}, {"random", Core::tr("Random")}}),
        realSetting({"sharpening", Core::tr("Sharpening"), Core::tr("Above 1, it favours one note at a time.")}, 1.1, 1,
                    2)};
}

} // namespace

Method nmfdMethod() {
    return {.name = "nmfd",
            .title = Core::tr("NMF deconvolution (NMFD)"),
            .purpose =
                Core::tr("Finds sounds that repeat with their whole decay, such as drum hits and plucked notes."),
            .takes = HintKind::Paint,
            .settings = withShiftSettings({componentsSetting(16), costSetting()}, 8, "timbre"),
            .presets = {paperPreset({{"components", 6}, {"cost", "ls"}, {"time-shifts", 7}, {"masks", "binary"}})},
            .fit = paintable<fitTensorAs<false, true>>};
}

Method nmf2dMethod() {
    std::vector<Setting> own = instrumentSettings();
    own.push_back(costSetting());
    return {.name = "nmf2d",
            .title = Core::tr("2-D deconvolution (NMF2D)"),
            .purpose = Core::tr("Separates a few pitched instruments that play in different registers."),
            .takes = HintKind::Paint,
            .settings = withShiftSettings(own, 1, "timbre"),
            .presets = {paperPreset({{"cost", "ls"},
                                     {"time-shifts", 7},
                                     {"pitch-shifts", 12},
                                     {"components", 2},
                                     {"init", "random"},
                                     {"sharpening", 1.0},
                                     {"masks", "binary"}})},
            .fit = paintable<fitTensorAs<false, true>>};
}

Method ntfMethod() {
    return {.name = "ntf",
            .title = Core::tr("Tensor factorization (NTF)"),
            .purpose = Core::tr("Separates sounds that stand at different places in the stereo field."),
            .takes = HintKind::Paint,
            .settings = withCommonSettings({componentsSetting(40), masksSetting(), groupingSetting("pan")}),
            .presets = {paperPreset({{"detail", "full"}, {"hop", 512}})},
            .fit = paintable<fitTensorAs<true, false>>};
}

Method sntfMethod() {
    return {.name = "sntf",
            .title = Core::tr("Shifted tensor factorization"),
            .purpose = Core::tr("Separates a few pitched instruments by their sound and their stereo place."),
            .takes = HintKind::Paint,
            .settings = withShiftSettings(instrumentSettings(), 1, "pan"),
            .presets = {paperPreset({{"components", 3},
                                     {"time-shifts", 15},
                                     {"pitch-shifts", 7},
                                     {"bins-per-octave", 12},
                                     {"init", "random"},
                                     {"sharpening", 1.0},
                                     {"hop", 512}})},
            .fit = paintable<fitTensorAs<true, true>>};
}

} // namespace unbraid
