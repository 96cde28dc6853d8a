#include "core/media/writer.h"
#include "tests/cli/shell.h"
#include "tests/support/registry.h"
#include "tests/support/signals.h"

#include <QDirIterator>
#include <QJsonArray>
#include <QJsonDocument>
#include <QStringEncoder>
#include <QTest>

namespace unbraid::test {

/// Folders, playlists, standard input, and several processes.
class BatchesTest : public InAShell {
    Q_OBJECT

    static QString separating(const QString& arguments) { return "separate --method nmf --iterations 3 " + arguments; }

    /// Songs are told apart by their number, which is their length in hundreds of samples.
    void putSong(const QString& name, int number, const QString& format = "wav") {
        QVERIFY(QFileInfo(path(name)).dir().mkpath("."));
        writeAudioFile(path(name), noise(number / 80.0, 8000), findAudioFormat(format));
    }

    /// Such as "live/song=2" for each song with both stems in "out". Any other file there is listed as it is.
    QStringList separated() const {
        QStringList found;
        for (QDirIterator files(path("out"), QDir::Files | QDir::Hidden, QDirIterator::Subdirectories);
             files.hasNext();) {
            const QString name = QDir(path("out")).relativeFilePath(files.next());
            if (name.endsWith(" - 1.wav") && QFileInfo::exists(path("out/" + name.chopped(5) + "2.wav"))) {
                found << name.chopped(8) + '=' + QString::number(std::lround(read("out/" + name).length() / 100.0));
            } else if (!name.endsWith(" - 2.wav")) {
                found << name;
            }
        }
        found.sort();
        return found;
    }

private slots:
    void init() { folder_.emplace(); }

    void aFolderKeepsItsShapeAndLosesNoSong() {
        putSong("lib/song.wav", 1);
        putSong("lib/live/song.wav", 2);
        putSong("lib/live/twice.WAV", 3);
        putSong("lib/live/twice.flac", 4, "flac");
        putSong("lib/no suffix", 5);
        putBytes(path("lib/song.txt"), "These are the lyrics.");
        putBytes(path("lib/._song.wav"), "Mac OS X");
        putBytes(path("lib/all.m3u"), "song.wav\n");
        ffmpeg({"-f", "lavfi", "-i", "color=s=16x16", "-frames:v", "1", path("lib/cover.jpg")});
        ffmpeg({"-f", "lavfi", "-i", "color=s=16x16:d=1", "-c:v", "mpeg4", path("lib/silent film.mp4")});
        QVERIFY(QFile::link("..", path("lib/live/circle")));
        QCOMPARE(run(separating("lib -o out")), 0);
        VERIFY_MENTIONS(said_, "Passed over 4 file");
        QCOMPARE(separated(),
                 (QStringList{"live/song=2", "live/twice.WAV=3", "live/twice.flac=4", "no suffix=5", "song=1"}));
    }

    void severalFoldersKeepTheirNames() {
        putSong("one/01.wav", 1);
        putSong("two/01.wav", 2);
        QCOMPARE(run(separating("one two/ -o out")), 0);
        QCOMPARE(separated(), (QStringList{"one/01=1", "two/01=2"}));
    }

    void aDamagedSongOrAnEmptyFolderIsAFailure() {
        putSong("lib/good.wav", 1);
        QVERIFY(QDir(path("lib")).mkdir("bad") && QDir(path(".")).mkdir("empty"));
        putBytes(path("lib/bad/song.mp3"), "Not found");
        QCOMPARE(run(separating("lib -o out")), 1);
        VERIFY_MENTIONS(said_, "1 of 2 songs failed");
        QVERIFY(!QFileInfo::exists(path("out/bad")));
        QCOMPARE(run(separating("empty -o out")), 1);
        VERIFY_MENTIONS(said_, "no songs in “empty”");
    }

    void stemsInsideTheFolderAreNotSeparatedAgain() {
        for (const char* output : {"lib/stems", "lib"}) {
            folder_.emplace();
            putSong("lib/album/song.wav", 1);
            QCOMPARE(run(separating("lib --skip-existing -o ") + output), 0);
            QCOMPARE(said_.count("Wrote"), 2);
            QCOMPARE(run(separating("lib --skip-existing -o ") + output), 0);
            QCOMPARE(said_.count("Wrote"), 0);
        }
    }

    void readsAPlaylistFromAnywhere_data() {
        QTest::addColumn<QByteArray>("list");
        const QString windows = "#EXTM3U\r\n#EXTINF:1,A\r\n..\\lib\\a b.wav\r\n\r\n..\\lib\\Füße’\\c.wav";
        const auto encoded = [&](QStringConverter::Encoding encoding, QStringConverter::Flags flags) -> QByteArray {
            return QStringEncoder(encoding, flags)(windows);
        };
        QTest::newRow("Unix") << QByteArray("../lib/a b.wav\n../lib/Füße’/c.wav\n");
        QTest::newRow("BOM") << encoded(QStringConverter::Utf8, QStringConverter::Flag::WriteBom);
        QTest::newRow("UTF-16") << encoded(QStringConverter::Utf16LE, QStringConverter::Flag::WriteBom);
        QTest::newRow("UTF-16, no BOM") << encoded(QStringConverter::Utf16BE, {});
        QTest::newRow("Windows-1252") << QByteArray("..\\LIB\\A B.wav\r\n..\\lib\\F\xFC\xDF"
                                                    "e\x92\\c.wav\r\n\x1A");
        QTest::newRow("old Mac")
            << QString("../lib/a b.wav\r../lib/Füße’/c.wav\r").normalized(QString::NormalizationForm_D).toUtf8();
        QTest::newRow("typed, with a repeat")
            << QByteArray(" \"../lib/a b.wav\" \n\tHERE/lib/Füße’/c.wav\n../lib/a b.wav");
        QTest::newRow("URLs") << QByteArray("../lib/a%20b.wav\nfile://HERE/lib/F%C3%BC%C3%9Fe%E2%80%99/c.wav\n");
    }

    void readsAPlaylistFromAnywhere() {
        QFETCH(QByteArray, list);
        putSong("lib/a b.wav", 1);
        putSong("lib/Füße’/c.wav", 2);
        putSong("lists/not listed.wav", 3);
        putBytes(path("lists/Set.M3U"), list.replace("HERE", folder_->path().toUtf8()));
        QCOMPARE(run(separating("lists/Set.M3U -o out")), 0);
        QCOMPARE(separated(), (QStringList{"a b=1", "c=2"}));
    }

    void aPlaylistKeepsNamesakesApartAndNamesWhatIsMissing() {
        putSong("lib/one/intro.wav", 1);
        putSong("lib/two/Intro.wav", 2);
        putBytes(path("set.m3u8"), "lib/two/Intro.wav\nD:\\gone.mp3\nhttp://radio.example/a\nlib/one/intro.wav\n");
        QCOMPARE(run(separating("set.m3u8 -o out")), 1);
        VERIFY_MENTIONS(said_, "“D:\\gone.mp3”: There is no such file");
        VERIFY_MENTIONS(said_, "web address");
        QCOMPARE(separated(), (QStringList{"one/intro=1", "two/Intro=2"}));
    }

    void readsStandardInput() {
        putSong("song.wav", 400);
        ffmpeg({"-i", path("song.wav"), "-c:a", "alac", path("index last.m4a")});
        QCOMPARE(runScript("cat 'index last.m4a' | cli " + separating("- -o out")), 0);
        QCOMPARE(separated(), {"stdin=400"});
        QCOMPARE(runScript("true | cli " + separating("- -o none")), 1);
        VERIFY_MENTIONS(said_, "empty");
    }

    void aBatchIsResumedWithoutOverwriting() {
        putSong("lib/done.wav", 1);
        putSong("lib/half.wav", 2);
        QCOMPARE(run(separating("lib -o out")), 0);
        QVERIFY(QFile::remove(path("out/half - 1.wav")));
        putBytes(path("out/half - 2.wav"), "edited");
        putBytes(path("lib/done.wav"), "It is not even read.");
        putSong("lib/new.wav", 3);
        QCOMPARE(run(separating("lib -o out --skip-existing --report r.json")), 0);
        QCOMPARE(separated(), (QStringList{"done=1", "half=2", "new=3"}));
        QCOMPARE(bytesOf(path("out/half - 2.wav")), "edited");
        const QJsonValue songs = QJsonDocument::fromJson(bytesOf(path("r.json")))["songs"];
        QVERIFY(songs[0]["skipped"].toBool() && !songs[1]["skipped"].toBool());
    }

    void severalProcessesSeparateEachSongOnce() {
        QStringList expected;
        for (int number = 11; number < 31; ++number) {
            putSong(QString("lib/%1/song.wav").arg(number), number);
            expected << QString("%1/song=%1").arg(number);
        }
        std::array<QProcess, 4> processes;
        for (QProcess& process : processes) {
            start(process, separating("lib -o out --skip-existing --threads 1"));
        }
        qsizetype written = 0;
        for (QProcess& process : processes) {
            QVERIFY(process.waitForFinished(-1) || process.state() == QProcess::NotRunning);
            const QByteArray said = process.readAllStandardError();
            QVERIFY2(process.exitCode() == 0 && !said.contains("Kept"), said);
            written += said.count("Wrote");
        }
        QCOMPARE(written, 2 * expected.size());
        QCOMPARE(separated(), expected);
    }

    void aSongIsLeftToItsProcessUnlessThatDies() {
        putSong("lib/a.wav", 1);
        putSong("lib/stdin.wav", 2);
        putSong("lib/z.wav", 3);
        QProcess first; // It reads only once it has claimed the name "stdin", and its input never ends.
        start(first, separating("- -o out"));
        first.write(QByteArray(4 << 20, 'x'));
        QTRY_VERIFY_WITH_TIMEOUT(first.bytesToWrite() == 0, 120'000);
        start(separating("lib -o out --skip-existing"));
        cli_.setReadChannel(QProcess::StandardError);
        QTRY_VERIFY_WITH_TIMEOUT(cli_.peek(1 << 16).contains("Waiting"), 120'000);
        QCOMPARE(separated(), (QStringList{".stdin.unbraid-lock", "a=1", "z=3"}));
        first.kill();
        first.waitForFinished(-1);
        QCOMPARE(finish(), 0);
        QCOMPARE(separated(), (QStringList{"a=1", "stdin=2", "z=3"}));
    }
};

UNBRAID_TEST(BatchesTest)

} // namespace unbraid::test

#include "batches_test.moc"
