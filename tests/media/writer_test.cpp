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
        for (const auto& [rate, channels] : {std::pair{44100, 2}, {8000, 1}, {48000, 6}, {192000, 2}}) {
            const Audio audio = sweeps(rate, channels);
            const QString refusal =
                refusalOf([&] { writeAudioFile(dir_.filePath("out"), audio, findAudioFormat(format), tags); });
            if (format == "mp3" && (channels > 2 || rate > 48000)) {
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

    void aFullDiskLeavesTheOldFile_data() { addFormats(); }

    void aFullDiskLeavesTheOldFile() {
        QFETCH(QString, format);
        const QTemporaryDir folder;
        const QString path = folder.filePath("stem");
        const auto write = [&] { writeAudioFile(path, noise(2), findAudioFormat(format)); };
        write();
        const qint64 size = QFileInfo(path).size();
        putBytes(path, "old");
        for (const qint64 room : {qint64{0}, size / 2, size - 1}) {
            const QString refusal = (FullDisk(room), refusalOf(write));
            VERIFY_MENTIONS(refusal, "stem”: File too large");
            QCOMPARE(bytesOf(path), "old");
            QCOMPARE(namesIn(folder.path()), {"stem"});
        }
    }

    void clipsRatherThanWraps() {
        QVERIFY(throughFile(Audio(8000, {{1.5F, -1.5F}}), "wav16") == Audio(8000, {{32767 / 32768.0F, -1}}));
    }

    void ditherKeepsWhatLiesBelowOneStep() {
        constexpr float kQuarterStep = 0.25F / 32768;
        const Audio back = throughFile(Audio(8000, {std::vector(80000, kQuarterStep)}), "wav16");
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
