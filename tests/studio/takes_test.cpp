#include "core/media/decode.h"
#include "tests/studio/desk.h"
#include "ui/sound/take_details.h"
#include "ui/sound/verdict.h"

#include <QComboBox>
#include <QDoubleSpinBox>
#include <QPushButton>
#include <QTemporaryDir>
#include <QTreeView>

namespace unbraid::test {

class TakesTest : public QObject {
    Q_OBJECT

    /// A project with two takes for "Sung part", from 0.25 s and from 0.5 s.
    static Project twoTakes() {
        Project project({"Song", share(tune({60, 64, 67, 64}, 0.5))});
        TakePlan plan{.when = TimeRange()};
        plan.stem = addRecording(project, {sine(220, 1, 8000), 0.25, plan.label()});
        addRecording(project, {sine(330, 1, 8000), 0.5, plan.label()});
        return project;
    }

private slots:
    void theVerdictIsInPlainWords_data() {
        QTest::addColumn<double>("seconds");
        QTest::addColumn<float>("peak");
        QTest::addColumn<int>("dropouts");
        QTest::addColumn<bool>("usable");
        QTest::addColumn<QString>("remark");
        QTest::newRow("good") << 1.0 << 0.5F << 0 << true << "";
        QTest::newRow("short") << 0.1 << 0.5F << 0 << false << "nothing to keep";
        QTest::newRow("silent") << 1.0 << 0.0005F << 0 << false << "silent";
        QTest::newRow("quiet") << 1.0 << 0.01F << 0 << true << "very quiet";
        QTest::newRow("clipped") << 1.0 << 1.0F << 0 << true << "clipped";
        QTest::newRow("dropouts") << 1.0 << 0.5F << 3 << true << "dropped out 3 time(s), first near 1:00";
    }

    void theVerdictIsInPlainWords() {
        QFETCH(double, seconds);
        QFETCH(float, peak);
        QFETCH(int, dropouts);
        QFETCH(QString, remark);
        std::vector<double> gaps = {58, 60.1, 62, 64}; // The first is in the count-in.
        gaps.resize(1 + dropouts);
        const Verdict verdict = judgeRecording({sine(200, seconds, 8000, peak), 60}, {.peak = peak, .gaps = gaps});
        QTEST(verdict.usable, "usable");
        QCOMPARE(verdict.remarks.size(), remark.isEmpty() ? 0 : 1);
        VERIFY_MENTIONS(verdict.remarks.join(u' '), remark);
    }

    void aTakeIsRenamedNudgedMovedAndDeletedWithUndo() {
        Desk desk(twoTakes());
        const QWidget& panel = *desk.sound.createTakesPanel(&desk.window);
        const auto takes = [&] { return recordingsOf(desk.document.project()); };
        const std::vector<Recorded> before = takes();
        QCOMPARE(before.at(1).name, "Take 2");
        QCOMPARE(before[1].stem, before[0].stem);

        auto& list = control<QTreeView>(panel, "Takes and examples");
        QCOMPARE(list.currentIndex().row(), 1);
        QVERIFY(list.model()->setData(list.currentIndex(), " Chorus "));
        QCOMPARE(takes()[1].name, "Chorus");

        control<QDoubleSpinBox>(panel, "Start").stepUp();
        control<QDoubleSpinBox>(panel, "Start").stepUp();
        QCOMPARE(*takes()[1].start, 0.52);

        QTest::keyClick(&control<QComboBox>(panel, "Stem"), Qt::Key_End);
        QCOMPARE(takes()[1].stem, desk.idOf("Part"));

        control<QPushButton>(panel, "Delete").click();
        QVERIFY(takes() == std::vector{before[0]});
        QCOMPARE(desk.document.undoStack().count(), 4);
        desk.document.undoStack().setIndex(0);
        QVERIFY(takes() == before);
    }

    void aTakeIsExportedInLineWithTheSong() {
        Desk desk(twoTakes());
        const QTemporaryDir folder;
        desk.sound.createTakesPanel(&desk.window)->findChild<TakeDetails*>()->exportTo(folder.filePath("take.wav"));
        AWAIT(desk.told.contains("Exported"));
        QVERIFY(decodeFile(folder.filePath("take.wav")).audio == sine(330, 1, 8000).slice({-4000, 8000}));
    }

    void aTakeCanBeListenedTo() {
        const VirtualAudio server;
        Desk desk(twoTakes());
        auto& listen = control<QPushButton>(*desk.sound.createTakesPanel(&desk.window), "Listen");
        double farthest = 0;
        connect(&desk.transport, &Transport::positionChanged, [&](double at) { farthest = std::max(farthest, at); });
        listen.click();
        AWAIT(!listen.isChecked());
        QCOMPARE(farthest, 1.5);
        QCOMPARE(desk.transport.position(), 0.0);
    }
};

UNBRAID_TEST(TakesTest)

} // namespace unbraid::test

#include "takes_test.moc"
