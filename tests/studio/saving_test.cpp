#include "core/base/paths.h"
#include "core/media/writer.h"
#include "core/project/project_file.h"
#include "core/project/render.h"
#include "tests/studio/desk.h"

#include <QApplication>
#include <QDropEvent>
#include <QInputDialog>
#include <QMenu>
#include <QMimeData>
#include <QSettings>
#include <QTemporaryDir>

namespace unbraid::test {

class SavingTest : public QObject {
    Q_OBJECT

    const Project project_ = paintedProject();
    std::optional<QTemporaryDir> folder_;
    QString path_;

private slots:
    void init() {
        QSettings().clear();
        path_ = folder_.emplace().filePath("Füße & [*].unbraid");
    }

    void aSavedProjectOpensFromTheRecentFilesWithNoRefit() {
        Desk first(project_);
        first.rename("Low", "Bass");
        QVERIFY(first.window.isWindowModified());
        first.files.saveTo(path_);
        QVERIFY(first.settle());
        QVERIFY(!first.window.isWindowModified());

        Desk second;
        bool refitted = false;
        connect(&second.document.fitter(), &Fitter::fitted, [&] { refitted = true; });
        second.files.recentMenu()->actions().front()->trigger();
        QVERIFY(second.settle());
        QVERIFY(!refitted && !second.window.isWindowModified());
        const StemId bass = second.idOf("Bass");
        QVERIFY(renderStem(second.document.project(), bass, {0, 9000}) == renderStem(project_, bass, {0, 9000}));
        VERIFY_MENTIONS(second.window.windowTitle(), "Füße &");
    }

    void anEditDuringASaveIsStillUnsaved() {
        Desk desk(project_);
        desk.files.saveTo(path_);
        desk.rename("Low", "Bass");
        QVERIFY(desk.settle());
        QVERIFY(desk.window.isWindowModified());
        QVERIFY(loadProject(path_).stems() == project_.stems());
    }

    void aFailedSaveIsToldAndLeavesTheWorkUnsaved() {
        Desk desk(project_);
        desk.rename("Low", "Bass");
        desk.files.saveTo(folder_->filePath("no/such/folder.unbraid"));
        QVERIFY(desk.settle());
        VERIFY_MENTIONS(desk.told, "Cannot save");
        QVERIFY(!desk.told.contains("Saved") && desk.window.isWindowModified());
    }

    void asksBeforeDiscarding_data() {
        QTest::addColumn<bool>("replaced");
        QTest::addColumn<bool>("saved");
        QTest::newRow("Cancel") << false << false;
        QTest::newRow("Don’t save") << true << false;
        QTest::newRow("Save") << true << true;
    }

    void asksBeforeDiscarding() {
        writeAudioFile(folder_->filePath("Other.wav"), noise(0.1));
        Desk desk(project_);
        desk.files.saveTo(path_);
        QVERIFY(desk.settle());
        desk.rename("Low", "Bass");
        const Answers answers({QTest::currentDataTag()});
        desk.files.open(folder_->filePath("Other.wav"));
        QVERIFY(desk.settle());
        QCOMPARE(answers.asked().size(), 1);
        QTEST(desk.document.project().song().name == "Other", "replaced");
        QTEST(loadProject(path_).stems() != project_.stems(), "saved");
    }

    void aFileThatCannotBeOpenedCostsNothing() {
        putBytes(path_, "PK, and no more");
        Desk desk(project_);
        desk.rename("Low", "Bass");
        const Answers none({});
        desk.files.open(path_);
        QVERIFY(desk.settle());
        VERIFY_MENTIONS(desk.told, "damaged");
        QVERIFY(desk.idOf("Bass") > 0 && FileActions::recentFiles().isEmpty());
        QCOMPARE(bytesOf(path_), "PK, and no more");
    }

    void asksWhichSoundTrackToOpen() {
        const QString song = folder_->filePath("Two.mka");
        ffmpeg({"-f", "lavfi", "-i", "sine=d=1", "-f", "lavfi", "-i", "sine=d=2", "-map", "0", "-map", "1", "-c:a",
                "flac", song});
        Desk desk;
        QTimer answer;
        answer.callOnTimeout([] {
            if (auto* dialog = qobject_cast<QInputDialog*>(QApplication::activeModalWidget())) {
                dialog->setTextValue(dialog->comboBoxItems().last());
                dialog->accept();
            }
        });
        answer.start(5);
        desk.files.open(song);
        AWAIT(!desk.document.project().empty());
        QCOMPARE(desk.document.project().audio().seconds(), 2.0);
    }

    void aDroppedSongOpensThoughItsNameIsNotUtf8() {
        const QString song = folder_->filePath(pathFromBytes("caf\xE9.wav"));
        writeAudioFile(song, noise(0.5));
        Desk desk;
        QMimeData data;
        data.setUrls({QUrl::fromEncoded(QUrl::fromLocalFile(folder_->path()).toEncoded() + "/caf%E9.wav")});
        QDropEvent drop({}, Qt::CopyAction, &data, Qt::LeftButton, {});
        static_cast<QObject&>(desk.window).event(&drop);
        AWAIT(!desk.document.project().empty());
        QCOMPARE(FileActions::recentFiles(), {song});
        QVERIFY(std::filesystem::remove(nativePath(song)));
    }

    void aSongThatIsCutShortOpensWithAWarning() {
        const QString song = folder_->filePath("Cut.wav");
        writeAudioFile(song, noise(1));
        putBytes(song, bytesOf(song).left(90000));
        Desk desk;
        desk.files.open(song);
        QVERIFY(desk.settle());
        VERIFY_MENTIONS(desk.told, "cut short");
        QCOMPARE_GT(desk.document.project().audio().seconds(), 0.5);
    }
};

UNBRAID_TEST(SavingTest)

} // namespace unbraid::test

#include "saving_test.moc"
