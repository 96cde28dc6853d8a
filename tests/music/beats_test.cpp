#include "core/music/beats.h"
#include "core/music/key.h"
#include "tests/support/music.h"
#include "tests/support/registry.h"
#include "tests/support/signals.h"

#include <QTest>

namespace unbraid::test {

class BeatsTest : public QObject {
    Q_OBJECT

    static double shareOnGrid(const std::vector<double>& moments, double step) {
        const auto onGrid = [&](double moment) { return std::abs(std::remainder(moment, step)) < 0.04; };
        return static_cast<double>(std::ranges::count_if(moments, onGrid)) / std::ssize(moments);
    }

private slots:
    void findsTheTempoTheBeatsAndTheBars() {
        for (const auto& [tempo, metre] : {std::pair(96.0, 4), {128.0, 4}, {110.0, 3}}) {
            const double beat = 60 / tempo;
            const Audio song = cadences(beat, metre, 24, false);
            const Beats found = findBeats(song, chromaOf(song));
            QCOMPARE_LT(std::abs(found.tempo() - tempo), 1);
            QCOMPARE_GT(shareOnGrid(found.beats, beat), 0.9);
            QCOMPARE_GT(shareOnGrid(found.bars, metre * beat), 0.9);
            QCOMPARE_LE(std::abs(std::ssize(found.bars) - 24), 1);
        }
    }

    void findsTheKeyInAnyTuning() {
        QVERIFY(findKey(chromaOf(cadences(0.5, 4, 8, false))) == (Key{0, false}));
        QVERIFY(findKey(chromaOf(cadences(0.5, 4, 8, false, 2.6))) == (Key{3, false}));
        QVERIFY(findKey(chromaOf(cadences(0.5, 4, 8, true, -3))) == (Key{9, true}));
    }

    void findsNothingWhereThereIsNothing() {
        QVERIFY(!findKey(chromaOf(noise(20, 16000))));
        for (const Audio& sound : {Audio(44100, 2, 500000), Audio(1000, 1, 1), noise(3), sine(440, 12)}) {
            const Beats found = findBeats(sound, chromaOf(sound));
            QVERIFY(found.beats.empty() && found.bars.empty() && found.tempo() == 0);
        }
        QVERIFY(!findKey(chromaOf(Audio(44100, 2, 50000))));
    }
};

UNBRAID_TEST(BeatsTest)

} // namespace unbraid::test

#include "beats_test.moc"
