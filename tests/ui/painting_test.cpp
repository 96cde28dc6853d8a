#include "core/project/render.h"
#include "tests/support/disk.h"
#include "tests/support/registry.h"
#include "tests/support/signals.h"
#include "tests/ui/desk.h"
#include "ui/commands/selection_commands.h"

namespace unbraid::test {

class PaintingTest : public QObject {
    Q_OBJECT

    /// What a stem gets from the paint alone, as it is heard before any refit.
    static Audio paintedSound(const Desk& desk, const QString& name) {
        Project project = desk.project();
        project.dropFit(kSongStem);
        return renderStem(project, desk.stem(name).id, project.audio().range());
    }

private slots:
    void eachToolTakesWhatItCovers_data() {
        QTest::addColumn<QString>("key");
        QTest::addColumn<QList<QPointF>>("path");
        QTest::addColumn<QString>("taken"); // Low and high in the second second, then low and high in the fourth.
        const auto row = [](const char* tool, const QString& key, const QList<QPointF>& path, const QString& taken) {
            QTest::newRow(tool) << key << path << taken;
        };
        row("brush", "B", {{0.8, 3100}, {2.2, 3100}}, "0100");
        row("box", "X", {{0.8, 120}, {2.2, 400}}, "1000");
        row("time range", "T", {{0.8, 1000}, {2.2, 900}}, "1100");
        row("band", "F", {{0.3, 2000}, {0.4, 5000}}, "0101");
        row("lasso", "A", {{0.8, 2000}, {0.8, 5000}, {2.2, 5000}, {2.2, 2000}}, "0100");
        row("harmonic", "H", {{0.8, 3100}, {2.2, 3100}}, "0100");
    }

    void eachToolTakesWhatItCovers() {
        QFETCH(QString, key);
        QFETCH(QList<QPointF>, path);
        QFETCH(QString, taken);
        Desk desk(twoTones());
        desk.press(key);
        std::vector<PaintPoint> points;
        for (const QPointF point : path) {
            points.push_back({point.x(), point.y()});
        }
        desk.draw(points);
        desk.settle();
        const Audio part = paintedSound(desk, "Part");
        for (int probe = 0; probe < 4; ++probe) {
            const double amplitude =
                amplitudeAt(part, probe % 2 == 0 ? 200 : 3100, probe < 2 ? TimeRange{1, 2} : TimeRange{3, 3.8});
            QVERIFY2(taken[probe] == '1' ? amplitude > 0.16 : amplitude < 0.005,
                     qPrintable(QString("%1: %2").arg(probe).arg(amplitude)));
        }
        QCOMPARE(desk.document.undoStack().count(), 1);
        QVERIFY(stemsAddUp(desk.project()));
    }

    void theSwitchSaysHowFarAStrokeReaches() {
        Desk desk(twoTones());
        QVERIFY(desk.part<QAction>("reach-song").isChecked());
        desk.triggerWithFiles("load-starts", {desk.write("low.wav", sine(200, 4, 22050, 0.2F))});
        desk.settle();
        QVERIFY(desk.part<QAction>("reach-here").isChecked());
        desk.press(Qt::Key_X);
        desk.draw({{0.8, 120}, {1.2, 400}});
        desk.trigger("reach-song");
        desk.draw({{2.8, 120}, {3.2, 400}});
        desk.settle();
        const std::vector<Stroke>& paint = desk.project().splitOf(kSongStem)->recipe.hints.paint;
        QVERIFY(paint.at(0).reach == Reach::Usual && paint.at(1).reach == Reach::Song);
        QVERIFY(desk.part<QAction>("reach-song").isChecked());
    }

    void theHarmonicBrushFindsTheRidgeAndTakesTheOvertones() {
        Desk desk(sum({tune({69}, 4), sine(1100, 4, 22050, 0.1F)}));
        desk.press(Qt::Key_H);
        desk.draw({{0.8, 455}, {2.2, 428}});
        desk.settle();
        const Audio part = paintedSound(desk, "Part");
        QVERIFY(amplitudeAt(part, 3 * 440, {1, 2}) > 0.8 * 0.05);
        QVERIFY(amplitudeAt(part, 1100, {1, 2}) < 0.01);
    }

    void theEraserAndTheStrengthTakePaintBack() {
        Desk desk(twoTones());
        desk.bench.toolbox.setNib({.size = 40, .strength = 50});
        desk.press(Qt::Key_F);
        desk.draw({{1, 2000}, {1, 5000}});
        QVERIFY(std::abs(amplitudeAt(paintedSound(desk, "Part"), 3100, {1, 2}) - 0.1) < 0.01);
        desk.bench.toolbox.setNib({.size = 40});
        desk.press(Qt::Key_E);
        desk.draw({{0.8, 3100}, {2.2, 3100}});
        QVERIFY(amplitudeAt(paintedSound(desk, "Part"), 3100, {1, 2}) < 0.005);
        QVERIFY(amplitudeAt(paintedSound(desk, "Part"), 3100, {3, 3.8}) > 0.09);
    }

    void aFewStrokesTeachTheWholeSong() {
        Desk desk(twoTones());
        desk.press(Qt::Key_X);
        desk.draw({{0.2, 2000}, {1.5, 5000}});
        desk.press(Qt::Key_2);
        desk.draw({{0.2, 100}, {1.5, 400}});
        desk.settle();
        const Audio part = desk.soundOf("Part");
        QVERIFY(amplitudeAt(part, 3100, {3, 3.8}) > 2 * amplitudeAt(part, 200, {3, 3.8}));
    }

    void theStretchInViewIsRefittedAheadOfALongSong() {
        Desk desk(sum({sine(200, 90, 8000, 0.2F), sine(3100, 90, 8000, 0.2F)}));
        desk.bench.viewport.show({{40, 60}});
        std::vector<Project> drafted;
        connect(&desk.document.fitter(), &Fitter::drafted, this, [&] { drafted.push_back(desk.project()); });
        desk.press(Qt::Key_X);
        desk.draw({{41, 2000}, {45, 3900}});
        desk.settle();
        desk.press(Qt::Key_2);
        desk.draw({{41, 100}, {45, 400}});
        desk.settle();

        QCOMPARE_GE(drafted.size(), 2U);
        const auto partOf = [&](const Project& project) {
            return renderStem(project, desk.stem("Part").id, project.audio().range());
        };
        QVERIFY(amplitudeAt(partOf(drafted.front()), 3100, {55, 58}) > 0.1);
        QVERIFY(amplitudeAt(partOf(drafted.front()), 3100, {75, 78}) < 0.001);
        QVERIFY(amplitudeAt(partOf(drafted.back()), 200, {42, 44}) < 0.01);
        QVERIFY(stemsAddUp(drafted.back()));
        QVERIFY(amplitudeAt(desk.soundOf("Part"), 3100, {75, 78}) > 0.1);
        QVERIFY(!desk.document.currentSplit()->draft);
    }

    void escapeDropsAStrokeUnderWay() {
        Desk desk(twoTones());
        desk.press(Qt::Key_B);
        auto& spectrogram = desk.part<SongPlot>("spectrogram");
        QTest::mousePress(&spectrogram, Qt::LeftButton);
        QVERIFY(desk.bench.toolbox.dragging());
        desk.press(Qt::Key_Escape);
        QTest::mouseRelease(&spectrogram, Qt::LeftButton);
        QVERIFY(desk.project().splits().empty());
    }

    void aSelectedPatchIsHeardAloneAndCanBeFilled() {
        Desk desk(twoTones());
        desk.draw({{0.8, 2000}, {2.2, 5000}});
        QVERIFY(desk.document.selection());
        const Audio heard = soundOfPatch(desk.project(), *desk.document.selection())(desk.project().audio().range());
        QVERIFY(amplitudeAt(heard, 3100, {1, 2}) > 0.19);
        QVERIFY(amplitudeAt(heard, 200, {1, 2}) < 0.001);
        desk.trigger("fill-selection");
        QVERIFY(sdr(heard, paintedSound(desk, "Part")) > 60);
    }

    void paintGoesOutToAFileAndComesBack() {
        Desk desk(twoTones());
        desk.press(Qt::Key_X);
        desk.draw({{0.8, 120}, {2.2, 400}});
        const Audio painted = paintedSound(desk, "Part");
        const QString path = desk.folder.filePath("paint.json");
        desk.triggerWithFiles("export-paint", {path});
        desk.trigger("undo");
        desk.triggerWithFiles("import-paint", {path});
        QVERIFY(sdr(painted, paintedSound(desk, "Part")) > 40);

        const Project before = desk.project();
        putBytes(path, R"({"version": 1, "strokes": [{"stem": "a", "tool": "spray", "points": [[0, 100]]}]})");
        desk.triggerWithFiles("import-paint", {path});
        VERIFY_MENTIONS(desk.complaints.value(0), "spray");
        QVERIFY(desk.project() == before);
    }
};

UNBRAID_TEST(PaintingTest)

} // namespace unbraid::test

#include "painting_test.moc"
