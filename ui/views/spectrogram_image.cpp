#include "ui/views/spectrogram_image.h"

#include "core/hints/paint_raster.h"
#include "core/math/kernels.h"
#include "core/math/parallel.h"
#include "core/project/mixer.h"
#include "core/project/picture.h"
#include "ui/views/colours.h"

#include <numbers>

namespace unbraid {
namespace {

// Paint is hatched, in pixels, because no sound looks like that.
constexpr Index kHatchPitch = 8;
constexpr Index kHatchWidth = 2;

/// A colour, and how much of it each cell or pixel has.
struct Dye {
    Ink ink;
    Matrix amounts;
};

/// Turns the song's loudness into what the look asks for, and returns its colours. There are none for plain heat.
std::vector<Dye> applyLook(Loudness& view, const Subject& subject) {
    const Project& project = subject.project;
    const Split* split = project.parentOf(subject.currentStem);
    const Look::Shows shows = subject.look.shows;
    if (!split || shows == Look::Shows::Song) {
        return {};
    }
    std::vector<Matrix> shares = sampleShares(project, view.seconds, view.hertz);
    std::vector<Dye> dyes;
    if (shows == Look::Shows::Stems) {
        const std::vector<float> gains = mixerGains(project);
        for (const StemId leaf : project.leaves()) {
            const float brightness = gains[dyes.size()] > 0 ? 1 : 0.3F;
            dyes.push_back({brightness * inkOf(project.stem(leaf)->colour), std::move(shares[dyes.size()])});
        }
    } else if (shows == Look::Shows::CurrentStem) {
        view.magnitudes.array() *= shareOfStem(project, subject.currentStem, shares).array();
        dyes.push_back({inkOf(project.stem(subject.currentStem)->colour),
                        Matrix::Ones(view.magnitudes.rows(), view.magnitudes.cols())});
    } else {
        const Matrix model = split->fit ? sampleModel(split->fit->factors, view.seconds, view.hertz)
                                        : Matrix::Zero(view.magnitudes.rows(), view.magnitudes.cols());
        const Matrix source = view.magnitudes.cwiseProduct(shareOfStem(project, split->source, shares));
        view.magnitudes = shows == Look::Shows::Model ? model : (source - model).cwiseMax(0);
    }
    return dyes;
}

/// The paint of the current split, with a row for each row of pixels.
std::vector<Dye> paintDyes(const Subject& subject, std::span<const double> seconds) {
    const Split* split = subject.project.parentOf(subject.currentStem);
    if (!split || !subject.look.paint) {
        return {};
    }
    const Canvas& canvas = subject.canvas;
    std::vector<double> hertz(static_cast<std::size_t>(canvas.rect.height()));
    for (std::size_t up = 0; up < hertz.size(); ++up) {
        hertz[up] = canvas.hertzAt(canvas.rect.bottom() - up - 0.5);
    }
    std::vector<Matrix> coats = rasterizePaint(split->recipe.hints.paint, split->recipe.stems, seconds, hertz);
    std::vector<Dye> dyes;
    for (std::size_t slot = 0; slot < coats.size(); ++slot) {
        if (coats[slot].size() > 0) {
            dyes.push_back({inkOf(subject.project.stem(split->recipe.stems[slot])->colour), std::move(coats[slot])});
        }
    }
    return dyes;
}

/// The colour of each cell of one column.
void colourCells(std::span<Ink> cells, std::span<const float> levels, const std::vector<Dye>& dyes, Index x) {
    for (Index row = 0; row < std::ssize(cells); ++row) {
        Ink ink = Ink::Zero();
        float total = 1e-12F;
        for (const Dye& dye : dyes) { // By shares of the power, so that the leading stem's colour is not muddied.
            const float weight = dye.amounts(row, x) * dye.amounts(row, x);
            ink += weight * dye.ink;
            total += weight;
        }
        cells[row] = dyes.empty() ? heatOf(levels[row]) : glowOf(ink / total, levels[row]);
    }
}

} // namespace

QImage drawSpectrogram(const Subject& subject, const Sonogram& sonogram, const Task& task) {
    Loudness view = loudnessIn(sonogram, subject.canvas, task);
    const std::vector<Dye> dyes = applyLook(view, subject);
    task.check();
    const std::vector<Dye> paint = paintDyes(subject, view.seconds);
    const Split* split = subject.project.parentOf(subject.currentStem);
    const Matrix lit = split && split->fit && !subject.lit.empty()
                           ? sampleComponents(split->fit->factors, subject.lit, view.seconds, view.hertz)
                           : Matrix();
    const std::vector<RowSpan> spans = rowSpans(view.hertz, subject.canvas);

    Vector gains(view.hertz.size());
    std::ranges::transform(view.hertz, gains.begin(), tiltAt);
    gains *= std::pow(10.0F, subject.look.brightness / 20.0F) / sonogram.peak;
    const float levelsPerNeper = 20 / std::numbers::ln10_v<float> / (64 - subject.look.contrast);

    QImage image(subject.canvas.rect.size().toSize(), QImage::Format_RGB32);
    auto* const pixels = reinterpret_cast<QRgb*>(image.bits());
    parallelRuns(image.width(), 32, [&](Run run) {
        task.check();
        std::vector<Ink> cells(view.hertz.size());
        for (Index x = run.first; x < run.end(); ++x) {
            const std::span<float> levels = values(view.magnitudes, {x, 1});
            auto column = view.magnitudes.col(x).array();
            column *= gains.array();
            kernels::logarithm(levels, levels, 1e-9F);
            column = (1 + levelsPerNeper * column).max(0).min(1);
            colourCells(cells, levels, dyes, x);
            for (Index row = 0; row < lit.rows(); ++row) {
                cells[row] = mixed(cells[row], Ink::Constant(255), lit(row, x) * levels[row]);
            }
            for (Index up = 0; up < std::ssize(spans); ++up) {
                const auto& [first, last, blend] = spans[up];
                Ink ink = blend ? mixed(cells[first], cells[last], *blend)
                                : cells[std::max_element(&levels[first], &levels[last] + 1) - levels.data()];
                const bool onHatch = (x + image.height() - up) % kHatchPitch < kHatchWidth;
                for (const Dye& coat : paint) {
                    ink = mixed(ink, mixed(coat.ink, Ink::Constant(255), 0.4F),
                                (onHatch ? 0.6F : 0.06F) * coat.amounts(up, x));
                }
                pixels[(image.height() - 1 - up) * image.width() + x] = rgbOf(ink);
            }
        }
    });
    return image;
}

} // namespace unbraid
