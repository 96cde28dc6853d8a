#include "core/separate/interim/layer.h"

#include "core/base/error.h"
#include "core/math/gemm.h"

#include <algorithm>
#include <limits>

namespace unbraid::interim {
namespace {

constexpr Index kFormat = 0x5501;
constexpr Index kCellsAtOnce = 192; // Their patches fit in the second-level cache.

Index strideOf(Index size) {
    return size == 2 ? 2 : 1;
}

/// Copies what each cell of one output frame sees into a column of `patches`.
void gather(const Layer& layer, const FeatureMap& in, Input input, Index frame, MatrixRef patches) {
    const float least = input == Input::Rectified ? 0 : std::numeric_limits<float>::lowest();
    const Index channels = in.channels();
    const Index rows = in.rows();
    for (Index tap = 0; tap < layer.frames; ++tap) {
        auto seen = patches.middleRows(tap * layer.rows * channels, layer.rows * channels);
        const Index source = frame * strideOf(layer.frames) + (tap - (layer.frames - 1) / 2) * layer.dilation;
        if (source < 0 || source >= in.frames) {
            seen.setZero();
            continue;
        }
        for (Index row = 0; row < patches.cols(); ++row) {
            const Index lowest = row * strideOf(layer.rows) - (layer.rows - 1) / 2;
            const Index first = std::max<Index>(lowest, 0);
            const Index count = std::min(lowest + layer.rows, rows) - first;
            if (count < layer.rows) {
                seen.col(row).setZero();
            }
            Vector::Map(&seen((first - lowest) * channels, row), count * channels) =
                Vector::Map(&in.cells(0, source * rows + first), count * channels).cwiseMax(least);
        }
    }
}

/// For a layer that keeps the shape. In frames that are padded with zeros, what a cell sees of each frame is
/// consecutive, so the product reads it in place through columns that overlap.
void convolveInPlace(const Layer& layer, const FeatureMap& in, Input input, FeatureMap& out, bool accumulate) {
    const float least = input == Input::Rectified ? 0 : std::numeric_limits<float>::lowest();
    const Index rows = in.rows();
    const Index height = rows + layer.rows - 1;
    const Index reach = (layer.frames - 1) / 2 * layer.dilation;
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
            (tap == 0 ? multiply : multiplyAdd)(
                sums.leftCols(count * height), layer.weights.middleCols(tap * seen, seen),
                {&padded(0, tap * layer.dilation * height), seen, count * height, 1, in.channels()});
        }
        for (Index n = 0; n < count; ++n) {
            auto cells = out.cells.middleCols((first + n) * rows, rows);
            if (accumulate) {
                cells += sums.middleCols(n * height, rows).colwise() + layer.bias;
            } else {
                cells = sums.middleCols(n * height, rows).colwise() + layer.bias;
            }
        }
    }
}

void convolve(const Layer& layer, const FeatureMap& in, Input input, FeatureMap& out, bool accumulate) {
    eigen_assert(layer.weights.cols() == layer.frames * layer.rows * in.channels());
    if (layer.frames % 2 == 1 && layer.rows % 2 == 1) {
        convolveInPlace(layer, in, input, out, accumulate);
        return;
    }
    const Index rows = out.rows();
    const Index step = std::max<Index>(kCellsAtOnce / rows, 1);
    Matrix patches(layer.weights.cols(), step * rows);
    for (Index first = 0; first < out.frames; first += step) {
        const Index count = std::min(step, out.frames - first);
        for (Index frame = 0; frame < count; ++frame) {
            gather(layer, in, input, first + frame, patches.middleCols(frame * rows, rows));
        }
        auto sums = out.cells.middleCols(first * rows, count * rows);
        if (accumulate) {
            sums.colwise() += layer.bias;
        } else {
            sums.colwise() = layer.bias;
        }
        multiplyAdd(sums, layer.weights, patches.leftCols(count * rows));
    }
}

/// Hands out the 16-bit words of a weight file.
class WordReader {
public:
    explicit WordReader(std::span<const std::uint64_t> file) : file_(file) {}

    std::uint16_t next() {
        if (read_ / 4 >= file_.size()) {
            throw Error("The built-in weights are cut short.");
        }
        const std::size_t place = read_++;
        return static_cast<std::uint16_t>(file_[place / 4] >> (48 - 16 * (place % 4)));
    }

    Matrix halves(Index rows, Index columns) {
        Matrix result(rows, columns);
        for (float& value : values(result)) {
            value = Eigen::numext::bit_cast<Eigen::half>(next());
        }
        return result;
    }

private:
    std::span<const std::uint64_t> file_;
    std::size_t read_ = 0;
};

} // namespace

FeatureMap Layer::apply(const FeatureMap& in, Input input) const {
    FeatureMap out{in.frames / strideOf(frames)};
    out.cells.resize(weights.rows(), out.frames * (in.rows() / strideOf(rows)));
    convolve(*this, in, input, out, false);
    return out;
}

void Layer::addTo(FeatureMap& out, const FeatureMap& in, Input input) const {
    convolve(*this, in, input, out, true);
}

std::vector<Layer> readLayers(std::span<const std::uint64_t> file) {
    WordReader words(file);
    if (words.next() != kFormat) {
        throw Error("The built-in weights are in an unknown format.");
    }
    std::vector<Layer> layers(words.next());
    for (Layer& layer : layers) {
        const Index outputs = words.next();
        const Index inputs = words.next();
        layer.frames = words.next();
        layer.rows = words.next();
        layer.dilation = words.next();
        layer.weights = words.halves(outputs, layer.frames * layer.rows * inputs);
        layer.bias = words.halves(outputs, 1);
    }
    return layers;
}

} // namespace unbraid::interim
