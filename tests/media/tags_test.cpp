#include "core/media/tags.h"
#include "tests/media/sweeps.h"
#include "tests/media/workshop.h"
#include "tests/support/registry.h"
#include "tests/support/signals.h"

#include <QTest>
#include <QtEndian>

namespace unbraid::test {

/// What a song says of itself reaches its stems. ffmpeg makes the songs, and looks at the stems.
class TagsTest : public WithFfmpeg {
    Q_OBJECT

    const Audio truth_ = sweeps(44100, 2);
    const QString stem_ = dir_.filePath("stem");

    /// With a cover of noise, which takes over a megabyte.
    QString withCover() const {
        return "-i " + dir_.filePath("cover.png") + " -map 0 -map 1 -c:v copy -disposition:v attached_pic ";
    }
    QByteArray cover() const { return bytesOf(dir_.filePath("cover.png")); }

    void writeStem(const Decoded& song, const QString& format) {
        writeAudioFile(stem_, song.audio, findAudioFormat(format), song.tags);
    }

    /// The tag that ffmpeg puts before an MP3.
    QByteArray foreignId3(const QString& options) {
        const QByteArray mp3 = encoded(truth_, options + "-f mp3 -metadata title=Étude夜");
        return mp3.left(mp3.size() - encoded(truth_, "-f mp3 -id3v2_version 0").size());
    }

private slots:
    void initTestCase() {
        ffmpeg({"-f", "lavfi", "-i", "color=gray:s=700x700,format=gbrp,noise=alls=100", "-frames:v", "1",
                dir_.filePath("cover.png")});
        QCOMPARE_GT(cover().size(), 1 << 20);
    }

    void aLongTagMayComeBeforeAnyKind() {
        const QByteArray tag = foreignId3(withCover());
        for (const char* options : {"-f flac", "-f ogg", "-f wav", "-f adts", "-f ipod", "-f wv"}) {
            const QByteArray bare = encoded(truth_, options);
            const Decoded song = decoded(tag + bare);
            QCOMPARE(song.warnings, QStringList());
            QVERIFY2(song.audio == decoded(bare).audio, options);
            QCOMPARE(song.tags["title"], "Étude夜");
            QVERIFY(coverIn(song.tags) == cover());
        }
    }

    void readsAnId3Chunk() {
        QByteArray tag = foreignId3("");
        QByteArray chunk = "id3 size" + tag + QByteArray(tag.size() % 2, '\0');
        qToLittleEndian<quint32>(tag.size(), chunk.data() + 4);
        QByteArray wav = encoded(truth_, "-f wav -metadata title=Etude? -metadata artist=Band") + chunk;
        qToLittleEndian<quint32>(wav.size() - 8, wav.data() + 4);
        QCOMPARE(decoded(wav).tags, (QMap<QString, QString>{{"title", "Étude夜"}, {"artist", "Band"}}));
        QCOMPARE(decoded(encoded(truth_, "-f aiff -write_id3v2 1 -metadata album=夜")).tags["album"], "夜");
    }

    void readsCoverTempoKeyAndLyrics_data() {
        QTest::addColumn<QString>("options");
        QTest::newRow("MP3") << "-f mp3 -metadata TBPM=120 -metadata TKEY=Am -metadata lyrics=la-la";
        QTest::newRow("AIFF") << "-f aiff -write_id3v2 1 -metadata TBPM=120 -metadata TKEY=Am -metadata lyrics=la-la";
        QTest::newRow("FLAC") << "-f flac -metadata BPM=120 -metadata KEY=Am -metadata UNSYNCEDLYRICS=la-la";
    }

    void readsCoverTempoKeyAndLyrics() {
        QFETCH(QString, options);
        QMap<QString, QString> tags = decoded(encoded(truth_, withCover() + options)).tags;
        QVERIFY(coverIn(tags) == cover());
        tags.remove(kCoverTag);
        QCOMPARE(tags, (QMap<QString, QString>{{"bpm", "120"}, {"initialkey", "Am"}, {"lyrics", "la-la"}}));
    }

    void everyFormatHoldsThem() {
        const QMap<QString, QString> tags = {{"bpm", "120"},
                                             {"initialkey", "Am"},
                                             {"lyrics", QString("lä\n").repeated(900) + "end"},
                                             {"composer", "C"},
                                             {"album_artist", "A"},
                                             {"disc", "2"},
                                             {kCoverTag, cover().toBase64()}};
        for (const AudioFormat& format : audioFormats()) {
            writeStem({truth_, tags}, format.name);
            const Decoded back = decodeFile(stem_);
            QCOMPARE(back.warnings, QStringList());
            QCOMPARE(back.audio.length(), truth_.length());
            QVERIFY2(back.tags == tags, qPrintable(format.name + ": " + back.tags.keys().join(' ')));
            QVERIFY2(ffmpeg({"-i", stem_, "-an", "-c:v", "copy", "-f", "image2pipe", "-"}) == cover(),
                     qPrintable(format.name));
        }
    }

    void aDamagedCoverDoesNotStopAnExport() {
        for (const AudioFormat& format : audioFormats()) {
            writeStem({truth_, {{kCoverTag, QByteArray("\x89PNG, and no more").toBase64()}}}, format.name);
            QCOMPARE(decodeFile(stem_).audio.length(), truth_.length());
        }
    }

    void stemsKeepTheSpeakers_data() {
        QTest::addColumn<QString>("options");
        QTest::addColumn<QString>("layout");
        QTest::addColumn<int>("channels");
        const auto row = [](const char* options, const char* layout, int channels) {
            QTest::addRow("%s, %s", options, layout) << options << layout << channels;
        };
        for (const char* options : {"-f wav", "-f w64", "-f flac", "-f caf", "-f aiff", "-f ac3", "-f wv"}) {
            row(options, "2.1", 3);
        }
        row("-f wav", "4.0", 4);
        row("-f wav", "5.1(side)", 6);
        row("-f wav", "5.1", 6);
    }

    void stemsKeepTheSpeakers() {
        QFETCH(QString, options);
        QFETCH(QString, layout);
        QFETCH(int, channels);
        const QString map = QString("0|1|2|3|4|5").left(2 * channels - 1);
        const Decoded song =
            decoded(encoded(sweeps(44100, channels), options + " -af channelmap=" + map + ':' + layout));
        for (const char* format : {"wav", "wav16", "flac"}) {
            writeStem(song, format);
            QCOMPARE(ffprobe(stem_, "stream=channel_layout"), layout);
            QCOMPARE_GT(sdr(song.audio, decodeFile(stem_).audio), 70);
        }
        const AudioWriter ogg(stem_, {findAudioFormat("ogg"), 44100, channels, 1, song.tags});
        QCOMPARE(ogg.warnings().join(' ').contains("speakers"), channels < 6);
    }

    void stemsKeepTheTimeReference() {
        for (const char* options : {"-f wav -write_bext 1", "-f wav -rf64 always -write_bext 1", "-f flac"}) {
            const Decoded song = decoded(encoded(truth_, QString(options) + " -metadata time_reference=158760000"));
            for (const char* format : {"wav", "wav24", "flac"}) {
                writeStem(song, format);
                QCOMPARE(ffprobe(stem_, "format_tags=time_reference"), "158760000");
            }
        }
    }
};

UNBRAID_TEST(TagsTest)

} // namespace unbraid::test

#include "tags_test.moc"
