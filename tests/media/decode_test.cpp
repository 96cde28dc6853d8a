#include "core/media/decode.h"
#include "core/media/writer.h"
#include "tests/media/sweeps.h"
#include "tests/support/disk.h"
#include "tests/support/registry.h"
#include "tests/support/signals.h"

#include <QTemporaryDir>
#include <QTest>

namespace unbraid::test {

class DecodeTest : public QObject {
    Q_OBJECT

    QTemporaryDir dir_;

private slots:
    void readsEveryKindInTimeAndOrder_data() {
        QTest::addColumn<QString>("options");
        QTest::addColumn<int>("rate");
        QTest::addColumn<int>("channels");
        QTest::addColumn<int>("leastSdr");
        QTest::addColumn<int>("slack"); // Samples by which the container cannot state the length.
        const auto row = [](const char* options, int rate, int channels, int leastSdr, int slack = 0) {
            QTest::addRow("%s, %d Hz, %d ch", options, rate, channels)
                << options << rate << channels << leastSdr << slack;
        };
        row("-f wav -c:a pcm_u8", 8000, 1, 35);
        row("-f wav -c:a pcm_mulaw", 8000, 1, 30);
        row("-f wav -c:a pcm_s16le", 44100, 2, 85);
        row("-f wav -c:a pcm_s24le", 96000, 6, 125);
        row("-f wav -c:a pcm_s32le", 192000, 2, 140);
        row("-f wav -c:a pcm_f32le", 48000, 8, 200);
        row("-f wav -c:a pcm_f64le", 22050, 3, 200);
        row("-f wav -rf64 always -c:a pcm_s24le", 48000, 2, 125);
        row("-f w64 -c:a pcm_s16le", 32000, 2, 85);
        row("-f aiff -c:a pcm_s16be", 44100, 2, 85);
        row("-f aiff -c:a pcm_s24be", 88200, 6, 125);
        row("-f caf -c:a pcm_s16be", 11025, 1, 85);
        row("-f flac -sample_fmt s16", 8000, 1, 85);
        row("-f flac -sample_fmt s32", 192000, 2, 125);
        row("-f flac -sample_fmt s16", 48000, 7, 85);
        row("-f ogg -c:a flac", 44100, 2, 85);
        for (int channels = 1; channels <= 8; ++channels) {
            row("-f ogg -c:a libvorbis -q:a 6", channels == 1 ? 16000 : 44100, channels, 20);
        }
        row("-f ogg -c:a libopus", 48000, 2, 15);
        row("-f ogg -c:a libopus", 48000, 6, 15);
        row("-f mp3 -b:a 192k", 44100, 2, 20);
        row("-f mp3 -q:a 2", 48000, 1, 20);
        row("-f mp3 -q:a 2", 8000, 1, 20);
        row("-f ipod -c:a aac -b:a 192k", 44100, 2, 20, 45);
        row("-f ipod -c:a aac -movie_timescale 48000", 48000, 6, 15);
        row("-f ipod -c:a alac -sample_fmt s16p", 44100, 2, 85);
        row("-f ipod -c:a alac -sample_fmt s32p", 96000, 1, 125);
        row("-f lavfi -i color=s=16x16:d=1 -map 1 -map 0 -f mp4 -c:v mpeg4 -c:a aac", 48000, 2, 15, 48);
        row("-f lavfi -i color=s=16x16:d=3 -map 1 -map 0 -f matroska -c:v mpeg4 -c:a flac", 44100, 2, 85);
        row("-f webm -c:a libopus", 48000, 2, 15);
    }

    void readsEveryKindInTimeAndOrder() {
        QFETCH(QString, options);
        QFETCH(int, rate);
        QFETCH(int, channels);
        QFETCH(int, leastSdr);
        QFETCH(int, slack);
        const Audio truth = sweeps(rate, channels);
        const QString source = dir_.filePath("source.wav");
        const QString misnamed = dir_.filePath("Ünï 歌 🎤 %1 concat:x.txt");
        writeAudioFile(source, truth);
        ffmpeg(QStringList{"-i", source} + options.split(' ') << misnamed);

        const Decoded decoded = decodeFile(misnamed);
        QCOMPARE(decoded.warnings, QStringList());
        QCOMPARE(decoded.audio.rate(), rate);
        QCOMPARE(decoded.audio.channels(), channels);
        QVERIFY2(std::abs(decoded.audio.length() - truth.length()) <= slack,
                 QByteArray::number(qint64{decoded.audio.length() - truth.length()}));
        const double quality = sdr(truth, decoded.audio.slice(truth.range()));
        QVERIFY2(quality > leastSdr, QByteArray::number(quality));
    }

    /// WMA states neither its delay nor its length, so only the sound can be checked.
    void readsWma() {
        const Audio truth = sweeps(44100, 2, 3);
        writeAudioFile(dir_.filePath("source.wav"), truth);
        ffmpeg({"-i", dir_.filePath("source.wav"), "-c:a", "wmav2", dir_.filePath("song.wma")});
        const Decoded decoded = decodeFile(dir_.filePath("song.wma"));
        QCOMPARE(decoded.warnings, QStringList());
        QVERIFY(std::abs(decoded.audio.seconds() - 3) < 0.1);
        QVERIFY(std::abs(energy(decoded.audio) / energy(truth) - 1) < 0.1);
    }

    void trimsToTheLengthThatITunesStates() {
        writeAudioFile(dir_.filePath("source.wav"), sweeps(44100, 2));
        ffmpeg({"-i", dir_.filePath("source.wav"), "-movflags", "use_metadata_tags", "-metadata",
                "iTunSMPB= 00000000 00000400 00000100 000000000000ABCD", dir_.filePath("itunes.m4a")});
        QCOMPARE(decodeFile(dir_.filePath("itunes.m4a")).audio.length(), 0xABCD);
    }

    void readsTags_data() {
        QTest::addColumn<QString>("extension");
        for (const char* extension : {"wav", "flac", "ogg", "opus", "mp3", "m4a", "wma"}) {
            QTest::newRow(extension) << extension;
        }
    }

    void readsTags() {
        QFETCH(QString, extension);
        const QString path = dir_.filePath("tagged." + extension);
        ffmpeg({"-f", "lavfi", "-i", "sine=d=0.3", "-b:a", "96k", "-metadata", "title=Füße 歌", "-metadata",
                "artist=Me", path});
        const Decoded decoded = decodeFile(path);
        QCOMPARE(decoded.tags["title"], "Füße 歌");
        QCOMPARE(decoded.tags["artist"], "Me");
    }

    void keepsOddLevelsAndCleansInvalidSamples() {
        constexpr float kInfinity = std::numeric_limits<float>::infinity();
        writeAudioFile(dir_.filePath("odd.wav"), Audio(8000, {{3.5F, 1e-20F, std::nanf(""), -kInfinity, 0.25F}}));
        const Decoded decoded = decodeFile(dir_.filePath("odd.wav"));
        QVERIFY(decoded.audio == Audio(8000, {{3.5F, 1e-20F, 0, 0, 0.25F}}));
        VERIFY_MENTIONS(decoded.warnings.join(' '), "2 invalid sample");
    }

    void canBeCancelled() {
        writeAudioFile(dir_.filePath("source.wav"), sweeps(8000, 1));
        const std::stop_source stop;
        stop.request_stop();
        QVERIFY_THROWS_EXCEPTION(Cancelled, decodeFile(dir_.filePath("source.wav"), Task(stop.get_token())));
    }
};

UNBRAID_TEST(DecodeTest)

} // namespace unbraid::test

#include "decode_test.moc"
