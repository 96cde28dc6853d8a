#include "core/media/limits.h"
#include "tests/media/sweeps.h"
#include "tests/media/workshop.h"
#include "tests/support/registry.h"
#include "tests/support/signals.h"

#include <QTest>
#include <QtEndian>

namespace unbraid::test {

/// Files that are damaged, mislabelled or past the limits.
class DamageTest : public WithFfmpeg {
    Q_OBJECT

    Audio truth_ = sweeps(44100, 2, 6);

    QByteArray encoded(const QString& options, bool piped = false) {
        return WithFfmpeg::encoded(truth_, options, piped);
    }

    static QByteArray withDataSize(QByteArray wav, quint32 size) {
        qToLittleEndian(size, wav.data() + wav.indexOf("data") + 4);
        return wav;
    }

private slots:
    void ordersAnAiffsChannelsByItsLayout() {
        const Audio truth = sweeps(44100, 3);
        writeAudioFile(dir_.filePath("three.wav"), truth);
        QByteArray aiff = ffmpeg({"-i", dir_.filePath("three.wav"), "-f", "aiff", "-"});
        const auto chunkAt = [&](const char* name) { return aiff.indexOf(name); };
        QVERIFY(chunkAt("CHAN") > 0 && chunkAt("CHAN") < chunkAt("COMM"));
        QVERIFY(sdr(truth, decoded(aiff).audio) > 80);

        constexpr quint32 kCentreLeftRight = 114 << 16 | 3;
        QByteArray layout = aiff.mid(chunkAt("CHAN"), 20);
        qToBigEndian(kCentreLeftRight, layout.data() + 8);
        aiff.remove(chunkAt("CHAN"), layout.size());
        aiff.insert(chunkAt("SSND"), layout);
        const auto channel = [&](int c) { return Channel(truth.channel(c).begin(), truth.channel(c).end()); };
        QVERIFY(sdr(Audio(44100, {channel(1), channel(2), channel(0)}), decoded(aiff).audio) > 80);
    }

    void readsAllOfAFileWithoutSizes_data() {
        QTest::addColumn<QString>("options");
        QTest::addColumn<int>("delay");
        QTest::newRow("WAV") << "-f wav" << 0;
        QTest::newRow("RF64") << "-f wav -rf64 always" << 0;
        QTest::newRow("AIFF") << "-f aiff" << 0;
        QTest::newRow("W64") << "-f w64" << 0;
        QTest::newRow("CAF") << "-f caf" << 0;
        QTest::newRow("AU") << "-f au" << 0;
        QTest::newRow("Matroska") << "-f matroska -c:a flac" << 0;
        QTest::newRow("FLAC") << "-f flac" << 0;
        QTest::newRow("variable MP3") << "-f mp3 -q:a 2" << 1105;
    }

    void readsAllOfAFileWithoutSizes() {
        QFETCH(QString, options);
        QFETCH(int, delay);
        const Decoded song = decoded(encoded(options, true));
        QCOMPARE(song.warnings, QStringList());
        QVERIFY(delay > 0 || song.audio.length() == truth_.length());
        QVERIFY(sdr(truth_, song.audio.slice({delay, delay + truth_.length()})) > 20);
    }

    void readsPastAStaleWavHeader() {
        const QByteArray wav = encoded("-f wav");
        QCOMPARE(decoded(withDataSize(wav, 0)).audio.length(), truth_.length());
        const Decoded song = decoded(withDataSize(wav, 4000));
        QCOMPARE(song.audio.length(), truth_.length());
        VERIFY_MENTIONS(song.warnings.join(' '), "more sound than its header says");
    }

    void doesNotTakeATrailingChunkForSound() {
        const Decoded song = decoded(encoded("-f wav") + QByteArray("junk\0\x20\0\0", 8) + QByteArray(0x2000, 'x'));
        QCOMPARE(song.audio.length(), truth_.length());
        QCOMPARE(song.warnings, QStringList());
    }

    void findsTheGaplessHeaderAmidJunk() {
        const QByteArray mp3 = encoded("-f mp3 -id3v2_version 0");
        const Decoded song = decoded(QByteArray(1000, 'j') + mp3 + "TAG" + QByteArray(125, ' '));
        QCOMPARE(song.warnings, QStringList());
        QVERIFY(sdr(truth_, song.audio) > 20);
    }

    void warnsOfAFileThatIsCutShort_data() {
        QTest::addColumn<QString>("options");
        for (const char* options : {"-f wav", "-f wav -rf64 always", "-f aiff", "-f flac", "-f ogg",
                                    "-f opus -ar 48000", "-f mp3", "-f ipod -movflags faststart",
                                    "-f matroska -c:a flac", "-f w64", "-f caf", "-f au", "-f avi -c:a pcm_s16le",
                                    "-f lavfi -i color=s=16x16:d=6 -map 1 -map 0 -c:v mpeg4 -f matroska -c:a flac"}) {
            QTest::newRow(options) << options;
        }
    }

    void warnsOfAFileThatIsCutShort() {
        QFETCH(QString, options);
        const QByteArray whole = encoded(options);
        const Decoded song = decoded(whole.left(whole.size() * 2 / 3));
        VERIFY_MENTIONS(song.warnings.join(' '), "“song” is cut short");
        QVERIFY(song.audio.seconds() > 2 && song.audio.seconds() < 4.5);
    }

    void staysInTimeAfterAHole() {
        QByteArray flac = encoded("-f flac");
        flac.replace(flac.size() / 2, 3000, QByteArray(3000, '\0'));
        const Decoded song = decoded(flac);
        VERIFY_MENTIONS(song.warnings.join(' '), "damaged");
        const SampleRange lastSecond{truth_.length() - 44100, truth_.length()};
        QVERIFY(sdr(truth_.slice(lastSecond), song.audio.slice(lastSecond)) > 80);
    }

    void warnsOfAHoleInALossyFile() {
        for (const char* options : {"-f mp3", "-f ogg"}) {
            QByteArray bytes = encoded(options);
            bytes.replace(bytes.size() / 2, 2000, QByteArray(2000, '\x55'));
            const Decoded song = decoded(bytes);
            VERIFY_MENTIONS(song.warnings.join(' '), "damaged");
            QVERIFY2(song.audio.seconds() > 5.7, options);
        }
    }

    void namesTheFileAndTheCause() {
        const auto refusal = [&](const QByteArray& bytes) { return refusalOf([&] { decoded(bytes); }); };
        VERIFY_MENTIONS(refusal(""), "song”: The file is empty");
        VERIFY_MENTIONS(refusal(QByteArray("Dear diary, ").repeated(500)), "not audio");
        VERIFY_MENTIONS(refusal("ffconcat version 1.0\nfile truth.wav\n"), "not audio");
        VERIFY_MENTIONS(refusal(encoded("-f wav -t 0")), "no sound");
        VERIFY_MENTIONS(refusal(encoded("-f ipod").left(20000)), "without its index");
        VERIFY_MENTIONS(refusal(encoded("-f lavfi -i color=s=16x16:d=1 -map 1 -c:v mpeg4 -f mp4")), "no sound track");
        VERIFY_MENTIONS(refusal(encoded("-f wav -ar 4000")), "4000 Hz");
        VERIFY_MENTIONS(refusal(encoded("-f wav -t 0.1 -ac 16")), "16 channels");
        VERIFY_MENTIONS(refusalOf([&] { decodeFile(dir_.path()); }), "folder");
        VERIFY_MENTIONS(refusalOf([&] { decodeFile(dir_.filePath("gone.wav")); }), "no such file");
    }

    void refusesAClaimedLengthPastTheLimit() {
        QByteArray flac = encoded("-f flac");
        flac[21] = static_cast<char>(flac[21] | 0x0F); // The top four bits of the 36-bit length.
        VERIFY_MENTIONS(refusalOf([&] { decoded(flac); }), "up to");
        static_assert(kMostSamples > Samples{2} * 3600 * 2 * kHighestRate);
    }
};

UNBRAID_TEST(DamageTest)

} // namespace unbraid::test

#include "damage_test.moc"
