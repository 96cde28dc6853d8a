#include "core/media/decode.h"
#include "core/media/writer.h"
#include "tests/media/sweeps.h"
#include "tests/support/disk.h"
#include "tests/support/registry.h"
#include "tests/support/signals.h"

#include <QTemporaryDir>
#include <QTest>
#include <numeric>

namespace unbraid::test {

class WriterTest : public QObject {
    Q_OBJECT

    QTemporaryDir dir_;

    Audio throughFile(const Audio& audio, const QString& format) {
        writeAudioFile(dir_.filePath("out"), audio, findAudioFormat(format));
        return decodeFile(dir_.filePath("out")).audio;
    }

    static void addFormats() {
        QTest::addColumn<QString>("format");
        QTest::addColumn<int>("leastSdr");
        QTest::newRow("wav") << "wav" << 200;
        QTest::newRow("wav16") << "wav16" << 80;
        QTest::newRow("wav24") << "wav24" << 130;
        QTest::newRow("flac") << "flac" << 130;
        QTest::newRow("ogg") << "ogg" << 20;
        QTest::newRow("mp3") << "mp3" << 20;
    }

private slots:
    void keepsRateChannelsLengthAndTags_data() { addFormats(); }

    void keepsRateChannelsLengthAndTags() {
        QFETCH(QString, format);
        QFETCH(int, leastSdr);
        const QMap<QString, QString> tags = {{"title", "Füße 歌"}, {"artist", "A"},   {"album", "B"},
                                             {"date", "1999"},     {"genre", "Folk"}, {"track", "7"},
                                             {"comment", "C"},     {"copyright", "D"}};
        for (const auto& [rate, channels] :
             {std::pair{44100, 2}, {8000, 1}, {48000, 6}, {format == "mp3" ? 32000 : 192000, 2}}) {
            const Audio audio = sweeps(rate, channels);
            const QString refusal =
                refusalOf([&] { writeAudioFile(dir_.filePath("out"), audio, findAudioFormat(format), tags); });
            if (format == "mp3" && channels > 2) {
                VERIFY_MENTIONS(refusal, "MP3 cannot hold");
                continue;
            }
            QCOMPARE(refusal, QString());
            const Decoded back = decodeFile(dir_.filePath("out"));
            QCOMPARE(back.warnings, QStringList());
            QCOMPARE(back.audio.rate(), rate);
            QCOMPARE(back.audio.length(), audio.length());
            QCOMPARE(back.tags, tags);
            QVERIFY(sdr(audio, back.audio) > leastSdr);
        }
    }

    void aFailedWriteLeavesTheOldFile_data() { addFormats(); }

    void aFailedWriteLeavesTheOldFile() {
        QFETCH(QString, format);
        const QTemporaryDir folder;
        const QMap<QString, QString> tags = {{"title", "Last in a WAV"}};
        verifyWritesSafely(folder.path(),
                           [&] { writeAudioFile(folder.filePath("stem"), noise(1), findAudioFormat(format), tags); });
    }

    void keepsAnyLength_data() { addFormats(); }

    void keepsAnyLength() {
        QFETCH(QString, format);
        for (const Samples length : {1, 100, 1152, 2048, 4609, 30001, 44100, 47231, 65536}) {
            QCOMPARE(throughFile(noise(2).slice({0, length}), format).length(), length);
        }
    }

    void resamplesWhatMp3CannotHold_data() {
        QTest::addColumn<int>("rate");
        QTest::addColumn<int>("written");
        for (const auto& [rate, written] : {std::pair{96000, 48000}, {192000, 48000}, {88200, 44100}, {37800, 44100}}) {
            QTest::addRow("%d", rate) << rate << written;
        }
    }

    void resamplesWhatMp3CannotHold() {
        QFETCH(int, rate);
        QFETCH(int, written);
        AudioWriter writer(dir_.filePath("out"), {findAudioFormat("mp3"), rate, 2, rate});
        writer.write(sweeps(rate, 2, 1));
        writer.commit();
        VERIFY_MENTIONS(writer.warnings().join(' '), QString("resampled to %1 Hz").arg(written));
        QCOMPARE_GT(sdr(sweeps(written, 2, 1), decodeFile(dir_.filePath("out")).audio), 20);
    }

    void takesABitRate_data() {
        QTest::addColumn<QString>("format");
        QTest::addColumn<int>("rate");
        QTest::addColumn<int>("asked");
        QTest::addColumn<int>("given"); // 0 if the file states none.
        const auto row = [](const char* format, int rate, int asked, int given) {
            QTest::addRow("%s, %d Hz, %d", format, rate, asked) << format << rate << asked << given;
        };
        row("mp3", 44100, 32, 32);
        row("mp3", 44100, 192, 192);
        row("mp3", 96000, 128, 128);
        row("mp3", 22050, 256, 160);
        row("mp3", 8000, 128, 64);
        row("ogg", 44100, 100, 100);
        row("ogg", 48000, 256, 256);
        row("ogg", 96000, 128, 0);
    }

    void takesABitRate() {
        QFETCH(QString, format);
        QFETCH(int, rate);
        QFETCH(int, asked);
        QFETCH(int, given);
        const QString path = dir_.filePath("out");
        AudioWriter writer(path, {withBitrate(findAudioFormat(format), asked), rate, 2, rate});
        writer.write(noise(1, rate, 2));
        writer.commit();
        QCOMPARE(writer.warnings().join(' ').contains("kbit/s"), given != asked);
        QVERIFY2(given == 0 || ffprobe(path, "stream=bit_rate").toInt() == given * 1000,
                 qPrintable(ffprobe(path, "stream=bit_rate")));
        QCOMPARE(decodeFile(path).audio.seconds(), 1.0);
    }

    void clipsRatherThanWraps() {
        QVERIFY(throughFile(Audio(8000, {{1.5F, -1.5F}}), "wav16") == Audio(8000, {{32767 / 32768.0F, -1}}));
    }

    void ditherKeepsWhatLiesBelowOneStep() {
        constexpr float kQuarterStep = 0.25F / 32768;
        const Audio back = throughFile(Audio(8000, {Channel(80000, kQuarterStep)}), "wav16");
        const double mean = std::reduce(back.channel(0).begin(), back.channel(0).end(), 0.0) / 80000;
        QVERIFY(std::abs(mean / kQuarterStep - 1) < 0.03);
        QVERIFY(back.peak() <= 1 / 32768.0F);
        QCOMPARE(throughFile(Audio(8000, 1, 1000), "wav16").peak(), 0.0F);
    }

    void switchesToRf64PastFourGibibytes() {
        AudioWriter writer(dir_.filePath("long"), {.rate = 48000, .channels = 2, .length = 600'000'000});
        writer.write(sweeps(48000, 2));
        writer.commit();
        QVERIFY(bytesOf(dir_.filePath("long")).startsWith("RF64"));
        QVERIFY(decodeFile(dir_.filePath("long")).audio == sweeps(48000, 2));
    }
};

UNBRAID_TEST(WriterTest)

} // namespace unbraid::test

#include "writer_test.moc"
