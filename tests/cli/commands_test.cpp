// The real program, run as a script would run it.
#include "core/media/writer.h"
#include "core/project/demo.h"
#include "tests/cli/shell.h"
#include "tests/support/registry.h"
#include "tests/support/signals.h"

#include <QDir>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QTest>
#include <csignal>

namespace unbraid::test {

class CommandsTest : public InAShell {
    Q_OBJECT

    const Audio lead_ = panned(tune({0, 69, 72, 71, 0, 67, 74, 69}, 0.4), 0.5F);
    const Audio song_ = sum({lead_, panned(tune({44, 49}, 1.6), 0.3F)});

private slots:
    void init() {
        folder_.emplace();
        writeAudioFile(path("song.wav"), song_);
        writeAudioFile(path("hum.wav"), tune({0, 57, 60, 59, 0, 55, 62, 57}, 0.4, 2, 8000));
        writeAudioFile(path("silence.wav"), Audio(8000, 1, 8000));
        putBytes(path("empty.wav"), {});
        putBytes(path("text.mp3"), "These are the lyrics.");
    }

    void aGuideGivesStemsAReportAndAProject() {
        QCOMPARE(run("separate song.wav -o out --guide voice=hum.wav --iterations 12 --report r.json --save p.unbraid"),
                 0);
        QCOMPARE(namesIn(path("out")), (QStringList{"song - rest.wav", "song - voice.wav"}));
        const Audio voice = read("out/song - voice.wav");
        QCOMPARE_GT(sdr(lead_, voice), 10);
        QCOMPARE_GT(sdr(song_, sum({voice, read("out/song - rest.wav")})), 120);
        VERIFY_MENTIONS(said_, "+12 semitones");
        const QJsonValue report = QJsonDocument::fromJson(bytesOf(path("r.json")))["songs"][0];
        QCOMPARE(report["costs"].toArray().size(), 12);
        QCOMPARE(report["guides"][0]["semitones"].toInt(), 12);

        QVERIFY(QFile::remove(path("song.wav")));
        QCOMPARE(run("export p.unbraid -o again"), 0);
        QVERIFY(read("again/song - voice.wav") == voice);
    }

    void withNoHintItFindsTheUsualParts() {
        QCOMPARE(run("separate song.wav -o out --format flac"), 0);
        QCOMPARE(namesIn(path("out")),
                 (QStringList{"song - bass.flac", "song - drums.flac", "song - rest.flac", "song - vocals.flac"}));
    }

    void paintAloneNamesTheStems() {
        putBytes(path("p.json"),
                 R"({"version": 1, "strokes": [{"stem": "rest", "tool": "box", "points": [[0, 20], [0.35, 9000]]},
            {"stem": "lead", "tool": "box", "points": [[0.4, 400], [1.6, 9000]]}]})");
        QCOMPARE(run("separate song.wav -o out --paint p.json"), 0);
        const SampleRange painted{0, lead_.length() / 2};
        QCOMPARE_GT(sdr(lead_.slice(painted), read("out/song - lead.wav").slice(painted)), 6);
    }

    void aStartComesBackAsItWent() {
        writeAudioFile(path("rough.wav"), lead_);
        QCOMPARE(run("separate song.wav -o out --start lead=rough.wav"), 0);
        QCOMPARE_GT(sdr(lead_, read("out/song - lead.wav")), 60);
    }

    void theDemoNeedsNoFiles() {
        QCOMPARE(run("demo -o out"), 0);
        QCOMPARE_GT(sdr(synthesizeDemo().voice, read("out/Demo - vocals.wav")), 12);
    }

    void helpListsEveryMethodAndSetting() {
        QCOMPARE(run("--help"), 0);
        const QString help = cli_.readAllStandardOutput();
        for (const Method& method : methods()) {
            VERIFY_MENTIONS(help, "--method " + method.name);
            for (const Setting& setting : method.settings) {
                VERIFY_MENTIONS(help, "--" + setting.key);
            }
        }
    }

    void faultsAreNamedAndLeaveNothing_data() {
        QTest::addColumn<int>("status");
        QTest::addColumn<QString>("message");
        QTest::newRow("separate gone.wav -o out") << 1 << "gone.wav";
        QTest::newRow("separate empty.wav -o out") << 1 << "empty.wav";
        QTest::newRow("separate text.mp3 -o out") << 1 << "text.mp3";
        QTest::newRow("separate song.wav -o out --guide v=silence.wav") << 1 << "“silence.wav” is silent";
        QTest::newRow("separate song.wav -o out --paint text.mp3") << 1 << "not valid JSON";
        QTest::newRow("separate song.wav -o song.wav") << 1 << "song.wav";
        QTest::newRow("export song.wav -o out") << 1 << "song.wav";
        QTest::newRow("separate song.wav") << 2 << "-o DIR";
        QTest::newRow("separate song.wav -o out --guide hum.wav") << 2 << "NAME=FILE";
        QTest::newRow("separate song.wav -o out --method nmf --beta 9") << 2 << "beta";
        QTest::newRow("separate song.wav -o out --method nmf --guide v=hum.wav") << 2 << "cannot use a guide";
        QTest::newRow("separate song.wav -o out --find kazoo") << 2 << "kazoo";
        QTest::newRow("separate song.wav -o out --format au") << 2 << "wav16";
        QTest::newRow("separate song.wav -o out --bitrate 192") << 2 << "mp3 and ogg";
        QTest::newRow("separate song.wav -o out --format mp3 --bitrate 100") << 2 << "96, 112";
        QTest::newRow("separate song.wav -o out --track 0") << 2 << "--track";
        QTest::newRow("separate song.wav -o out --track 2") << 1 << "no track 2";
        QTest::newRow("separate - - -o out") << 2 << "one song";
        QTest::newRow("separate . -o out --save p.unbraid") << 2 << "one song";
        QTest::newRow("separate gone.m3u -o out") << 1 << "gone.m3u";
        QTest::newRow("separate song.wav -o out --loud") << 2 << "loud";
    }

    void faultsAreNamedAndLeaveNothing() {
        QFETCH(int, status);
        QFETCH(QString, message);
        QCOMPARE(run(QTest::currentDataTag()), status);
        VERIFY_MENTIONS(said_, message);
        QVERIFY(namesIn(path("out")).isEmpty());
    }

    void nothingIsOverwrittenUnasked() {
        putBytes(path("song - 1.wav"), "precious");
        QCOMPARE(run("separate song.wav -o . --method nmf"), 1);
        QCOMPARE(bytesOf(path("song - 1.wav")), "precious");
        QCOMPARE(run("separate song.wav -o . --method nmf --force"), 0);
        QCOMPARE(read("song - 1.wav").length(), song_.length());
    }

    void aBatchSurvivesABadSongAndKeepsNamesApart() {
        QVERIFY(QDir(folder_->path()).mkdir("live") && QFile::copy(path("hum.wav"), path("live/song.wav")));
        QCOMPARE(run("separate song.wav text.mp3 live/song.wav -o out --method nmf"), 1);
        VERIFY_MENTIONS(said_, "1 of 3 songs failed");
        QCOMPARE(namesIn(path("out")).size(), 4);
    }

    void aTrackIsNamedAndCanBeChosen() {
        ffmpeg({"-i", path("song.wav"), "-i", path("hum.wav"), "-map", "0", "-map", "1", "-c:a", "flac",
                "-metadata:s:1", "title=Humming", path("two.mka")});
        QCOMPARE(run("separate two.mka -o out --method nmf --report r.json"), 0);
        VERIFY_MENTIONS(said_, "2: Humming, FLAC, 1 channel");
        VERIFY_MENTIONS(bytesOf(path("r.json")), "has 2 sound tracks");
        QCOMPARE(run("separate two.mka -o out --method nmf --track 2 --force"), 0);
        QVERIFY(!said_.contains("tracks"));
        QCOMPARE_GT(sdr(read("hum.wav"), sum({read("out/two - 1.wav"), read("out/two - 2.wav")})), 80);
    }

    void aHighRateGoesToMp3AtTheChosenBitRate() {
        writeAudioFile(path("high.wav"), sine(440, 0.5, 96000));
        QCOMPARE(run("separate high.wav -o out --method nmf --format mp3 --bitrate 160"), 0);
        VERIFY_MENTIONS(said_, "resampled to 48000 Hz");
        QCOMPARE(ffprobe(path("out/high - 1.mp3"), "stream=sample_rate,bit_rate"), "48000\n160000");
    }

    void aReportThatDoesNotFitLeavesTheOldOne() {
        writeAudioFile(path("tiny.wav"), noise(0.01, 8000));
        putBytes(path("r.json"), "old");
        const FullDisk full(1000); // Enough for the stems.
        QCOMPARE(run("separate tiny.wav -o out --method nmf --iterations 100 --report r.json --force"), 1);
        VERIFY_MENTIONS(said_, "r.json”: File too large");
        QCOMPARE(bytesOf(path("r.json")), "old");
    }

    void namesNeedNotBeUtf8() {
        putBytes(path("p.json"),
                 R"({"version": 1, "strokes": [{"stem": "v", "tool": "box", "points": [[0, 20], [1, 900]]}]})");
        QCOMPARE(
            runScript(R"(e=$(printf '\351'); mkdir d$e; mv song.wav d$e/s$e.wav; mv hum.wav d$e/h$e; mv p.json d$e/p$e
            cd d$e; cli separate s$e.wav -o o$e --guide v=h$e --paint p$e --save u$e --report r$e
            cli export u$e -o x$e; cmp "o$e/s$e - v.wav" "x$e/s$e - v.wav"; grep -qi 's.udce9.wav' r$e
            rm h$e; cli separate . -o ../all --method nmf; test -s "../all/o$e/s$e - v - 1.wav"; rm -r ../all ../d$e)"),
            0);
    }

    void controlCLeavesNoFile() {
        // The first song's failure shows that the program is at work, and the second would take minutes.
        start("separate text.mp3 song.wav -o out --method nmf --components 200 --iterations 100000");
        cli_.setReadChannel(QProcess::StandardError);
        QVERIFY(cli_.waitForReadyRead(-1));
        kill(cli_.processId(), SIGINT);
        QCOMPARE(finish(), 130);
        QVERIFY(namesIn(path("out")).isEmpty());
    }
};

UNBRAID_TEST(CommandsTest)

} // namespace unbraid::test

#include "commands_test.moc"
