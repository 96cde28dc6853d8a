// Hints that come as people have them: takes from anywhere, rough stems, other separators and scores.
#include "core/hints/midi_file.h"
#include "core/media/writer.h"
#include "tests/cli/shell.h"
#include "tests/support/music.h"
#include "tests/support/registry.h"
#include "tests/support/signals.h"

#include <QDir>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QTest>

namespace unbraid::test {

class FoundHintsTest : public InAShell {
    Q_OBJECT

    const std::vector<double> keys_ = madeUpTune(12, 1);
    const Audio voice_ = tune(keys_, kQuaver);
    const Audio band_ = backing(12, 1).slice(voice_.range());

    QJsonObject reported(const QString& list) const {
        QFile file(path("report.json"));
        return file.open(QIODevice::ReadOnly) ? QJsonDocument::fromJson(file.readAll())["songs"][0][list][0].toObject()
                                              : QJsonObject();
    }

    /// Runs with nothing on the PATH but a stand-in for a separator, if there is a script for one.
    int runWith(const QString& program, const QByteArray& script, const QString& arguments) {
        QDir().mkpath(path("bin"));
        QDir().mkpath(path("tmp"));
        if (!script.isEmpty()) {
            putBytes(path("bin/" + program), "#!/bin/sh\nPATH=/usr/bin:/bin\n" + script);
            QFile::setPermissions(path("bin/" + program), QFile::ReadOwner | QFile::WriteOwner | QFile::ExeOwner);
        }
        return runScript("export HOME=$PWD TMPDIR=$PWD/tmp PATH=$PWD/bin; exec \"$0\" separate song.wav -o out " +
                         arguments);
    }

private slots:
    void init() {
        folder_.emplace();
        writeAudioFile(path("song.wav"), sum({voice_, band_}));
        writeAudioFile(path("voice.wav"), voice_);
    }

    void theReportGivesATakesDelayInItsFile() {
        for (const double begin : {-2.5, 4.0}) {
            writeAudioFile(path("take.wav"), between(hummed(keys_), begin, 12));
            QCOMPARE(run("separate song.wav -o out --force --guide voice=take.wav --report report.json"), 0);
            QVERIFY(reported("guides")["found"].toBool());
            QVERIFY(std::abs(reported("guides")["delay"].toDouble() + begin) < 0.06);
            QVERIFY(sdr(between(voice_, 4, 12), between(read("out/song - voice.wav"), 4, 12)) > 8);
        }
    }

    void atChoosesAmongRepeats() {
        writeAudioFile(path("twice.wav"), sum({joined({voice_, voice_}), backing(24, 2)}));
        writeAudioFile(path("take.wav"), hummed(keys_));
        QCOMPARE(run("separate twice.wav -o out --guide voice=take.wav --at Voice=0:12.5 --report report.json"), 0);
        QVERIFY(std::abs(reported("guides")["delay"].toDouble() + 12) < 0.06);
        VERIFY_MENTIONS(said_, "also fits");
        for (const char* wrong : {"--at voice=soon", "--at voice=nan", "--at bass=3", "--part a=1",
                                  "--separator spleeter", "--separator demucs:-h"}) {
            QCOMPARE(run(QString("separate song.wav -o bad --guide voice=take.wav ") + wrong), 2);
        }
    }

    void aShiftedStartIsCorrectedAndAStrangeOneRefused() {
        writeAudioFile(path("late.wav"), scaled(voice_, -2).slice({-500, voice_.length()}));
        QCOMPARE(run("separate song.wav -o out --start voice=late.wav --report report.json"), 0);
        VERIFY_MENTIONS(said_, "22.7 ms late");
        QVERIFY(std::abs(reported("starts")["gain"].toDouble() + 2) < 0.1);
        QVERIFY(sdr(voice_, read("out/song - voice.wav")) > 25);
        writeAudioFile(path("strange.wav"), tune(transposed(madeUpTune(12, 7), 0.2), 0.23));
        QCOMPARE(run("separate song.wav -o bad --start voice=strange.wav"), 1);
        VERIFY_MENTIONS(said_, "“strange.wav” is not a stem of this song");
    }

    void aSeparatorsStemsAreTheStarts() {
        QCOMPARE(runWith("demucs",
                         R"(printf '%s\n' "$@" > asked; mkdir -p "$4/$2/song"; cp voice.wav "$4/$2/song/vocals.wav")",
                         "--separator 'demucs:a b;c'"),
                 0);
        QVERIFY(sdr(voice_, read("out/song - vocals.wav")) > 60);
        QVERIFY(sdr(band_, read("out/song - rest.wav")) > 60);
        QCOMPARE(runScript("grep -qx 'a b;c' asked && grep -qx -- --float32 asked && grep -qx none asked"), 0);

        writeAudioFile(path("quiet.wav"), scaled(voice_, 0.7F));
        QCOMPARE(runWith("audio-separator", R"(mkdir -p "$3"; cp quiet.wav "$3/song_(Vocals)_model.wav")",
                         "--separator audio-separator --force"),
                 0);
        QVERIFY(sdr(voice_, read("out/song - vocals.wav")) > 25);
        QVERIFY(QDir(path("tmp")).isEmpty());
    }

    void aSeparatorThatIsMissingOrFailsIsExplained() {
        QCOMPARE(runWith("demucs", "", "--separator demucs"), 1);
        VERIFY_MENTIONS(said_, "pipx install demucs");
        QCOMPARE(runWith("demucs", R"(printf ' 40%%|##  |\rOut of memory\n' >&2; exit 3)", "--separator demucs"), 1);
        VERIFY_MENTIONS(said_, "It said: Out of memory");
        QCOMPARE(runWith("demucs", "echo No such file", "--separator demucs"), 1);
        VERIFY_MENTIONS(said_, "made no stems. It said: No such file");
        QVERIFY(QDir(path("tmp")).isEmpty() && !QFile::exists(path("out/song - rest.wav")));
    }

    void anInterruptEndsTheSeparatorAndItsChildren() {
        QVERIFY(runWith("demucs", "sleep 300 & echo $! > child; kill -INT $PPID; wait", "--separator demucs") != 0);
        QTRY_COMPARE_WITH_TIMEOUT(runScript("! grep -qs 'S (sleeping)' /proc/$(cat child)/status"), 0, 60000);
        QVERIFY(QDir(path("tmp")).isEmpty());
    }

    void notesGoOutAndComeBackAsAScore() {
        writeAudioFile(path("take.wav"), hummed(keys_));
        QCOMPARE(run("separate song.wav -o out --guide voice=take.wav --notes"), 0);
        const std::vector<Note> notes = readScoreFile(path("out/song - voice.mid")).at(0).notes;
        QStringList wrong;
        for (int n = 0; const double key : keys_) {
            const double middle = (n++ + 0.5) * kQuaver;
            const auto note =
                std::ranges::find_if(notes, [&](const Note& it) { return it.begin <= middle && middle < it.end; });
            if (const double heard = note == notes.end() ? 0 : note->key; heard != key) {
                wrong << QStringLiteral("%1 for %2 at %3 s").arg(heard).arg(key).arg(middle);
            }
        }
        QVERIFY2(wrong.size() <= 2, qPrintable(wrong.join(", ")));

        QCOMPARE(run("separate song.wav -o again --score \"out/song - voice.mid\" --part lead=1 --save a.unbraid "
                     "--report report.json"),
                 0);
        QVERIFY(reported("scores")["found"].toBool());
        QVERIFY(sdr(voice_, read("again/song - lead.wav")) > 7);
        QCOMPARE(run("export a.unbraid -o saved --notes"), 0);
        QVERIFY(read("saved/song - lead.wav") == read("again/song - lead.wav"));
        QCOMPARE(readScoreFile(path("saved/song - lead.mid")).at(0).track, "lead");
        QCOMPARE(run("separate song.wav -o bad --score take.wav"), 1);
        VERIFY_MENTIONS(said_, "not a Standard MIDI file");
    }

    void aWandStrokeInAPaintFileTakesItsNote() {
        const Audio wanted = tune({0, 69, 0}, 1);
        writeAudioFile(path("notes.wav"), sum({wanted, tune({53, 53, 55}, 1, 1.5)}));
        putBytes(path("paint.json"),
                 R"({"version": 1, "strokes": [{"stem": "a", "tool": "wand", "points": [[1.5, 880]]}]})");
        QCOMPARE(run("separate notes.wav -o out --paint paint.json"), 0);
        QVERIFY(sdr(between(wanted, 1, 2), between(read("out/notes - a.wav"), 1, 2)) > 8);
    }
};

UNBRAID_TEST(FoundHintsTest)

} // namespace unbraid::test

#include "found_hints_test.moc"
