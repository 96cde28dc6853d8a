#include "core/media/decode.h"
#include "tests/support/disk.h"
#include "tests/support/registry.h"
#include "tests/support/signals.h"
#include "tests/ui/desk.h"
#include "ui/queue/queue_dialog.h"

#include <QComboBox>
#include <QPushButton>
#include <QSettings>

namespace unbraid::test {

class QueueTest : public QObject {
    Q_OBJECT

    static QString resultOf(const SongQueue& queue, int row) {
        return queue.index(row, SongQueue::ResultColumn).data().toString();
    }

    static void runAll(const Desk& desk) {
        const SongQueue& queue = desk.part<QueueDialog>().queue();
        QTRY_VERIFY_WITH_TIMEOUT(!queue.busy(), 120000);
        desk.part<QPushButton>("start-queue").click();
        QTRY_VERIFY_WITH_TIMEOUT(!queue.busy(), 300000);
    }

private slots:
    void cleanup() { QSettings().clear(); }

    void aBadFileDoesNotStopTheOthers() {
        Desk desk;
        QSettings().setValue("files/exportFolder", desk.folder.filePath("out"));
        QSettings().setValue("files/exportFormat", "flac");
        QDir().mkpath(desk.folder.filePath("album/live"));
        desk.write("album/1.wav", twoTones());
        putBytes(desk.folder.filePath("album/2.wav"), "These are not samples.");
        desk.write("album/live/1.wav", sine(300, 1, 16000));
        desk.drop({desk.folder.filePath("album")});
        const SongQueue& queue = desk.part<QueueDialog>().queue();
        runAll(desk);
        QCOMPARE(queue.rowCount(), 3);
        VERIFY_MENTIONS(resultOf(queue, 0), "Wrote 1 file");
        VERIFY_MENTIONS(resultOf(queue, 1), "2.wav");
        QCOMPARE(decodeFile(desk.folder.filePath("out/1 - karaoke.flac")).audio.seconds(), 4.0);
        QCOMPARE(decodeFile(desk.folder.filePath("out/live/1 - karaoke.flac")).audio.seconds(), 1.0);
        QVERIFY(desk.project().empty());

        desk.part<QueueDialog>().findChild<QComboBox*>()->setCurrentIndex(1);
        runAll(desk);
        VERIFY_MENTIONS(resultOf(queue, 2), "Wrote 4 file");
    }

    void cancelLeavesNoFileAndStartTakesItUpAgain() {
        Desk desk(twoTones());
        QSettings().setValue("files/exportFolder", desk.folder.filePath("out"));
        desk.drop({desk.write("one.wav", noise(20, 16000)), desk.write("two.wav", twoTones())});
        const SongQueue& queue = desk.part<QueueDialog>().queue();
        QTRY_VERIFY_WITH_TIMEOUT(!queue.busy(), 120000);
        desk.part<QPushButton>("start-queue").click();
        desk.part<QPushButton>("cancel-queue").click();
        QCOMPARE(resultOf(queue, 0) + resultOf(queue, 1), "Cancelled.Waiting");
        QVERIFY(!QFile::exists(desk.folder.filePath("out/two - karaoke.mp3")));
        runAll(desk);
        QCOMPARE(queue.countDone(), 2);
        QVERIFY(desk.project().splits().empty());
    }
};

UNBRAID_TEST(QueueTest)

} // namespace unbraid::test

#include "queue_test.moc"
