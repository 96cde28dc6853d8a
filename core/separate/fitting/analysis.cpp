#include "core/separate/fitting/analysis.h"

#include "core/base/error.h"
#include "core/base/memory.h"
#include "core/base/text.h"
#include "core/dsp/resample.h"
#include "core/factor/update.h"
#include "core/math/sample.h"
#include "core/separate/clustering.h"

#include <numeric>

namespace unbraid {

Analysis::Analysis(const Audio& audio, const Grid& cells, float exponent, const Task& task)
    : Analysis(cells, exponent, spectrogram(audio, cells, exponent, task)) {}

Analysis::Analysis(Grid cells, float exponent, Matrix magnitudes)
    : grid(std::move(cells)), power(exponent), data(std::move(magnitudes)) {
    scale = normalize(data);
}

Matrix Analysis::alike(const Audio& other, const Task& task) const {
    const Audio matched = resample(other, grid.rate);
    Grid cells = grid;
    cells.frames = grid.shape.frames(matched.length());
    return Analysis(matched, cells, power, task).data;
}

Grid gridFor(const FitJob& job, double copies, Index components, double windowSeconds) {
    const Audio& audio = job.audio;
    StftShape shape = StftShape::lasting(windowSeconds, audio.rate());
    if (const int window = integerOf(job, "window"); window > 0) {
        shape = {window, window / 4};
    }
    if (const int hop = integerOf(job, "hop"); hop > 0) {
        shape.hop = hop;
    }
    if (shape.window % 2 != 0) {
        throw Error(Core::tr("The setting “window” must be even, not %1.").arg(shape.window));
    }
    if (shape.hop > shape.window / 2) {
        throw Error(Core::tr("The setting “hop” must be at most half the window of %1, not %2.")
                        .arg(shape.window)
                        .arg(shape.hop));
    }
    Grid grid = (choiceOf(job, "detail") == "full" ? Grid::full : Grid::pooled)(audio.rate(), audio.length(), shape);

    const double bytes = sizeof(float) * (copies * grid.rows() + 4.0 * components) * grid.frames;
    const double budget = 0.8 * memoryBytes();
    if (bytes > budget) {
        throw Error(Core::tr("This separation needs about %1 GB of memory, and there are %2 GB. With these settings "
                             "%3 minutes would fit: use a shorter song, a longer hop or pooled bins.")
                        .arg(bytes / 1e9, 0, 'f', 1)
                        .arg(budget / 1e9, 0, 'f', 1)
                        .arg(budget / bytes * audio.seconds() / 60, 0, 'f', 1));
    }
    return grid;
}

Loop loopFor(const FitJob& job, int iterations, Task task, std::function<Fit()> current, double tolerance) {
    const int asked = integerOf(job, "iterations");
    Loop loop{asked > 0 ? asked : iterations, asked > 0 ? 0 : tolerance, std::move(task)};
    if (job.watch && current) {
        loop.watch = [&job, current = std::move(current)](const std::vector<double>& costs) {
            auto fit = std::make_shared<Fit>(current());
            fit->costs = costs;
            job.watch(std::move(fit));
        };
    }
    return loop;
}

Factors plainFactors(const Analysis& analysis, const Nmf& nmf, const std::vector<StemId>& stems) {
    Factors factors = analysis.blankFactors();
    Layer& layer = factors.layers.emplace_back(Layer{nmf.spectra, nmf.activations});
    for (ComponentId id = 0; id < nmf.spectra.cols(); ++id) {
        layer.components.push_back(id);
        factors.components.push_back({id, stems[id]});
    }
    return factors;
}

void addChannelGains(Factors& factors, const Audio& audio, const Task& task) {
    constexpr Index kEnoughFrames = 600;
    if (audio.channels() < 2) {
        return;
    }
    const Index stride = (factors.grid.frames + kEnoughFrames - 1) / kEnoughFrames;
    Grid sparse = factors.grid;
    sparse.shape.hop *= stride;
    sparse.frames = (sparse.frames + stride - 1) / stride;
    std::vector<Matrix> channels;
    channels.reserve(audio.channels());
    for (int c = 0; c < audio.channels(); ++c) {
        channels.emplace_back(spectrogram(audio, sparse, factors.power, task, c) / factors.scale);
    }
    Layer& layer = factors.layers.front();
    layer.channelGains = fitChannelGains(
        channels, {layer.spectra, layer.activations(Eigen::all, Eigen::seqN(0, sparse.frames, stride))});
}

void groupBlindly(Factors& factors, const FitJob& job) {
    const QString name = choiceOf(job, "group-by");
    const ClusterBy by = name == "pan" ? ClusterBy::Pan : name == "shift" ? ClusterBy::Shift : ClusterBy::Timbre;
    const std::vector<int> groups = clusterComponents(summarize(factors), factors.grid, job.recipe.stems.size(), by);
    for (std::size_t k = 0; k < groups.size(); ++k) {
        factors.components[k].stem = job.recipe.stems[groups[k]];
    }
}

Audio joinTakes(const std::vector<Guide>& guides, StemId stem, const Audio& song) {
    Audio joined(song.rate(), 1, song.length());
    for (const Guide& guide : guides) {
        if (guide.stem == stem) {
            const Audio take = resample(guide.audio->mono(), song.rate());
            const Samples offset = std::llround(guide.start * song.rate());
            joined.add(joined.slice({offset, offset + take.length()}), -1, offset);
            joined.add(take, 1, offset);
        }
    }
    return joined;
}

Matrix exampleFrames(const std::vector<Clip>& examples, StemId stem, const Analysis& analysis, Index frames,
                     const Task& task) {
    Matrix all(analysis.grid.rows(), 0);
    for (const Clip& example : examples) {
        if (example.stem == stem) {
            const Matrix own = analysis.alike(*example.audio, task);
            all.conservativeResize(Eigen::NoChange, all.cols() + own.cols());
            all.rightCols(own.cols()) = own;
        }
    }
    return sampleColumns(all, frames);
}

} // namespace unbraid
