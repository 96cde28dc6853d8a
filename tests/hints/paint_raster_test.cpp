#include "core/hints/paint_raster.h"
#include "tests/support/registry.h"

#include <QTest>

namespace unbraid::test {
namespace {

constexpr StemId kVoice = 2;
constexpr StemId kRest = 1;
const Stroke kNote{kVoice, PaintTool::Box, {{4, 400}, {5, 500}}};

/// The voice's paint less the rest's, at 450 Hz.
float leadAt(double seconds, const std::vector<Stroke>& paint) {
    const std::vector<Matrix> coats =
        rasterizePaint(paint, std::array{kVoice, kRest}, std::array{seconds}, std::array{450.0});
    return coats[0].sum() - coats[1].sum();
}

} // namespace

class PaintRasterTest : public QObject {
    Q_OBJECT

private slots:
    void aLaterStrokeCoversOneOfAboutItsSize() {
        QCOMPARE(leadAt(4.5, {kNote, {kRest, PaintTool::Box, {{3.5, 350}, {5.5, 600}}}}), -1.0F);
    }

    void aSweepingBoxGoesAroundADetailInEitherOrder() {
        const Stroke sweep{kRest, PaintTool::Box, {{0, 50}, {20, 6400}}};
        for (const std::vector<Stroke>& paint : {std::vector{kNote, sweep}, {sweep, kNote}}) {
            QCOMPARE(leadAt(4.5, paint), 1.0F);
            QCOMPARE(leadAt(6, paint), -1.0F);
        }
    }

    void aTimeRangeOrABrushCoversAnything() {
        QCOMPARE(leadAt(4.5, {kNote, {kRest, PaintTool::Box, {{0, 0}, {20, 22050}}}}), -1.0F);
        QCOMPARE(leadAt(4.5, {kNote, {kRest, PaintTool::Brush, {{0, 450}, {20, 450}, {20, 4000}}}}), -1.0F);
    }

    void anErasedDetailLeavesNoHole() {
        const Stroke eraser{kVoice, PaintTool::Eraser, {{4.5, 450}}};
        QCOMPARE(leadAt(4.5, {kNote, eraser, {kRest, PaintTool::Box, {{0, 50}, {20, 6400}}}}), -1.0F);
    }
};

UNBRAID_TEST(PaintRasterTest)

} // namespace unbraid::test

#include "paint_raster_test.moc"
