#include "core/media/decode.h"
#include "core/project/render.h"
#include "tests/studio/desk.h"
#include "ui/document/edits.h"
#include "ui/files/export_dialog.h"
#include "ui/views/plot.h"

#include <QCheckBox>
#include <QComboBox>
#include <QLabel>
#include <QListWidget>
#include <QMimeData>
#include <QPushButton>
#include <QRadioButton>
#include <QSettings>
#include <QTemporaryDir>

namespace unbraid::test {

class ExportingTest : public QObject {
    Q_OBJECT

    const Project project_ = paintedProject();
    std::optional<QTemporaryDir> folder_;

    Audio exported(const QString& name) const { return decodeFile(folder_->filePath(name)).audio; }
    ExportRequest allStems() const { return {folder_->path(), "Song", separateParts(project_, project_.leaves())}; }

private slots:
    void init() {
        QSettings().clear();
        folder_.emplace();
    }

    void exportsAllButOneStemOverTheSelection() {
        Desk desk(project_);
        desk.document.setSelection(Patch{{0.25, 0.5}});
        const ExportDialog dialog(desk.document, folder_->path(), &desk.window);
        control<QListWidget>(dialog, "Stems").item(0)->setCheckState(Qt::Unchecked);
        control<QRadioButton>(dialog, "One file with the ticked stems").click();
        control<QComboBox>(dialog, "Range").setCurrentIndex(1);
        desk.files.exportTo(dialog.request());
        QVERIFY(desk.settle());
        VERIFY_MENTIONS(desk.told, "Song - without Low.wav”");
        QVERIFY(exported("Song - without Low.wav") == renderStem(project_, desk.idOf("Rest"), {12000, 24000}));

        control<QListWidget>(dialog, "Stems").item(1)->setCheckState(Qt::Unchecked);
        QVERIFY(!control<QPushButton>(dialog, "Export").isEnabled());
    }

    void finishesACancelledSeparationFirst() {
        Desk desk(project_);
        desk.document.edit("Refit", [](Project& project) { project.dropFit(kSongStem); });
        AWAIT(desk.document.jobs().progress().id != 0);
        desk.document.jobs().cancel(desk.document.jobs().progress().id);
        QVERIFY(desk.document.fitter().halted());
        desk.files.exportTo(allStems());
        QVERIFY(desk.settle());
        QVERIFY(exported("Song - Low.wav") == renderStem(project_, desk.idOf("Low"), project_.audio().range()));
    }

    void asksBeforeOverwriting() {
        putBytes(folder_->filePath("Song - Low.wav"), "precious");
        Desk desk(project_);
        ExportDialog dialog(desk.document, folder_->path(), &desk.window);
        const Answers answers({"Cancel", "Replace"});
        dialog.accept();
        QCOMPARE(dialog.result(), QDialog::Rejected);
        VERIFY_MENTIONS(answers.asked().value(0), "Song - Low.wav");
        dialog.accept();
        QCOMPARE(dialog.result(), QDialog::Accepted);
    }

    void aNameIsNeverMarkup() {
        Desk desk(project_);
        desk.rename("Low", "<h1>../Low</h1>");
        const ExportDialog dialog(desk.document, folder_->path(), &desk.window);
        desk.files.exportTo(dialog.request());
        QVERIFY(desk.settle());
        QCOMPARE(namesIn(folder_->path()), (QStringList{"Song - Rest.wav", "Song - _h1_.._Low__h1_.wav"}));
        const QList<QLabel*> labels = dialog.findChildren<QLabel*>();
        const auto listing = std::ranges::find_if(labels, [](QLabel* label) { return label->text().contains("Low"); });
        QVERIFY(listing != labels.end() && (*listing)->textFormat() == Qt::PlainText);
    }

    void aFullDiskIsToldAndLeavesNoFile() {
        Desk desk(project_);
        const FullDisk full(100000);
        desk.files.exportTo(allStems());
        QVERIFY(desk.settle());
        VERIFY_MENTIONS(desk.told, "File too large");
        QVERIFY(!desk.told.contains("Exported"));
        QCOMPARE(namesIn(folder_->path()), QStringList());
    }

    void anExportDuringAFitHasItsResult() {
        Desk desk(project_);
        addPaint(desk.document, "Paint", {{0, PaintTool::Box, {{0, 3000}, {1, 6000}}}});
        desk.files.exportTo(allStems());
        QVERIFY(desk.settle());
        const Audio low = renderStem(desk.document.project(), desk.idOf("Low"), project_.audio().range());
        QVERIFY(exported("Song - Low.wav") == low);
    }

    void aDraggedStemIsAFileThatReplacesNone() {
        Desk desk(project_);
        const StemId low = desk.idOf("Low");
        {
            Exporter exporter(desk.document);
            exporter.start(allStems());
            QVERIFY(desk.settle());
            exporter.drag(low, &desk.window);
            AWAIT(exporter.dragData(low));
            QCOMPARE(exporter.dragData(low)->urls(), {QUrl::fromLocalFile(folder_->filePath("Song - Low (2).wav"))});
            QVERIFY(exported("Song - Low (2).wav") == exported("Song - Low.wav"));
        }
        QCOMPARE(namesIn(folder_->path()).size(), 2); // It was never dropped.
    }

    void aFileThatTookTheNameOfADragStays_data() {
        QTest::addColumn<bool>("sameWindow");
        QTest::newRow("by an export") << true;
        QTest::newRow("by another program") << false;
    }

    void aFileThatTookTheNameOfADragStays() {
        QFETCH(bool, sameWindow);
        QSettings().setValue("files/exportFolder", folder_->path());
        Desk desk(project_);
        const StemId low = desk.idOf("Low");
        ExportRequest request = allStems();
        request.range = {0, 1000};
        request.existing = Existing::Replace;
        {
            Exporter exporter(desk.document);
            exporter.drag(low, &desk.window);
            AWAIT(exporter.dragData(low));
            sameWindow ? exporter.start(request) : void(exportStems(project_, request));
            QVERIFY(desk.settle());
            QVERIFY(!exporter.dragData(low));
        }
        QCOMPARE(exported("Song - Low.wav").length(), 1000);
    }

    void aBitRateIsChosenForLossyFormatsAndRemembered() {
        Desk desk(project_);
        ExportDialog dialog(desk.document, folder_->path(), &desk.window);
        auto& bitrate = control<QComboBox>(dialog, "Bit rate");
        QVERIFY(!bitrate.isEnabled());
        control<QComboBox>(dialog, "Format").setCurrentText("MP3");
        QVERIFY(bitrate.isEnabled());
        bitrate.setCurrentText("128 kbit/s");
        dialog.accept();
        desk.files.exportTo(ExportDialog(desk.document, folder_->path(), &desk.window).request());
        QVERIFY(desk.settle());
        QCOMPARE(ffprobe(folder_->filePath("Song - Low.mp3"), "stream=bit_rate"), "128000");
    }

    void theWishForNotesIsRemembered() {
        Desk desk(project_);
        ExportDialog dialog(desk.document, folder_->path(), &desk.window);
        QVERIFY(!dialog.request().notes);
        control<QCheckBox>(dialog, "Also the notes, as MIDI").click();
        dialog.accept();
        QVERIFY(ExportDialog(desk.document, folder_->path(), &desk.window).request().notes);
    }

    void aPictureIsWrittenSafely() {
        const Desk desk(project_);
        for (const char* name : {"plots.png", "plots.pdf"}) {
            const QTemporaryDir folder;
            verifyWritesSafely(folder.path(), [&] { Plot::saveAll(desk.window, folder.filePath(name)); });
        }
    }
};

UNBRAID_TEST(ExportingTest)

} // namespace unbraid::test

#include "exporting_test.moc"
