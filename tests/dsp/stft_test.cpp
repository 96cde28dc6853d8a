#include "core/dsp/grid.h"
#include "tests/support/registry.h"
#include "tests/support/signals.h"

#include <QTest>

namespace unbraid::test {

class StftTest : public QObject {
    Q_OBJECT

private slots:
    void reconstructsEverySample_data() {
        QTest::addColumn<int>("window");
        QTest::addColumn<int>("hop");
        QTest::addColumn<int>("length");
        QTest::newRow("usual") << 4096 << 1024 << 20000;
        QTest::newRow("half overlap") << 256 << 128 << 1024;
        QTest::newRow("odd hop") << 1000 << 333 << 5001;
        QTest::newRow("shorter than a hop") << 4096 << 1024 << 100;
        QTest::newRow("one sample") << 64 << 16 << 1;
    }

    void reconstructsEverySample() {
        QFETCH(int, window);
        QFETCH(int, hop);
        QFETCH(int, length);
        const Audio audio = noise(1).slice({0, length});
        const StftShape shape{window, hop};
        Stft stft(shape);
        std::vector<float> out(length);
        for (Index frame = 0; frame < shape.frames(length); ++frame) {
            stft.synthesize(stft.analyse(audio.channel(0), frame * hop), out, frame * hop);
        }
        const std::vector<float> gains = stft.overlapGains(audio.range(), length);
        for (int n = 0; n < length; ++n) {
            QVERIFY(std::abs(out[n] * gains[n] - audio.channel(0)[n]) < 1e-6F);
        }
    }

    void magnitudesReadAsAmplitudes() {
        const Grid grid = Grid::full(8000, 8000, {512, 128});
        const Matrix cells = spectrogram(sine(1000, 1, 8000, 0.25F), grid);
        Index loudest = 0;
        QVERIFY(std::abs(cells.col(30).maxCoeff(&loudest) - 0.25F) < 1e-4F);
        QCOMPARE(grid.hertz(loudest), 1000.0);
    }

    void pooledRowsCoverEveryBinOnce() {
        for (const int rate : {8000, 16000, 44100, 48000, 192000}) {
            const Grid grid = Grid::pooled(rate, rate, StftShape::lasting(0.093, rate));
            QCOMPARE(grid.edges.front(), 0);
            QCOMPARE(grid.edges.back(), grid.shape.bins());
            QVERIFY(std::ranges::adjacent_find(grid.edges, std::greater_equal()) == grid.edges.end());
            QVERIFY(grid.rows() < 700 && grid.rows() % 16 == 0);
            QCOMPARE(grid.rowAt(grid.hertz(300)), 300);
        }
    }
};

UNBRAID_TEST(StftTest)

} // namespace unbraid::test

#include "stft_test.moc"
