#include "core/project/mixer.h"
#include "core/project/render.h"
#include "tests/support/registry.h"
#include "tests/support/signals.h"
#include "tests/ui/desk.h"
#include "ui/panels/stem_strip.h"

#include <QLineEdit>
#include <QListView>
#include <QSlider>

namespace unbraid::test {

class StemsTest : public QObject {
    Q_OBJECT

    /// Leaves the high tone in "Part", which is current, and the low one in "Rest".
    static void paintHighTone(Desk& desk) {
        desk.press(Qt::Key_F);
        desk.draw({{1, 2000}, {1, 5000}});
        desk.settle();
    }

    static StemStrip& stripAt(const Desk& desk, int row) {
        const auto& list = desk.part<QListView>("stems");
        return dynamic_cast<StemStrip&>(*list.indexWidget(list.model()->index(row, 0)));
    }

private slots:
    void muteSoloAndVolumeReachTheMixer() {
        Desk desk(twoTones());
        paintHighTone(desk);
        desk.press(Qt::Key_M);
        QCOMPARE(mixerGains(desk.project()), (std::vector<float>{0, 1}));
        QTest::mouseClick(stripAt(desk, 0).findChild<QWidget*>("solo"), Qt::LeftButton);
        QCOMPARE(mixerGains(desk.project()), (std::vector<float>{1, 0}));

        const int steps = desk.document.undoStack().count();
        auto& volume = *stripAt(desk, 0).findChild<QSlider*>("volume");
        const QPointF handle(6 + (volume.width() - 12) * 40 / 52.0, volume.height() / 2.0);
        dragOver(volume, {{handle, handle - QPointF(40, 0)}});
        QVERIFY(desk.stem("Part").gain < 0.5F);
        QCOMPARE(desk.document.undoStack().count(), steps + 1);
        desk.press(QKeySequence::Undo);
        QCOMPARE(volume.value(), 0);
        desk.press(Qt::Key_C);
        QVERIFY(desk.bench.transport.comparing());
    }

    void fullerTakesMoreAndCleanerLessWithNoRefit() {
        Desk desk(sum({twoTones(), noise(4, 16000)}));
        paintHighTone(desk);
        const double plain = energy(desk.soundOf("Part"));
        auto* fullness = stripAt(desk, 0).findChild<QSlider*>("fullness");
        QTest::keyClick(fullness, Qt::Key_PageUp);
        QVERIFY(energy(desk.soundOf("Part")) > plain);
        fullness->setValue(fullness->minimum());
        QVERIFY(energy(desk.soundOf("Part")) < plain);
        QVERIFY(!desk.document.fitter().busy());
        QVERIFY(stemsAddUp(desk.project()));
    }

    void aClickPicksAStemAndTypingRenamesIt() {
        Desk desk(twoTones());
        paintHighTone(desk);
        dragOver(stripAt(desk, 1), {{QPointF(80, 16)}});
        QCOMPARE(desk.document.currentStem(), desk.stem("Rest").id);
        desk.press(Qt::Key_F2);
        for (const char key : std::string("bass 1")) { // All but one are shortcuts elsewhere.
            QTest::keyClick(desk.window.windowHandle(), key);
        }
        desk.press(Qt::Key_Return);
        QCOMPARE(desk.document.currentStem(), desk.stem("bass 1").id);
        QVERIFY(!desk.stem("bass 1").soloed);
    }

    void mergingAndDeletingLoseNoSound() {
        Desk desk(twoTones());
        paintHighTone(desk);
        desk.trigger("add-stem");
        desk.draw({{1, 100}, {1, 400}});
        desk.settle();
        auto& merge = desk.part<QMenu>("merge-stem");
        emit merge.aboutToShow();
        merge.actions().front()->trigger();
        QVERIFY(sdr(twoTones(), desk.soundOf("Part")) > 15);
        desk.trigger("delete-stem");
        QCOMPARE(desk.project().leaves(), std::vector{kSongStem});
    }

    void aChangeToAnEarlierSplitRefitsTheLaterOne() {
        Desk desk(twoTones());
        paintHighTone(desk);
        const StemId rest = desk.stem("Rest").id;
        desk.press(Qt::Key_2);
        desk.trigger("split-stem");
        desk.draw({{1, 100}, {1, 400}});
        desk.settle();
        QVERIFY(amplitudeAt(desk.soundOf("Part 2"), 200, {1, 3}) > 0.1);

        const FitPtr earlier = desk.project().splitOf(rest)->fit;
        desk.press(Qt::Key_1);
        desk.draw({{1, 100}, {1, 400}});
        desk.settle();
        QVERIFY(desk.project().splitOf(rest)->fit != earlier && !desk.project().splitOf(rest)->stale);
        QVERIFY(amplitudeAt(desk.soundOf("Part 2"), 200, {1, 3}) < 0.02);
        QVERIFY(stemsAddUp(desk.project()));
    }

    void aHintCanBeTakenBack() {
        Desk desk(twoTones());
        paintHighTone(desk);
        desk.part<QToolButton>("remove-hint").click();
        QVERIFY(!desk.document.currentSplit()->recipe.hints.kinds());
        desk.settle();
        QCOMPARE(energy(desk.soundOf("Part")), 0.0);
    }
};

UNBRAID_TEST(StemsTest)

} // namespace unbraid::test

#include "stems_test.moc"
