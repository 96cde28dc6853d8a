// The library as its users have it: only unbraid.h and the shared object.
#include "tests/support/disk.h"
#include "tests/support/registry.h"
#include "tests/support/signals.h"

#include <QProcess>
#include <QTemporaryDir>
#include <QTest>
#include <unbraid.h>

namespace unbraid::test {

class SeparationTest : public QObject {
    Q_OBJECT

    using Names = std::vector<std::string>;

    const Audio lead_ = tune({0, 69, 72, 71, 0, 67, 74, 69}, 0.4);
    const Audio backing_ = tune({44, 49}, 1.6);
    const Audio song_ = sum({lead_, backing_});
    const Audio hum_ = tune({0, 57, 60, 59, 0, 55, 62, 57}, 0.4, 2, 8000);

    static Sound soundOf(const Audio& mono) {
        return {mono.rate(), {{mono.channel(0).begin(), mono.channel(0).end()}}};
    }
    static Audio audioOf(const Sound& sound) {
        return {sound.rate, {Channel(sound.channels.at(0).begin(), sound.channels.at(0).end())}};
    }

    /// What the program printed if it failed, and otherwise nothing.
    static QString complaintOf(const QString& program, const QStringList& arguments) {
        QProcess process;
        process.setProcessChannelMode(QProcess::MergedChannels);
        process.start(program, arguments);
        const bool done = process.waitForFinished(-1) && process.exitStatus() == QProcess::NormalExit;
        return done && process.exitCode() == 0 ? QString() : program + " failed: " + process.readAll();
    }

private slots:
    void eachHintPullsOutItsStem() {
        const std::function<void(Separation&)> hints[] = {
            [&](Separation& it) { it.addGuide("Flöte", soundOf(hum_.slice({3200, hum_.length()})), 0.4); },
            [&](Separation& it) { it.addExample("Flöte", soundOf(tune({67, 69, 71, 72, 74}, 0.5))); },
            [&](Separation& it) { it.addStart("Flöte", soundOf(lead_)); },
            [&](Separation& it) {
                it.addPaint(R"({"version": 1, "strokes": [
                    {"stem": "rest", "tool": "box", "points": [[0, 20], [3.2, 350]]},
                    {"stem": "Flöte", "tool": "box", "points": [[0.4, 400], [1.6, 9000]]}]})");
            }};
        for (const auto& hint : hints) {
            Separation separation(soundOf(song_));
            hint(separation);
            QVERIFY(separation.run());
            QVERIFY(separation.stems() == Names({"Flöte", "rest"}));
            const Audio flute = audioOf(separation.stem("Flöte"));
            QCOMPARE_GT(sdr(lead_, flute), 5);
            QCOMPARE_GT(sdr(song_, sum({flute, audioOf(separation.stem("rest"))})), 120);
        }
    }

    void findsPartsAndTakesAMethod() {
        Separation found(soundOf(song_));
        found.find("bass");
        QVERIFY(found.run() && found.stems() == Names({"bass", "rest"}));

        Separation blind(soundOf(song_));
        blind.setMethod("nmf", {{"components", "6"}});
        blind.addStem("one");
        QVERIFY(blind.run());
        const Audio first = audioOf(blind.stem("one"));
        QVERIFY(energy(first) > 0 && energy(audioOf(blind.stem("rest"))) > 0);

        blind.setMethod("nmf", {{"components", "2"}});
        QVERIFY(!blind.run([](double) { return false; }));
        QVERIFY(audioOf(blind.stem("one")) == first);
    }

    void misuseIsNamedAndChangesNothing() {
        Separation it(soundOf(song_));
        const std::pair<const char*, std::function<void()>> misuses[] = {
            {"nothing to separate", [&] { it.run(); }},
            {"until the separation has run", [&] { it.stem("rest"); }},
            {"one length", [&] { it.addExample("a", {8000, {{1, 2}, {1}}}); }},
            {"finite", [&] { it.addExample("a", {8000, {{NAN}}}); }},
            {"sample rate", [&] { it.addExample("a", {0, {{1}}}); }},
            {"outside the song", [&] { it.addGuide("a", soundOf(hum_), NAN); }},
            {"not valid JSON", [&] { it.addPaint("{"); }},
            {"kazoo", [&] { it.find("kazoo"); }},
            {"beta", [&] { it.setMethod("nmf", {{"beta", "9"}}); }},
            {"gone.wav", [] { readSound("gone.wav"); }}};
        for (const auto& [cause, misuse] : misuses) {
            try {
                misuse();
                QFAIL(cause);
            } catch (const std::runtime_error& error) {
                VERIFY_MENTIONS(error.what(), cause);
            }
        }
        QVERIFY(it.stems().empty() && it.warnings().empty());
    }

    void takesATrackABitRateAndAnyName() {
        const QTemporaryDir folder;
        const QString video = folder.filePath("two.mka");
        ffmpeg({"-f", "lavfi", "-i", "sine=d=1", "-f", "lavfi", "-i", "sine=d=2", "-map", "0", "-map", "1", "-c:a",
                "flac", video});
        const Sound second = readSoundTrack(video.toStdString(), 2);
        QCOMPARE(audioOf(second).seconds(), 2.0);

        const std::filesystem::path legacy = folder.path().toStdString() + "/caf\xE9.mp3";
        writeSound(legacy, second, "mp3", 96);
        QCOMPARE(audioOf(readSound(legacy)).seconds(), 2.0);
        std::filesystem::rename(legacy, folder.filePath("plain.mp3").toStdString());
        QCOMPARE(ffprobe(folder.filePath("plain.mp3"), "stream=bit_rate"), "96000");
    }

    void theExampleBuildsAgainstTheInstalledLibrary() {
        const QTemporaryDir dir;
        const auto path = [&](const char* name) { return dir.filePath(name).toStdString(); };
        writeSound(path("song.flac"), soundOf(song_), "flac");
        writeSound(path("hum.wav"), soundOf(hum_));
        const QString ours = UNBRAID_BIN_DIR "/..";
        const QString example = UNBRAID_SOURCE_DIR "/examples/karaoke";
        const QString build = dir.filePath("build");
        const QString compiler = "-DCMAKE_CXX_COMPILER=" UNBRAID_COMPILER;
        const QString flags =
            *UNBRAID_SANITIZE ? "-DCMAKE_CXX_FLAGS=-fsanitize=" UNBRAID_SANITIZE : "-DCMAKE_CXX_FLAGS=";
        for (const QStringList& step :
             {QStringList{"--install", ours, "--component", "library", "--prefix", dir.path()},
              {"-S", example, "-B", build, "-G", UNBRAID_GENERATOR, "-DCMAKE_PREFIX_PATH=" + dir.path(), compiler,
               flags},
              {"--build", build}}) {
            QCOMPARE(complaintOf(UNBRAID_CMAKE, step), QString());
        }
        const QStringList files = {dir.filePath("song.flac"), dir.filePath("hum.wav"), dir.filePath("out.wav")};
        QCOMPARE(complaintOf(build + "/karaoke", files), QString());
        QCOMPARE_GT(sdr(backing_, audioOf(readSound(path("out.wav")))), 10);
    }
};

UNBRAID_TEST(SeparationTest)

} // namespace unbraid::test

#include "separation_test.moc"
