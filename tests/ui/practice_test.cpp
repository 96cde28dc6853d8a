#include "core/media/decode.h"
#include "core/project/demo.h"
#include "core/project/project_file.h"
#include "tests/support/music.h"
#include "tests/support/registry.h"
#include "tests/support/signals.h"
#include "tests/ui/desk.h"
#include "ui/document/edits.h"
#include "ui/files/export_dialog.h"
#include "ui/panels/card.h"
#include "ui/window/manual.h"

#include <QComboBox>
#include <QInputDialog>
#include <QListWidget>
#include <QScrollBar>
#include <QSettings>
#include <QSignalSpy>
#include <QUndoView>

namespace unbraid::test {

class PracticeTest : public QObject {
    Q_OBJECT

    static void click(Desk& desk, const QString& title) {
        const QList<Card*> cards = desk.window.findChildren<Card*>();
        const auto card = std::ranges::find(cards, title, &Card::accessibleName);
        QVERIFY(card != cards.end() && (*card)->isVisible());
        (*card)->click();
        desk.settle();
    }

    static bool isNear(TimeRange found, TimeRange wanted) {
        return std::abs(found.begin - wanted.begin) < 0.04 && std::abs(found.end - wanted.end) < 0.04;
    }

private slots:
    void cleanup() { QSettings().clear(); }

    void karaokeAlsoRemovesASingerWhoWasPointedAt() {
        const Demo demo = synthesizeDemo();
        const Audio song = sum({demo.voice, demo.band});
        Desk desk(song);
        addHint(desk.document, "Add guide", "Lead",
                [&](Hints& hints, StemId stem) { hints.guides.push_back({stem, "take", share(Audio(demo.voice))}); });
        desk.settle();
        const double alone = sdr(demo.voice, desk.soundOf("Lead"));
        click(desk, "Karaoke: remove the vocals");
        QVERIFY(desk.stem("Vocals").muted && desk.stem("Lead").muted && !desk.stem("Rest").muted);
        QCOMPARE_GT(sdr(demo.voice, desk.soundOf("Lead")), alone - 1);
    }

    void karaokeKeepsAnInstrumentThatWasPointedAt() {
        const Demo demo = synthesizeDemo();
        Desk desk(sum({demo.voice, demo.band}));
        addPaint(desk.document, "Paint", {{.tool = PaintTool::Box, .points = {{0, 30}, {10, 130}}}});
        desk.settle();
        click(desk, "Karaoke: remove the vocals");
        QVERIFY(desk.stem("Vocals").muted && !desk.stem("Part").muted);
    }

    void karaokeIsOneClickToHearAndOneToSave() {
        const Demo demo = synthesizeDemo();
        const Audio song = sum({demo.voice, demo.band});
        Desk desk(song);
        QSettings().setValue("files/exportFolder", desk.folder.path());
        QSettings().setValue("files/exportFormat", "wav");
        const QSignalSpy played(&desk.bench.transport, &Transport::playingChanged);
        click(desk, "Karaoke: remove the vocals");
        QVERIFY(desk.stem("Vocals").muted);
        QVERIFY(!played.isEmpty());
        click(desk, "Save the karaoke");
        const Audio karaoke = decodeFile(desk.folder.filePath("Song - karaoke.wav")).audio;
        QCOMPARE_GT(sdr(demo.band, karaoke), sdr(demo.band, song) + 2);

        click(desk, "Save the karaoke");
        QVERIFY(QFile::exists(desk.folder.filePath("Song - karaoke (2).wav")));
        desk.trigger("lower");
        desk.trigger("lower");
        click(desk, "Save the karaoke");
        const Audio lower = decodeFile(desk.folder.filePath("Song - karaoke −2.wav")).audio;
        QCOMPARE(lower.length(), song.length());
        QCOMPARE_LT(sdr(karaoke, lower), 0);
    }

    void aDragInTheBeatRulerLoopsWholeBars() {
        Desk desk(cadences(0.5, 4, 24, false));
        auto& ruler = desk.part<SongPlot>("beats");
        QTRY_COMPARE(ruler.accessibleDescription(), "120 bpm, C major");
        dragOver(ruler, QPolygonF() << QPointF(ruler.canvas().xOf(4.5), 20) << QPointF(ruler.canvas().xOf(11.6), 20));
        QVERIFY(desk.document.loop() && isNear(*desk.document.loop(), {4, 12}));

        desk.bench.transport.seek(21);
        desk.press(QKeySequence("Shift+L"));
        QVERIFY(isNear(*desk.document.loop(), {20, 28}));

        desk.trigger("snap");
        desk.draw({{30.15, 500}, {33.4, 500}});
        QVERIFY(isNear(desk.document.selection()->when, {30, 33.5}));
    }

    void markersAreNamedVisitedAndKept() {
        Desk desk(twoTones());
        desk.document.setSelection(Patch{{2, 3}});
        desk.trigger("add-marker");
        desk.bench.transport.seek(1);
        desk.trigger("add-marker");
        onNextDialog([](QDialog& dialog) {
            dynamic_cast<QInputDialog&>(dialog).setTextValue("Verse");
            dialog.accept();
        });
        desk.trigger("rename-marker");
        desk.trigger("next-marker");
        QCOMPARE(desk.bench.transport.position(), 2.0);
        QVERIFY(desk.document.loop() == (TimeRange{2, 3}));
        desk.trigger("previous-marker");
        QCOMPARE(desk.bench.transport.position(), 1.0);
        QVERIFY(!desk.document.loop());

        const std::vector<Marker> both = {{"Verse", {1, 1}}, {"Loop 1", {2, 3}}};
        saveProject(desk.project(), desk.folder.filePath("marked.unbraid"));
        QVERIFY(loadProject(desk.folder.filePath("marked.unbraid")).markers() == both);
        desk.trigger("delete-marker");
        QVERIFY(desk.project().markers() == std::vector{both[1]});
        desk.trigger("history");
        auto& history = desk.part<QUndoView>();
        QCOMPARE(history.model()->index(4, 0).data().toString(), "Delete marker");
        history.setCurrentIndex(history.model()->index(3, 0));
        QVERIFY(desk.project().markers() == both);
    }

    void theFactorsTakeNoRoomUntilThereAreSome() {
        Desk desk(twoTones());
        QVERIFY(!desk.part<QWidget>("activations").isVisible());
        desk.trigger("find-bass");
        desk.settle();
        QVERIFY(desk.part<QWidget>("activations").isVisible());
    }

    void zoomsToAStemAndNamesTheKeyThatIsClicked() {
        Desk desk(twoTones());
        addPaint(desk.document, "Paint", {boxOver({{}, 1000, 8000}, desk.document.wholeSong())});
        desk.settle();
        desk.trigger("zoom-stem");
        const Canvas shown = desk.part<SongPlot>("spectrogram").canvas();
        QVERIFY(shown.lowHertz > 1500 && shown.lowHertz < 3100 && shown.highHertz > 3100 && shown.highHertz < 6000);

        const QSignalSpy told(&desk.document, &Document::told);
        const QSignalSpy played(&desk.bench.transport, &Transport::playingChanged);
        dragOver(desk.part<QWidget>("piano"), QPolygonF() << QPointF(10, shown.yOf(3136) - shown.rect.top()));
        VERIFY_MENTIONS(told.value(0).value(0).toString(), "(G7)");
        QVERIFY(!played.isEmpty());
    }

    void aBannerGoesWhenItNoLongerHolds() {
        Desk desk(twoTones());
        const auto& banner = desk.part<QWidget>("banner");
        addHint(desk.document, "Add score", "Drums", [](Hints& hints, StemId stem) {
            hints.scores.push_back({stem, "kit.mid", "drums", {{0, 1, 36}}, true}); // Drums alone cannot be aligned.
        });
        desk.settle();
        desk.document.tell("That failed.", Severity::Failure);
        desk.trigger("add-marker");
        QVERIFY(banner.isVisible());
        VERIFY_MENTIONS(banner.accessibleName(), "“kit.mid” does not seem");
        desk.document.undoStack().setIndex(0);
        QVERIFY(!banner.isVisible());
    }

    void exportLeavesOutWhatIsMutedAndNamesTheWholeSong() {
        Desk desk(twoTones());
        QCOMPARE(ExportDialog(desk.document, desk.folder.path(), nullptr).request().parts.at(0).name, "whole song");
        desk.trigger("find-bass");
        desk.trigger("mute-stem");
        desk.document.setPace({0.7, 0});
        const ExportDialog dialog(desk.document, desk.folder.path(), nullptr);
        QCOMPARE(dialog.findChild<QListWidget*>()->item(0)->text(), "Bass (not heard now)");
        QCOMPARE(dialog.request().parts.size(), 1U);
        QCOMPARE(dialog.request().parts[0].name, "Rest 70%");
        QCOMPARE(dialog.request().pace.speed, 0.7);
    }

    void aMonoSongIsNotOfferedGroupingByPlace() {
        Desk desk(twoTones());
        desk.choose("method", "sntf");
        QCOMPARE(desk.part<QComboBox>("setting-group-by").findData("pan"), -1);
        desk.document.open(Project({"Wide", share(panned(twoTones(), 0.3F))}));
        desk.choose("method", "sntf");
        QCOMPARE(desk.part<QComboBox>("setting-group-by").currentData(), "pan");
    }

    void helpOpensTheGuideAndFollowsItsLinks() {
        const Desk desk;
        desk.trigger("guide");
        auto& manual = desk.part<Manual>();
        emit manual.anchorClicked(QUrl("#practise"));
        VERIFY_MENTIONS(manual.toPlainText(), "Sing along");
        QCOMPARE_GT(manual.verticalScrollBar()->value(), manual.verticalScrollBar()->maximum() / 2);
        emit manual.anchorClicked(QUrl("command-line.md#large-separators"));
        VERIFY_MENTIONS(manual.toPlainText(), "unbraid-cli separate");
    }
};

UNBRAID_TEST(PracticeTest)

} // namespace unbraid::test

#include "practice_test.moc"
