#include "core/math/random.h"
#include "core/math/winograd.h"
#include "tests/support/numbers.h"
#include "tests/support/registry.h"

namespace unbraid::test {
namespace {

/// Straight from the sum, of the rectified picture.
Exact convolved(const Matrix& picture, const winograd::Shape& shape, const Matrix& weights, const Vector& bias) {
    Exact out = bias.cast<double>().replicate(1, picture.cols());
    for (Index cell = 0; cell < picture.cols(); ++cell) {
        for (Index tap = 0; tap < 3 * shape.span; ++tap) {
            const Index later = (tap / 3 - shape.span / 2) * shape.dilation;
            const Index frame = cell / shape.rows % shape.frames + later;
            const Index row = cell % shape.rows + tap % 3 - 1;
            if (frame >= 0 && frame < shape.frames && row >= 0 && row < shape.rows) {
                const Exact seen = picture.col(cell + later * shape.rows + tap % 3 - 1).cwiseMax(0).cast<double>();
                out.col(cell) += weights.middleCols(tap * seen.size(), seen.size()).cast<double>().lazyProduct(seen);
            }
        }
    }
    return out;
}

} // namespace

class WinogradTest : public OnEveryInstructionSet {
    Q_OBJECT

private slots:
    void initTestCase_data() { listSets(); }
    void init() { enterSet(); }
    void cleanup() { leaveSet(); }

    void itMatchesTheSumThoughItOverwritesThePicture() {
        constexpr Index kChannels = 16;
        Random random(1);
        for (const winograd::Shape shape :
             {winograd::Shape{1, 4}, {31, 80}, {70, 20, 3, 4}, {3, 8, 3, 4}, {9, 40, 3, 2, 3}, {7, 72, 1, 1, 2}}) {
            Matrix picture = random.positive(kChannels, shape.pictures * shape.frames * shape.rows).array() - 0.4F;
            const Matrix weights = random.positive(kChannels, 3 * shape.span * kChannels).array() - 0.5F;
            const Vector bias = random.positive(kChannels, 1);
            const Exact exact = convolved(picture, shape, weights, bias);
            winograd::convolve({shape, picture.data(), 0, winograd::weightsAtPoints(weights, shape.span), bias,
                                [&](Index frame, std::span<const float> cells) {
                                    std::ranges::copy(cells, &picture(0, frame * shape.rows));
                                }});
            QCOMPARE_LT((picture.cast<double>() - exact).cwiseAbs().maxCoeff<Eigen::PropagateNaN>(), 1e-4);
        }
    }
};

UNBRAID_TEST(WinogradTest)

} // namespace unbraid::test

#include "winograd_test.moc"
