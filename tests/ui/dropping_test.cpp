// Files that are dropped on the window, and the tools that point at a part by its notes.
#include "core/base/notes.h"
#include "core/hints/midi_file.h"
#include "core/project/named_stems.h"
#include "core/project/stem_notes.h"
#include "tests/support/disk.h"
#include "tests/support/music.h"
#include "tests/support/registry.h"
#include "tests/support/signals.h"
#include "tests/ui/desk.h"

#include <QMessageBox>
#include <QMimeData>
#include <QProcess>
#include <QPushButton>

namespace unbraid::test {

class DroppingTest : public QObject {
    Q_OBJECT

    const std::vector<double> keys_ = madeUpTune(8, 1);
    const Audio voice_ = tune(keys_, kQuaver);
    const Audio band_ = backing(8, 1).slice(voice_.range());

    static void answerWith(const QString& text) {
        onNextDialog([=](QDialog& dialog) {
            const QList<QAbstractButton*> buttons = static_cast<QMessageBox&>(dialog).buttons();
            (*std::ranges::find(buttons, text, &QAbstractButton::text))->click();
        });
    }

private slots:
    void aTakeIsFoundAndAClickMovesItToTheRepeat() {
        Desk desk(sum({joined({Audio(22050, 1, 66150), voice_, voice_}), backing(19, 1)}));
        answerWith("A &guide");
        desk.drop({desk.write("take.wav", hummed(keys_))});
        const auto place = [&] { return desk.document.currentSplit()->fit->matches.at(0).passages.at(0).start; };
        const double first = place();
        desk.part<QPushButton>("other-place").click();
        desk.settle();
        QVERIFY(std::abs(std::min(first, place()) - 3) < 0.06 && std::abs(std::max(first, place()) - 11) < 0.06);
        QCOMPARE(desk.complaints, QStringList());
    }

    void aFolderOfStemsNamesThemAndIsCorrected() {
        Desk desk(sum({voice_, band_}));
        QDir(desk.folder.path()).mkpath("uvr");
        desk.write("uvr/1_Song_(Vocals).wav", voice_.slice({-441, voice_.length()}));
        desk.write("uvr/1_Song_(Instrumental).wav", band_);
        desk.write("uvr/2_Other_(Vocals).wav", noise(1));
        desk.drop({desk.folder.filePath("uvr")});
        QVERIFY(sdr(voice_, desk.soundOf("Vocals")) > 40 && sdr(band_, desk.soundOf("Instrumental")) > 40);
        VERIFY_MENTIONS(desk.complaints.value(0), "20.0 ms late");
    }

    void withNoSongOpenTheStemsMakeOne() {
        Desk desk;
        QDir(desk.folder.path()).mkpath("separated/htdemucs/Tune");
        desk.write("separated/htdemucs/Tune/vocals.wav", voice_);
        desk.write("separated/htdemucs/Tune/other.wav", band_);
        desk.drop({desk.folder.filePath("separated")});
        QCOMPARE(desk.project().song().name, "Tune");
        QVERIFY(sdr(sum({voice_, band_}), desk.project().audio()) > 100 && sdr(voice_, desk.soundOf("Vocals")) > 40);
    }

    void aStemFileOffersItsTracks() {
        Desk desk;
        QStringList arguments{"-v", "error",
                              "-i", desk.write("mix.wav", sum({voice_, band_})),
                              "-i", desk.write("band.wav", scaled(band_, 1.0F / 3)),
                              "-i", desk.write("voice.wav", voice_)};
        arguments << QProcess::splitCommand(u"-map 0 -map 1 -map 1 -map 1 -map 2 -c:a alac")
                  << desk.folder.filePath("Tune.stem.mp4");
        QCOMPARE(QProcess::execute("ffmpeg", arguments), 0);
        answerWith("&Open with the stems");
        desk.drop({arguments.last()});
        QCOMPARE(desk.project().song().name, "Tune");
        QCOMPARE(desk.project().leaves().size(), 5);
        QVERIFY(sdr(voice_, desk.soundOf("Vocals")) > 30);
    }

    void aScoreMakesAStemOfItsTrack() {
        Desk desk(sum({voice_, band_}));
        std::vector<Note> notes;
        for (int n = 0; const double key : keys_) {
            if (key > 0) {
                notes.push_back({n * 0.4, (n + 1) * 0.4, static_cast<float>(key + 3)});
            }
            ++n;
        }
        putBytes(desk.folder.filePath("a.mid"), serializeNotes(notes, "alto"));
        desk.drop({desk.folder.filePath("a.mid")});
        QCOMPARE_GT(sdr(voice_, desk.soundOf("Alto")), 7);

        const StemId alto = desk.stem("Alto").id;
        std::vector<Note> written = notesOfStem(desk.project(), alto);
        const Note wrong = written.at(5);
        desk.press(QKeySequence("E"));
        desk.bench.toolbox.setNib({.size = 12});
        desk.draw({{wrong.begin + 0.1, hertzOfNote(wrong.key)}, {wrong.end - 0.1, hertzOfNote(wrong.key)}});
        desk.settle();
        const std::vector<Note> left = notesOfStem(desk.project(), alto);
        QCOMPARE(left.size(), written.size() - 1);
        QVERIFY(std::ranges::count(left, wrong) == 0 && left.front() == written.front() &&
                left.back() == written.back());
        QCOMPARE_LT(energy(between(desk.soundOf("Alto"), wrong.begin + 0.1, wrong.end - 0.1)),
                    0.3 * energy(between(voice_, wrong.begin + 0.1, wrong.end - 0.1)));

        desk.trigger("undo");
        desk.settle();
        desk.part<QToolButton>("remove-hint").click();
        QVERIFY(desk.document.currentSplit()->recipe.hints.scores.empty());
    }

    void theWandOutlinesTakesAndTakesAway() {
        const Audio high = tune({69, 72, 67}, 1);
        Desk desk(sum({high, tune({53}, 3, 1.5)}));
        desk.press(QKeySequence("W"));
        desk.bench.toolbox.hover({{1.5, hertzOfNote(84)}});
        desk.settle();
        QVERIFY(std::abs(noteOfHertz(desk.bench.toolbox.outline().at(5).hertz) - 72) < 0.3);
        desk.draw({{1.5, hertzOfNote(84)}});
        desk.settle();
        const StemId stem = desk.document.currentStem();
        QVERIFY(sdr(between(high, 1, 2), between(desk.soundOf(desk.project().stem(stem)->name), 1, 2)) > 8);
        desk.draw({{2.5, hertzOfNote(67)}}, Qt::AltModifier);
        desk.settle();
        QVERIFY(amplitudeAt(desk.soundOf(desk.project().stem(stem)->name), hertzOfNote(67), {2.2, 2.8}) <
                0.4 * amplitudeAt(high, hertzOfNote(67), {2.2, 2.8}));
        const PaintFile paint = parsePaint(serializePaint(exportPaint(desk.project(), kSongStem)), "paint");
        QCOMPARE(paint.stems.at(paint.strokes.at(1).stem), "rest");
        QVERIFY(paint.strokes[1].click && paint.strokes[1].points.size() == 1);
    }

    void aKeyGoesThroughTheDoubtfulStretches() {
        Desk desk(twoTones());
        desk.press(QKeySequence("X"));
        desk.draw({{0.8, 120}, {2.2, 400}});
        desk.settle();
        Project project = desk.project();
        Fit fit = *project.splitOf(kSongStem)->fit;
        fit.doubts = {{desk.document.currentStem(), {1, 2}}, {desk.document.currentStem(), {3, 4}}};
        project.setFit(kSongStem, std::make_shared<const Fit>(fit));
        desk.document.open(project);
        for (const int second : {1, 3, 1}) {
            desk.press(QKeySequence("N"));
            QCOMPARE(std::lround(desk.bench.transport.position()), second);
        }
    }
};

UNBRAID_TEST(DroppingTest)

} // namespace unbraid::test

#include "dropping_test.moc"
