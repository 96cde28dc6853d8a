#include "core/learned/layer.h"

#include "core/math/gemm.h"

#include <algorithm>
#include <limits>

namespace unbraid::learned {
namespace {

constexpr Index kCellsAtOnce = 384; // They fit in the second-level cache with their results.

/// For a layer that sees one cell.
void mixChannels(const Layer& layer, const FeatureMap& in, Input input, FeatureMap& out, bool accumulate) {
    Matrix positive;
    for (Index first = 0; first < in.cells.cols(); first += kCellsAtOnce) {
        const Index count = std::min(kCellsAtOnce, in.cells.cols() - first);
        auto sums = out.cells.middleCols(first, count);
        if (accumulate) {
            sums.colwise() += layer.bias;
        } else {
            sums.colwise() = layer.bias;
        }
        if (input == Input::Rectified) {
            positive = in.cells.middleCols(first, count).cwiseMax(0);
            multiplyAdd(sums, layer.weights, positive);
        } else {
            multiplyAdd(sums, layer.weights, in.cells.middleCols(first, count));
        }
    }
}

/// In frames that are padded with zeros, what a cell sees of each frame is consecutive, so the product reads it in
/// place through columns that overlap.
void convolve(const Layer& layer, const FeatureMap& in, Input input, Index dilation, FeatureMap& out) {
    const float least = input == Input::Rectified ? 0 : std::numeric_limits<float>::lowest();
    const Index rows = in.rows();
    const Index height = rows + layer.rows - 1;
    const Index reach = layer.frames / 2 * dilation;
    const Index seen = layer.rows * in.channels();
    const Index step = std::max<Index>(kCellsAtOnce / height, 4 * reach + 1);
    Matrix padded = Matrix::Zero(in.channels(), (step + 2 * reach + 1) * height);
    Matrix sums(out.channels(), step * height);
    for (Index first = 0; first < in.frames; first += step) {
        const Index count = std::min(step, in.frames - first);
        for (Index n = 0; n < count + 2 * reach; ++n) {
            auto cells = Vector::Map(&padded(0, n * height + layer.rows / 2), rows * in.channels());
            if (const Index source = first + n - reach; source >= 0 && source < in.frames) {
                cells = Vector::Map(&in.cells(0, source * rows), cells.size()).cwiseMax(least);
            } else {
                cells.setZero();
            }
        }
        for (Index tap = 0; tap < layer.frames; ++tap) {
            (tap == 0 ? multiply
                      : multiplyAdd)(sums.leftCols(count * height), layer.weights.middleCols(tap * seen, seen),
                                     {&padded(0, tap * dilation * height), seen, count * height, 1, in.channels()});
        }
        for (Index n = 0; n < count; ++n) {
            out.frame(first + n) += sums.middleCols(n * height, rows).colwise() + layer.bias;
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
