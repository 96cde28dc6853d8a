#include "core/separate/hinted/sections.h"

#include "core/math/parallel.h"
#include "core/separate/fitting/component_ids.h"

#include <set>

namespace unbraid::hinted {
namespace {

using Patch = Patchwork<Section>::Patch;

/// Sheets that agree in all of these become one layer.
struct LayerKey {
    Index owner = 0;
    bool notes = false;
    ComponentId firstOfHome = 0; ///< Of the stem that its components were made for.

    explicit LayerKey(const Section::Sheet& sheet)
        : owner(sheet.owner), notes(!isFree(sheet.components.front())),
          firstOfHome(sheet.components.front() / kIdsPerStem * kIdsPerStem) {}

    auto operator<=>(const LayerKey&) const = default;
};

void padTo(Trim& trim, Index rows, Index frames) {
    constexpr Index kAtOnce = 1024;
    if (trim.cols() < frames) {
        const Trim silence(rows, Spooled<std::uint8_t>(rows * kAtOnce));
        while (trim.cols() < frames) {
            trim.append(silence.part({0, frames - trim.cols()}));
        }
    }
}

/// Fills in the layer's activations and trim, and `baseline` if the sheets have one.
void joinSheets(Layer& layer, Trim& baseline, LayerKey key, std::span<const Patch> patches, Run frames, float scale) {
    const Index height = layer.spectra.rows();
    layer.activations.setZero(layer.spectra.cols(), frames.count);
    for (const Patch& patch : patches) {
        const auto sheet =
            std::ranges::find_if(patch.result->sheets, [&](const auto& s) { return LayerKey(s) == key; });
        if (sheet == patch.result->sheets.end()) {
            continue;
        }
        std::vector<Index> rows;
        for (const ComponentId id : sheet->components) {
            rows.push_back(std::ranges::lower_bound(layer.components, id) - layer.components.begin());
        }
        const Index first = patch.frames.first - frames.first;
        layer.activations(rows, Eigen::seqN(first, patch.frames.count)) =
            patch.result->scale / scale * sheet->activations.part(patch.own()).cells();
        padTo(layer.trim, height, first);
        layer.trim.append(sheet->trim.part(patch.own()));
        if (sheet->baseline.size() > 0) {
            padTo(baseline, height, first);
            baseline.append(sheet->baseline.part(patch.own()));
        }
    }
    padTo(layer.trim, height, frames.count);
    padTo(baseline, height, baseline.size() > 0 ? frames.count : 0);
}

std::vector<FollowedLine> joinLines(std::span<const Patch> patches, Run frames, double step) {
    std::vector<FollowedLine> lines;
    for (const Patch& patch : patches) {
        lines.resize(patch.result->lines.size(), {0, {step, std::vector<float>(frames.count)}});
        for (auto whole = lines.begin(); const auto& [stem, line] : patch.result->lines) {
            whole->stem = stem;
            std::copy_n(line.hertz.begin() + patch.own().first, patch.frames.count,
                        (whole++)->line.hertz.begin() + (patch.frames.first - frames.first));
        }
    }
    return lines;
}

} // namespace

Section sectionOf(Division& division, const Palette& palette, bool started) {
    const Factors factors = division.factors(&palette);
    if (started) {
        division.revertToStarts();
    }
    const Factors baseline = started ? division.factors(&palette) : Factors();
    Section section{.lines = division.lines(), .scale = factors.scale};
    for (std::size_t n = 0; const Index owner : division.owners()) {
        const Layer& layer = factors.layers[n];
        section.sheets.push_back({owner, layer.components, Strip<float>(layer.activations), layer.trim,
                                  started ? baseline.layers[n].trim : Trim()});
        ++n;
    }
    return section;
}

Fit joined(const Patchwork<Section>& sections, Run frames, const Factors& blank, const Palette& palette,
           std::span<const StemId> stems) {
    const std::vector<Patch> patches = sections.over(frames);
    std::map<LayerKey, std::set<ComponentId>> idsByLayer;
    for (const Patch& patch : patches) {
        for (const Section::Sheet& sheet : patch.result->sheets) {
            idsByLayer[LayerKey(sheet)].insert(sheet.components.begin(), sheet.components.end());
        }
    }
    Fit fit{.factors = blank, .lines = joinLines(patches, frames, blank.grid.frameSeconds())};
    Factors& factors = fit.factors;
    factors.grid.frames = frames.count;
    std::vector<LayerKey> keys;
    for (const auto& [key, ids] : idsByLayer) {
        keys.push_back(key);
        Layer& layer = factors.layers.emplace_back(Layer{Matrix(blank.grid.rows(), ids.size())});
        for (const ComponentId id : ids) {
            layer.spectra.col(std::ssize(layer.components)) = palette.spectrumOf(id);
            layer.components.push_back(id);
            if (factors.indexOf(id) < 0) {
                factors.components.push_back({id, *std::ranges::find(stems, key.firstOfHome, firstIdOf)});
            }
        }
    }
    std::vector<Trim> baselines(keys.size());
    parallelFor(std::ssize(keys),
                [&](Index n) { joinSheets(factors.layers[n], baselines[n], keys[n], patches, frames, blank.scale); });
    if (baselines.front().size() > 0) {
        fit.baseline = factors;
        for (std::size_t n = 0; n < keys.size(); ++n) {
            fit.baseline->layers[n].trim = baselines[n];
        }
    }
    return fit;
}

} // namespace unbraid::hinted
