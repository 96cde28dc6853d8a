#include "tests/support/registry.h"
#include "tests/support/signals.h"
#include "tests/ui/desk.h"

namespace unbraid::test {

class PlotsTest : public QObject {
    Q_OBJECT

    static QColor colourAt(const Desk& desk, PaintPoint point) {
        auto& plot = desk.part<SongPlot>("spectrogram");
        desk.settle();
        const QPointF pixel = plot.canvas().pixelOf(point);
        const QImage image = plot.grab(QRect(pixel.toPoint() - QPoint(1, 1), QSize(3, 3))).toImage();
        QColor brightest = Qt::black;
        for (int i = 0; i < 9; ++i) {
            brightest = std::max(brightest, image.pixelColor(i % 3, i / 3),
                                 [](const QColor& a, const QColor& b) { return a.value() < b.value(); });
        }
        return brightest;
    }

    static void turnWheel(QWidget& widget, QPointF pixel, int notches, Qt::KeyboardModifiers modifiers = {}) {
        QWheelEvent event(pixel, widget.mapToGlobal(pixel), {}, {0, 120 * notches}, {}, modifiers, Qt::NoScrollPhase,
                          false);
        QCoreApplication::sendEvent(&widget, &event);
    }

private slots:
    void aToneLiesAtItsFrequencyOnBothScalesAndAtEveryResolution() {
        Desk desk(twoTones());
        for (const char* action :
             {"window-usual", "window-long", "logarithmic", "window-short", "zoom-in", "zoom-in"}) {
            desk.trigger(action);
            QVERIFY2(colourAt(desk, {0.5, 3100}).value() > 200, action);
            QVERIFY2(colourAt(desk, {0.5, 1500}).value() < 40, action);
        }
    }

    void aClickInALongSongStaysVisible() {
        Audio song(8000, 1, 8000 * 600);
        song.channel(0)[8000 * 200 + 1234] = 1;
        const Desk desk(song);
        QVERIFY(colourAt(desk, {200.15, 2000}).value() > 200);
        QVERIFY(colourAt(desk, {210, 2000}).value() < 40);
    }

    void eachStemTintsItsSound() {
        Desk desk(twoTones());
        desk.press(Qt::Key_F);
        desk.draw({{1, 100}, {1, 400}});
        desk.trigger("show-paint");
        QVERIFY(std::abs(colourAt(desk, {2, 200}).hue() - QColor(desk.stem("Part").colour).hue()) < 8);
        desk.press(Qt::Key_2);
        desk.trigger("show-current");
        QVERIFY(colourAt(desk, {2, 200}).value() < colourAt(desk, {2, 3100}).value() / 2);
        desk.trigger("show-model");
        const int modelled = colourAt(desk, {2, 3100}).lightness();
        desk.trigger("show-missed");
        QVERIFY(colourAt(desk, {2, 3100}).lightness() < modelled);
    }

    void theWheelZoomsAtThePointerAndTheMiddleButtonPans() {
        Desk desk(twoTones());
        desk.trigger("find-bass");
        desk.settle();
        desk.press(Qt::Key_B);
        auto& plot = desk.part<SongPlot>("spectrogram");
        const QPointF pixel = plot.canvas().pixelOf({3, 1000});
        turnWheel(plot, pixel, 5);
        turnWheel(plot, pixel, 3, Qt::AltModifier);
        const Canvas zoomed = plot.canvas();
        QVERIFY(zoomed.when.begin > 2 && zoomed.lowHertz > 100);
        QVERIFY(QLineF(zoomed.pixelOf({3, 1000}), pixel).length() < 0.5);
        const Canvas below = desk.part<SongPlot>("activations").canvas();
        QCOMPARE(below.xOf(3), zoomed.xOf(3));
        QCOMPARE(desk.part<SongPlot>("spectra").canvas().yOf(1000), zoomed.yOf(1000));

        dragOver(plot, {{pixel, pixel + QPointF(-60, 30)}}, Qt::MiddleButton);
        QVERIFY(QLineF(plot.canvas().pixelOf({3, 1000}), pixel + QPointF(-60, 30)).length() < 2);
        QVERIFY(desk.document.currentSplit()->recipe.hints.paint.empty());
    }

    void theOverviewMovesTheViewAndSetsTheLoop() {
        Desk desk(twoTones());
        auto& overview = desk.part<SongPlot>("overview");
        const auto at = [&](double seconds) {
            return desk.bench.viewport.wholeCanvas(overview.area()).pixelOf({seconds, 500});
        };
        desk.bench.viewport.setExtent(Dimension::Time, {0, 0.25});
        dragOver(overview, {{at(0.5), at(2.5)}});
        QVERIFY(std::abs(overview.canvas().when.begin - 2) < 0.02);
        dragOver(overview, {{at(3), at(1)}}, Qt::LeftButton, Qt::ShiftModifier);
        const TimeRange loop = desk.document.loop().value_or(TimeRange());
        QVERIFY(std::abs(loop.begin - 1) < 0.02 && std::abs(loop.end - 3) < 0.02);
    }

    void drawsSongsOfOneSampleAndOfSilence() {
        for (const Samples length : {1, 20000}) {
            Desk desk(Audio(44100, 2, length));
            desk.trigger("separate");
            QVERIFY(colourAt(desk, {0.6 * desk.bench.viewport.canvas({0, 0, 1, 1}).when.end, 1000}).value() < 40);
            QCOMPARE(energy(desk.soundOf("Part")), 0.0);
        }
    }
};

UNBRAID_TEST(PlotsTest)

} // namespace unbraid::test

#include "plots_test.moc"
