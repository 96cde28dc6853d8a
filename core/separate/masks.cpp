#include "core/separate/masks.h"

#include "core/hints/paint_raster.h"
#include "core/math/gemm.h"
#include "core/math/kernels.h"
#include "core/separate/trim.h"

#include <algorithm>

namespace unbraid {
namespace {

/// Adds the part of one layer that belongs to `group` to `model`.
void addLayer(Matrix& model, const Layer& layer, std::span<const Index> frames, const Eigen::MatrixXi& groups,
              Index group, int channel) {
    std::vector<Index> used;
    Matrix activations(layer.spectra.cols(), frames.size());
    for (Index k = 0; k < layer.spectra.cols(); ++k) {
        const float gain = channel >= 0 && channel < layer.channelGains.rows() ? layer.channelGains(channel, k) : 1;
        auto row = activations.row(std::ssize(used));
        for (Index i = 0; i < row.size(); ++i) {
            row(i) = groups(k, i) == group ? gain * layer.activations(k, frames[i]) : 0;
        }
        if (row.maxCoeff() > 0) {
            used.push_back(k);
        }
    }
    if (used.empty()) {
        return;
    }
    Matrix part(model.rows(), model.cols());
    multiply(part, layer.spectra(Eigen::all, used), activations.topRows(std::ssize(used)));
    for (Index i = 0; i < part.cols() && layer.trim.size() > 0; ++i) {
        applyTrim(layer.trim, frames[i], values(part, {i, 1}));
    }
    kernels::add(values(model), values(part));
}

/// The strokes of `now` that `fitted` lacks. Their stems are not compared, because merging stems changes those.
std::vector<Stroke> strokesSince(const std::vector<Stroke>& fitted, const std::vector<Stroke>& now) {
    std::vector<Stroke> fresh;
    auto next = fitted.begin();
    for (const Stroke& stroke : now) {
        const auto same = std::find_if(next, fitted.end(), [&](const Stroke& old) {
            return old.tool == stroke.tool && old.points == stroke.points;
        });
        if (same == fitted.end()) {
            fresh.push_back(stroke);
        } else {
            next = same + 1;
        }
    }
    return fresh;
}

void keepStrongest(std::vector<Matrix>& masks) {
    for (Index cell = 0; cell < masks.front().size(); ++cell) {
        const auto strongest = std::ranges::max_element(masks, {}, [&](const Matrix& mask) { return mask(cell); });
        for (Matrix& mask : masks) {
            mask(cell) = &mask == &*strongest ? 1 : 0;
        }
    }
}

} // namespace

std::vector<Matrix> groupModels(const Factors& factors, std::span<const Index> frames, Index count,
                                const std::function<Index(Index, Index)>& groupAt, int channel) {
    std::vector<Matrix> models(count, Matrix::Zero(factors.grid.rows(), frames.size()));
    for (const Layer& layer : frames.empty() ? std::span<const Layer>() : factors.layers) {
        Eigen::MatrixXi groups(layer.spectra.cols(), frames.size());
        for (Index k = 0; k < groups.rows(); ++k) {
            if (k > 0 && layer.components[k] == layer.components[k - 1]) {
                groups.row(k) = groups.row(k - 1);
                continue;
            }
            const Index component = factors.indexOf(layer.components[k]);
            for (Index i = 0; i < groups.cols(); ++i) {
                groups(k, i) = groupAt(component, frames[i]);
            }
        }
        for (Index group = 0; group < count; ++group) {
            if ((groups.array() == group).any()) {
                addLayer(models[group], layer, frames, groups, group, channel);
            }
        }
    }
    return models;
}

Masker::Masker(const Factors* factors, Grid grid, std::vector<StemId> stems, const Grouping& grouping)
    : factors_(factors), grid_(std::move(grid)), stems_(std::move(stems)), fullness_(stems_.size()) {
    if (factors) {
        for (const Component& component : factors->components) {
            stretches_.push_back(grouping.stretches(component));
        }
    }
}

Masker Masker::forSplit(const Fit* fit, const Recipe& recipe, const Grouping& grouping, const Audio& song) {
    Masker masker(fit ? &fit->factors : nullptr,
                  fit ? fit->factors.grid : Grid::pooled(song.rate(), song.length(), StftShape::usual(song.rate())),
                  recipe.stems, grouping);
    masker.freshPaint_ = fit ? strokesSince(fit->recipe.hints.paint, recipe.hints.paint) : recipe.hints.paint;
    return masker;
}

void Masker::setDraft(Masker draft, Index offset, Run frames) {
    draft_ = std::make_shared<const Masker>(std::move(draft));
    draftOffset_ = offset;
    draftFrames_ = frames;
}

bool Masker::differsByChannel() const {
    return factors_ && std::ranges::any_of(factors_->layers, [](const Layer& l) { return l.channelGains.size() > 0; });
}

std::vector<Matrix> Masker::places() const {
    std::vector<Matrix> places;
    for (const Layer& layer : factors_ ? factors_->layers : std::span<const Layer>()) {
        if (layer.place.size() > 0 && !layer.components.empty()) {
            places.resize(stems_.size(), Eigen::RowVector3f(1, 1, 0).replicate(grid_.rows(), 1));
            places[slotOf(stretches_[factors_->indexOf(layer.components.front())].front().stem)] = layer.place;
        }
    }
    return places;
}

const Retouch* Masker::retouchOf(StemId stem, bool side) const {
    const std::span<const Retouch> all = factors_ ? factors_->retouches : std::span<const Retouch>();
    const auto found = std::ranges::find_if(all, [=](const Retouch& r) { return r.stem == stem && r.side == side; });
    return found == all.end() ? nullptr : &*found;
}

std::vector<Matrix> Masker::masks(std::span<const Index> frames, int channel) const {
    constexpr float kNothing = 1e-30F; // Cells with no model at all go to the last stem.
    std::vector<Matrix> masks = weights(frames, channel);
    masks.back().array() += kNothing;
    if (factors_ && factors_->binaryMasks) {
        keepStrongest(masks);
    }
    Matrix total = masks.front();
    for (const Matrix& mask : std::span(masks).subspan(1)) {
        kernels::add(values(total), values(mask));
    }
    for (Matrix& mask : masks) {
        kernels::divide(values(mask), values(mask), values(total), kNothing);
    }
    layPaintOver(masks, frames);
    layDraftOver(masks, frames, channel);
    return masks;
}

Index Masker::slotOf(StemId stem) const {
    return std::find(stems_.begin(), stems_.end() - 1, stem) - stems_.begin();
}

std::vector<Matrix> Masker::weights(std::span<const Index> frames, int channel) const {
    if (!factors_) {
        return std::vector<Matrix>(stems_.size(), Matrix::Zero(grid_.rows(), frames.size()));
    }
    const auto slotAt = [&](Index component, Index frame) {
        const std::vector<Assignment>& stretches = stretches_[component];
        const double seconds = frame * grid_.frameSeconds();
        return slotOf(std::find_if(stretches.begin(), stretches.end() - 1, [&](const Assignment& stretch) {
                          return seconds < stretch.when.end;
                      })->stem);
    };
    std::vector<Matrix> models = groupModels(*factors_, frames, std::ssize(stems_), slotAt, channel);
    for (std::size_t slot = 0; slot < models.size(); ++slot) {
        kernels::power(values(models[slot]), values(models[slot]), factors_->maskExponent);
        models[slot] *= std::exp2(3 * fullness_[slot]);
    }
    return models;
}

void Masker::layDraftOver(std::vector<Matrix>& masks, std::span<const Index> frames, int channel) const {
    const auto first = std::ranges::lower_bound(frames, draftFrames_.first);
    std::vector<Index> inside(first, std::ranges::lower_bound(frames, draftFrames_.end()));
    if (inside.empty()) {
        return;
    }
    std::ranges::for_each(inside, [&](Index& frame) { frame -= draftOffset_; });
    const std::vector<Matrix> drafted = draft_->masks(inside, channel);
    for (std::size_t slot = 0; slot < masks.size(); ++slot) {
        masks[slot].middleCols(first - frames.begin(), std::ssize(inside)) = drafted[slot];
    }
}

void Masker::layPaintOver(std::vector<Matrix>& masks, std::span<const Index> frames) const {
    if (freshPaint_.empty()) {
        return;
    }
    std::vector<double> seconds(frames.size());
    std::ranges::transform(frames, seconds.begin(), [&](Index frame) { return frame * grid_.frameSeconds(); });
    const std::vector<Matrix> paint = rasterizePaint(freshPaint_, stems_, seconds, grid_.rowHertz());
    Matrix bare = Matrix::Ones(grid_.rows(), frames.size());
    for (const Matrix& coat : paint) {
        if (coat.size() > 0) {
            bare = (bare - coat).cwiseMax(0);
        }
    }
    for (std::size_t slot = 0; slot < masks.size(); ++slot) {
        kernels::multiply(values(masks[slot]), values(masks[slot]), values(bare));
        if (paint[slot].size() > 0) {
            masks[slot] += paint[slot];
        }
    }
}

} // namespace unbraid
