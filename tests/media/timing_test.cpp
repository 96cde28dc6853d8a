#include "core/media/tags.h"
#include "core/media/timeline.h"
#include "tests/media/sweeps.h"
#include "tests/media/workshop.h"
#include "tests/support/registry.h"
#include "tests/support/signals.h"

#include <QTest>

namespace unbraid::test {

/// Sound that starts late, has gaps, was joined, or is one track of several.
class TimingTest : public WithFfmpeg {
    Q_OBJECT

    const Audio truth_ = sweeps(48000, 2, 2);
    const QString picture_ = "-f lavfi -i color=s=16x16:d=12:r=25 -map 1 -map 0 -c:v mpeg4 ";

    static void addOptions(std::initializer_list<const char*> rows) {
        QTest::addColumn<QString>("options");
        for (const char* options : rows) {
            QTest::newRow(options) << options;
        }
    }

    /// How well `part` is found within `slack` samples of `start`, which a container may round to a millisecond.
    static double matchAt(const Audio& whole, const Audio& part, Samples start, Samples slack = 0) {
        double best = -100;
        for (Samples at = start - slack; at <= start + slack; ++at) {
            best = std::max(best, sdr(part, whole.slice({at, at + part.length()})));
        }
        return best;
    }

private slots:
    void soundThatStartsLateStaysWithItsPicture_data() {
        addOptions({"-f matroska -c:a flac", "-f matroska -c:a ac3", "-f matroska -c:a libvorbis", "-f mp4 -c:a aac",
                    "-f mov -c:a pcm_s16le", "-f mpegts -c:a mp2", "-f nut -c:a flac"});
    }

    void soundThatStartsLateStaysWithItsPicture() {
        QFETCH(QString, options);
        for (const int late : {1, 9}) { // The second is past what libav reads ahead.
            const Decoded song =
                decoded(encoded(truth_, picture_ + options + QString(" -af asetpts=PTS+%1/TB").arg(late)));
            QCOMPARE(song.warnings, QStringList());
            QCOMPARE(song.audio.slice({0, late * 48000 - 2400}).peak(), 0.0F);
            QCOMPARE_GT(matchAt(song.audio, truth_.slice({48000, 72000}), (late + 1) * 48000, 50), 15);
        }
    }

    void aLateStartAloneIsNoSilenceAndNoDamage() {
        const Decoded song = decoded(encoded(truth_, "-f matroska -c:a flac -af asetpts=PTS+5/TB"));
        QCOMPARE(song.warnings, QStringList());
        QCOMPARE(song.audio.length(), truth_.length());
    }

    void gapsInTheTimestampsBecomeSilence_data() {
        addOptions({"-f matroska -c:a pcm_s16le", "-f nut -c:a pcm_s16le", "-f mp4 -c:a aac -b:a 256k",
                    "-f mpegts -c:a aac -b:a 256k -pes_payload_size 0", "-f flv -c:a aac -b:a 256k"});
    }

    void gapsInTheTimestampsBecomeSilence() {
        QFETCH(QString, options);
        const Decoded whole = decoded(encoded(truth_, options));
        const Decoded song =
            decoded(encoded(truth_, options + " -af asetnsamples=1024,asetpts=PTS+floor(N/20480)*0.04/TB"));
        QCOMPARE(song.warnings, QStringList());
        QCOMPARE_GT(matchAt(song.audio, whole.audio.slice({86000, 94000}), 86000 + 4 * 1920, 50), 15);
    }

    void timestampsThatWaverOrRestartGiveNoGap() {
        std::vector<Timestamp> stamps;
        for (int frame = 0; frame < 300; ++frame) {
            const double waver = frame % 7 == 3 ? 0.05 : 0;
            stamps.push_back({frame * 10, frame * 0.01 + waver - (frame >= 100 ? 30 : 0) + (frame >= 205 ? 0.02 : 0)});
        }
        const std::vector<Gap> gaps = findGaps(stamps, 1000, 60);
        QCOMPARE(gaps.size(), 1U);
        QVERIFY(gaps[0].at == 2050 && gaps[0].length == 20);
    }

    void joinedFilesAreWhole_data() {
        addOptions({"-f flac", "-f ogg", "-f opus", "-f ogg -c:a flac", "-f mp3", "-f mp3 -id3v2_version 0 -q:a 2",
                    "-f wav", "-f w64", "-f aiff"});
    }

    void joinedFilesAreWhole() {
        QFETCH(QString, options);
        const QByteArray one = encoded(truth_, options);
        const Decoded song = decoded(one + one + id3Tag({{"title", "Third"}}).repeated(options == "-f flac") + one);
        QCOMPARE(song.warnings, QStringList());
        QCOMPARE(song.audio.length(), 3 * truth_.length());
        QCOMPARE_GT(matchAt(song.audio, truth_, 2 * truth_.length()), 15);
    }

    void joinedFlacWithoutLengthsIsNotDamaged() {
        const Decoded song = decoded(encoded(truth_, "-f flac", true).repeated(2));
        QCOMPARE(song.warnings, QStringList());
        QCOMPARE(song.audio.length(), 2 * truth_.length());
    }

    void anMp3MayHaveFurtherHeaders() {
        const QByteArray mp3 = encoded(truth_, "-f mp3 -id3v2_version 0");
        const QByteArray header = mp3.left(mp3.indexOf(mp3.first(2), 2));
        QCOMPARE(decoded(header + mp3).audio.length(), truth_.length());

        putBytes(dir_.filePath("two"), mp3 + mp3);
        ffmpeg({"-i", dir_.filePath("two"), "-c", "copy", dir_.filePath("copied.mp3")});
        const Decoded copied = decodeFile(dir_.filePath("copied.mp3"));
        QCOMPARE(copied.warnings, QStringList());
        QVERIFY(std::abs(copied.audio.seconds() - 4) < 0.1);
    }

    void aJingleDoesNotLowerTheSong_data() {
        addOptions({"-f mp3", "-f mp3 -write_xing 0", "-f mp3 -write_xing 0 -id3v2_version 0", "-f adts", "-f ogg",
                    "-f flac", "-f wav"});
    }

    void aJingleDoesNotLowerTheSong() {
        QFETCH(QString, options);
        const QByteArray song = encoded(truth_, options);
        const Audio alone = decoded(song).audio;
        for (const auto& [rate, channels] : {std::pair{48000, 1}, {24000, 2}}) {
            const QByteArray jingle = encoded(sweeps(rate, channels, 0.5), options);
            const Decoded joined = decoded(jingle + song);
            QCOMPARE(joined.warnings, QStringList());
            QCOMPARE(joined.audio.rate(), 48000);
            QCOMPARE(joined.audio.channels(), 2);
            QVERIFY(std::abs(joined.audio.seconds() - 2.5) < 0.15);
            QCOMPARE_GT(matchAt(joined.audio, alone.slice({4800, alone.length()}),
                                joined.audio.length() - alone.length() + 4800),
                        20);
            QVERIFY(std::abs(joined.audio.slice({9000, 20000}).peak() - 0.4F) < 0.06F);
        }
    }

    void oneOfSeveralTracksIsNamedOrChosen_data() {
        addOptions({"-f matroska -c:a flac", "-f mp4", "-f ogg", "-f mpegts"});
    }

    void oneOfSeveralTracksIsNamedOrChosen() {
        QFETCH(QString, options);
        const QByteArray bytes = encoded(truth_, "-f lavfi -i sine=d=1:r=32000 -map 0 -map 1 " + options);
        const Decoded main = decoded(bytes);
        VERIFY_MENTIONS(main.warnings.join(' '), QString("has 2 sound tracks. Only track %1").arg(main.tracks.chosen));
        QCOMPARE(soundTracksOf(dir_.filePath("song")).labels, main.tracks.labels);
        QCOMPARE(decoded(bytes, 1).audio.rate(), 48000);
        QCOMPARE(decoded(bytes, 2).audio.rate(), 32000);
        QCOMPARE(decoded(bytes, 2).warnings, QStringList());
        VERIFY_MENTIONS(refusalOf([&] { decoded(bytes, 3); }), "no track 3");
    }
};

UNBRAID_TEST(TimingTest)

} // namespace unbraid::test

#include "timing_test.moc"
