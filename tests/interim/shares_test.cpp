#include "core/base/error.h"
#include "core/dsp/resample.h"
#include "core/math/parallel.h"
#include "core/separate/interim/embedded.h"
#include "core/separate/interim/features.h"
#include "core/separate/interim/shares.h"
#include "tests/support/registry.h"
#include "tests/support/signals.h"

#include <QFile>
#include <QTest>
#include <QtEndian>

namespace unbraid::test {
namespace {

using namespace interim;

// The fixture was written by training/export.py of commit b4cd849.
constexpr int kRepeats = 27;
constexpr Index kFrameStep = 7;
constexpr Index kBandStep = 13;

std::vector<float> fixture(const QString& name) {
    QFile file(UNBRAID_SOURCE_DIR "/tests/interim/fixture/" + name + ".f32");
    const QByteArray bytes = file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
    std::vector<float> numbers(bytes.size() / sizeof(float));
    qFromLittleEndian<float>(bytes.data(), std::ssize(numbers), numbers.data());
    return numbers;
}

/// Half a second of a band, repeated ever louder.
Audio band(int repeats) {
    const std::vector<float> samples = fixture("loop");
    const Audio loop(44100, {Channel(samples.begin(), samples.end())});
    Audio song(44100, 1, repeats * loop.length());
    for (int n = 0; n < repeats; ++n) {
        song.add(loop, 1 + n / 8.0F, n * loop.length());
    }
    return song;
}

PitchLine singer(int repeats) {
    const std::vector<float> loop = fixture("pitch");
    PitchLine line{1024.0 / 44100, {}};
    for (int n = 0; n < repeats; ++n) {
        line.hertz.insert(line.hertz.end(), loop.begin(), loop.end());
    }
    return line;
}

Grid usualGrid(const Audio& song) {
    return Grid::pooled(song.rate(), song.length(), StftShape::lasting(0.093, song.rate()));
}

/// The fraction of the song's power that a share takes.
float taken(const Matrix& share, const Audio& song) {
    const Matrix power = spectrogram(song, usualGrid(song), 2);
    return power.cwiseProduct(share).sum() / power.sum();
}

bool isShare(const Matrix& share, const Grid& grid) {
    return share.rows() == grid.rows() && share.cols() == grid.frames && (share.array() >= 0).all() &&
           (share.array() <= 1.0001F).all();
}

} // namespace

class SharesTest : public QObject {
    Q_OBJECT

private slots:
    void matchesTheTrainerAcrossChunks() {
        const Audio song = band(kRepeats);
        const Grid grid = bandGrid(song);
        const PartShares parts = guessParts(song, grid);
        const std::vector<float> expected = fixture("shares");
        std::size_t index = 0;
        for (const Matrix& share : {parts.vocals, parts.drums, parts.bass, guessLine(song, singer(kRepeats), grid)}) {
            for (Index frame = 0; frame < grid.frames; frame += kFrameStep) {
                for (Index row = 0; row < grid.rows(); row += kBandStep) {
                    // A row of several bins takes in a little of its neighbours.
                    const float tolerance = grid.edges[row + 1] - grid.edges[row] == 1 ? 1e-3F : 0.25F;
                    QCOMPARE_LT(std::abs(share(row, frame) - expected.at(index++)), tolerance);
                }
            }
        }
        QCOMPARE(index, expected.size());
    }

    void givesTheSameOnOneThread() {
        const Audio song = band(kRepeats);
        const Matrix many = guessLine(song, singer(kRepeats), usualGrid(song));
        const ThreadLimit limit(1);
        QVERIFY(many == guessLine(song, singer(kRepeats), usualGrid(song)));
    }

    void ignoresLevelAndPan() {
        const Audio song = band(4);
        Audio quiet(song.rate(), 2, song.length());
        quiet.add(panned(song, 0.1F), 0.01F);
        const Grid grid = usualGrid(song);
        QCOMPARE_LT((guessParts(song, grid).drums - guessParts(quiet, grid).drums).cwiseAbs().maxCoeff(), 0.01F);
    }

    void agreesAtOtherRates_data() {
        QTest::addColumn<int>("rate");
        for (const int rate : {16000, 22050, 44101, 48000, 96000}) {
            QTest::addRow("%d", rate) << rate;
        }
    }

    void agreesAtOtherRates() {
        QFETCH(int, rate);
        const Audio song = band(kRepeats);
        const Audio other = resample(song, rate);
        const Grid grid = usualGrid(other);
        const Matrix power = spectrogram(other, grid, 2);
        const Matrix gap = guessLine(song, singer(kRepeats), grid) - guessLine(other, singer(kRepeats), grid);
        QCOMPARE_LT(power.cwiseProduct(gap.cwiseAbs()).sum() / power.sum(), 0.02F);
    }

    void copesWithNextToNothing_data() {
        QTest::addColumn<int>("rate");
        QTest::addColumn<int>("length");
        QTest::addColumn<float>("gain");
        QTest::newRow("silence") << 44100 << 30000 << 0.0F;
        QTest::newRow("nearly silence") << 44100 << 30000 << 1e-20F;
        QTest::newRow("empty") << 44100 << 0 << 1.0F;
        QTest::newRow("one sample") << 96000 << 1 << 1.0F;
        QTest::newRow("shorter than a window") << 8000 << 300 << 1.0F;
    }

    void copesWithNextToNothing() {
        QFETCH(int, rate);
        QFETCH(int, length);
        QFETCH(float, gain);
        Audio song(rate, 2, length);
        song.add(noise(1, rate), gain);
        const Grid grid = usualGrid(song);
        const PartShares parts = guessParts(song, grid);
        QVERIFY(isShare(parts.vocals, grid) && isShare(parts.drums, grid) && isShare(parts.bass, grid));
        QVERIFY(isShare(parts.vocals + parts.drums + parts.bass, grid));
        QVERIFY(isShare(guessLine(song, singer(1), grid), grid));
        QVERIFY(isShare(guessLine(song, {}, grid), grid));
    }

    void takesTheLineThatIsPointedAt() {
        const Audio high = tune({69, 72, 76, 74}, 0.5);
        const Audio low = tune({58, 55, 53, 56}, 0.5);
        PitchLine line{0.01, {}};
        for (const float hertz : {440.0F, 523.3F, 659.3F, 587.3F}) {
            line.hertz.insert(line.hertz.end(), 50, hertz);
        }
        const Audio song = sum({high, low});
        const Matrix share = guessLine(song, line, usualGrid(song));
        QCOMPARE_GT(taken(share, high), 0.7F);
        QCOMPARE_LT(taken(share, low), 0.2F);
        QCOMPARE_LT(taken(guessLine(song, {}, usualGrid(song)), song), 0.1F);
    }

    void findsNoDrumsOrBassInAHighTune() {
        const Audio song = tune({69, 72, 76, 74}, 0.5);
        const PartShares parts = guessParts(song, usualGrid(song));
        QCOMPARE_LT(taken(parts.drums + parts.bass, song), 0.05F);
    }

    void stopsWhenAsked() {
        const Audio song = band(1);
        std::stop_source stop;
        stop.request_stop();
        QVERIFY_THROWS_EXCEPTION(Cancelled, guessParts(song, usualGrid(song), Task(stop.get_token())));
    }

    void refusesDamagedWeights() {
        QVERIFY_THROWS_EXCEPTION(Error, readLayers(lineWeights().first(100)));
        QVERIFY_THROWS_EXCEPTION(Error, readLayers(lineWeights().subspan(1)));
    }
};

UNBRAID_TEST(SharesTest)

} // namespace unbraid::test

#include "shares_test.moc"
