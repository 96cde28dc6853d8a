// NMFD, NMF2D, NTF and shifted NTF: one tensor model, with some of its sizes set to 1.
#include "core/factor/shifted.h"

#include "core/factor/update.h"
#include "core/math/gemm.h"
#include "core/separate/fitting/instruments.h"
#include "core/separate/fitting/repaint.h"
#include "core/separate/table.h"

namespace unbraid {
namespace {

constexpr double kLowestAnalysed = 50;
constexpr double kHighestAnalysed = 8000;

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
    const Analysis analysis(job.audio,
                            gridFor(job, 1 + 2 * channels + (wantedPitches > 1 ? 2 * rank : 0),
                                    rank * wantedPitches * delays, wantedPitches > 1 ? 0.186 : 0.093),
                            1, job.task);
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
        startAsInstruments(model, *scale, analysis, job);
    }

    const auto current = [&] {
        Fit fit{.factors = analysis.blankFactors()};
        fit.factors.layers = {layerOf(model, scale ? scale->back : Matrix())};
        fit.factors.layers.front().activations *= level;
        fit.factors.maskExponent = 2;
        fit.factors.binaryMasks = choiceOf(job, "masks") == "binary";
        for (ComponentId k = 0; k < rank; ++k) {
            fit.factors.components.push_back({k, job.recipe.stems[k % job.recipe.stems.size()]});
            if (scale) {
                fit.signatures.push_back(
                    {k, model.pattern(k), model.roll(k), scale->lowest, kRootHertz, scale->binsPerOctave});
            }
        }
        return fit;
    };
    const ShiftedOptions options{choiceOf(job, "cost") == "ls" ? 2.0F : 1.0F, std::max(1.0F, realOf(job, "sharpening")),
                                 combs ? 5 : 0};
    // Only a pattern that began as a comb has a known fundamental.
    const int polish = combs ? integerOf(job, "polish") : 0;
    const double shifting = polish > 0 ? 0.6 : 1;
    const std::vector<double> costs =
        fitShifted(data, model, options, loopFor(job, 60, job.task.part(0, shifting), current));
    Fit fit = current();
    fit.costs = costs;
    groupBlindly(fit.factors, job);
    if (polish > 0) {
        polishInstruments(fit.factors, model, *scale, job, {.iterations = polish, .task = job.task.part(shifting, 1)});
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
        realSetting({"sharpening", Core::tr("Sharpening"), Core::tr("Above 1, it favours one note at a time.")}, 1.3, 1,
                    2),
        integerSetting(
            {"polish", Core::tr("Polish"), Core::tr("Iterations of a finer model of the notes that combs found.")}, 20,
            0, 1000)};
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
                                     {"polish", 0},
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
                                     {"polish", 0},
                                     {"hop", 512}})},
            .fit = paintable<fitTensorAs<true, true>>};
}

} // namespace unbraid
