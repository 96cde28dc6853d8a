#include "core/learned/layer.h"

#include "core/math/gemm.h"
#include "core/math/kernels.h"
#include "core/math/winograd.h"

#include <algorithm>
#include <limits>

namespace unbraid::learned {
namespace {

constexpr Index kCellsAtOnce = 384; // They fit in the second-level cache with their results.

/// For a layer that sees one cell.
void mixChannels(const Layer& layer, const FeatureMap& in, Input input, FeatureMap& out, bool accumulate) {
    Matrix positive(in.channels(), input == Input::Rectified ? kCellsAtOnce : 0);
    for (Index first = 0; first < in.cells.cols(); first += kCellsAtOnce) {
        const Index count = std::min(kCellsAtOnce, in.cells.cols() - first);
        if (input == Input::Rectified) {
            kernels::atLeast(values(positive, {0, count}), values(in.cells, {first, count}), 0);
        }
        const float* cells = input == Input::Rectified ? positive.data() : &in.cells(0, first);
        multiplyWithBias(out.cells.middleCols(first, count), layer.weights,
                         {cells, in.channels(), count, 1, in.channels()}, layer.bias, accumulate);
    }
}

/// In frames that are padded with zeros, what a cell sees of each frame is consecutive, so the product reads it in
/// place through columns that overlap.
void convolve(const Layer& layer, const FeatureMap& in, Input input, Index dilation, FeatureMap& out) {
    const float least = input == Input::Rectified ? 0 : std::numeric_limits<float>::lowest();
    const Index rows = in.rows();
    if (layer.atPoints.size() > 0 && winograd::suitsRows(rows)) {
        winograd::convolve({.shape = {.frames = in.frames, .rows = rows, .span = layer.frames, .dilation = dilation},
                            .picture = in.cells.data(),
                            .least = least,
                            .weights = layer.atPoints,
                            .bias = layer.bias,
                            .take = [&](Index frame, std::span<const float> cells) {
                                kernels::add(values(out.cells, {frame * rows, rows}), cells);
                            }});
        return;
    }
    const Index height = rows + layer.rows - 1;
    const Index reach = layer.frames / 2 * dilation;
    const Index seen = layer.rows * in.channels();
    const Index step = std::max<Index>(kCellsAtOnce / height, 4 * reach + 1);
    Matrix padded = Matrix::Zero(in.channels(), (step + 2 * reach + 1) * height);
    Matrix sums(out.channels(), step * height);
    for (Index first = 0; first < in.frames; first += step) {
        // The frames that the last step saw are moved up, not read again, since `out` may be `in`.
        const Index count = std::min(step, in.frames - first);
        const Index kept = first > 0 ? 2 * reach : 0;
        padded.leftCols(kept * height) = padded.middleCols(step * height, kept * height);
        for (Index n = kept; n < count + 2 * reach; ++n) {
            const std::span<float> cells = values(padded, {n * height + layer.rows / 2, rows});
            if (const Index source = first + n - reach; source >= 0 && source < in.frames) {
                kernels::atLeast(cells, values(in.cells, {source * rows, rows}), least);
            } else {
                std::ranges::fill(cells, 0.0F);
            }
        }
        for (Index tap = 0; tap < layer.frames; ++tap) {
            const auto weights = layer.weights.middleCols(tap * seen, seen);
            const StridedView cells(&padded(0, tap * dilation * height), seen, count * height, 1, in.channels());
            tap == 0 ? multiplyWithBias(sums.leftCols(count * height), weights, cells, layer.bias)
                     : multiplyAdd(sums.leftCols(count * height), weights, cells);
        }
        for (Index n = 0; n < count; ++n) {
            kernels::add(values(out.cells, {(first + n) * rows, rows}), values(sums, {n * height, rows}));
        }
    }
}

} // namespace

FeatureMap Layer::apply(const FeatureMap& in, Input input) const {
    FeatureMap out{in.frames, Matrix(weights.rows(), in.cells.cols())};
    if (frames * rows == 1) {
        mixChannels(*this, in, input, out, false);
    } else {
        out.cells.setZero();
        convolve(*this, in, input, 1, out);
    }
    return out;
}

void Layer::addTo(FeatureMap& out, const FeatureMap& in, Input input, Index dilation) const {
    if (frames * rows == 1) {
        mixChannels(*this, in, input, out, true);
    } else {
        convolve(*this, in, input, dilation, out);
    }
}

} // namespace unbraid::learned
