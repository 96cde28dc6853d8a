#include "core/separate/interim/network.h"

#include "core/math/gemm.h"

namespace unbraid::interim {
namespace {

/// The blocks of the network. Each takes the next layers, so they must be called in the order of the weight file.
class Blocks {
public:
    explicit Blocks(std::span<const Layer> layers) : layers_(layers) {}

    FeatureMap convolve(const FeatureMap& x, Input input) { return next().apply(x, input); }

    void residual(FeatureMap& x) { next().addTo(x, FeatureMap(x), Input::Rectified); }

    /// Lets every row hear every other, with the same weights for all channels.
    void across(FeatureMap& x) {
        const Layer& layer = next();
        Matrix rectified;
        for (Index frame = 0; frame < x.frames; ++frame) {
            auto cells = x.cells.middleCols(frame * x.rows(), x.rows());
            rectified = cells.cwiseMax(0);
            cells.rowwise() += layer.bias.transpose();
            multiplyAdd(cells, rectified, layer.weights.transpose());
        }
    }

    /// Sums up each frame in one vector, follows that through time, and hands it back to every row.
    void whole(FeatureMap& x) {
        constexpr int kDepth = 3;
        FeatureMap summary = convolve(x, Input::Rectified);
        summary.refold(1);
        summary = convolve(summary, Input::Plain);
        for (int n = 0; n < kDepth; ++n) {
            residual(summary);
        }
        summary = convolve(summary, Input::Rectified);
        summary.refold(x.rows());
        next().addTo(x, summary, Input::Plain);
    }

    /// Adds `coarse` to `fine`, which has twice the rows, and as many frames or twice as many.
    void up(FeatureMap& fine, const FeatureMap& coarse) {
        const FeatureMap spread = convolve(coarse, Input::Rectified);
        const Index ratio = fine.frames / coarse.frames;
        const Index pair = 2 * fine.channels();
        for (Index frame = 0; frame < fine.frames; ++frame) {
            Matrix::Map(&fine.cells(0, frame * fine.rows()), pair, coarse.rows()) +=
                spread.cells.block(frame % ratio * pair, frame / ratio * coarse.rows(), pair, coarse.rows());
        }
    }

private:
    const Layer& next() { return layers_[used_++]; }

    std::span<const Layer> layers_;
    std::size_t used_ = 0;
};

} // namespace

FeatureMap runNetwork(std::span<const Layer> layers, FeatureMap planes) {
    Blocks blocks(layers);
    const Index bands = planes.rows();
    planes.refold(bands / 2);
    FeatureMap fine = blocks.convolve(planes, Input::Plain);
    fine.cells = fine.cells.cwiseMax(0);

    FeatureMap middle = blocks.convolve(fine, Input::Plain);
    blocks.residual(middle);
    blocks.across(middle);
    FeatureMap coarse = blocks.convolve(middle, Input::Plain);
    blocks.residual(coarse);
    blocks.across(coarse);
    FeatureMap bottom = blocks.convolve(coarse, Input::Plain);
    blocks.residual(bottom);
    blocks.whole(bottom);

    blocks.up(coarse, bottom);
    blocks.residual(coarse);
    blocks.up(middle, coarse);
    blocks.residual(middle);
    blocks.up(fine, middle);
    fine = blocks.convolve(fine, Input::Rectified);
    FeatureMap logits = blocks.convolve(fine, Input::Rectified);
    logits.refold(bands);
    return logits;
}

} // namespace unbraid::interim
