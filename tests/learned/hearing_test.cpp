#include "core/base/error.h"
#include "core/dsp/resample.h"
#include "core/learned/consult.h"
#include "core/learned/features.h"
#include "core/learned/regrid.h"
#include "core/math/parallel.h"
#include "tests/support/registry.h"
#include "tests/support/signals.h"

#include <QTest>

namespace unbraid::test {
namespace {

using learned::Hearing;

Audio duet(double seconds, int rate = learned::kRate) {
    return sum({panned(tune({69, 72, 0, 71}, seconds / 4, 1, rate), 0.3F),
                panned(tune({40, 43}, seconds / 2, 1.5, rate), 0.6F)});
}

Matrix bassOf(const Hearing& hearing) {
    return learned::partShares(hearing.heard({0, hearing.frames()})).plane(learned::BassPlane);
}

} // namespace

class HearingTest : public QObject {
    Q_OBJECT

private slots:
    void aSongIsListenedToOnce() {
        Audio song = duet(1);
        const auto first = Hearing::of(song);
        QVERIFY(Hearing::of(song, first) == first);
        song.channel(1)[500] += 0.01F;
        QVERIFY(Hearing::of(song, first) != first);
    }

    void theNumberOfThreadsChangesNothing() {
        const auto shareOn = [](int threads) {
            const ThreadLimit limit(threads);
            const auto hearing = Hearing::of(duet(12.5));
            learned::Cue cue(hearing->frames());
            cue.said.row(learned::Cue::Bass).setOnes();
            return learned::answer(hearing->heard({0, hearing->frames()}), cue).share;
        };
        QVERIFY(shareOn(1) == shareOn(4));
    }

    void anExcerptKeepsItsPlaceInTheSong() {
        const Audio song = duet(4);
        const auto whole = Hearing::of(song);
        const Grid grid = Grid::pooled(48000, 4 * 48000, {4800, 1200});
        Grid cut = grid;
        cut.frames = 60;
        const auto part = whole->excerpt(37 * grid.frameSeconds(), 96 * grid.frameSeconds());
        const Matrix expected = learned::onGrid(bassOf(*whole), *whole, grid).middleCols(37, cut.frames);
        QCOMPARE_LT((learned::onGrid(bassOf(*part), *part, cut) - expected).cwiseAbs().maxCoeff(), 1e-4F);
    }

    void theRateAndTheLevelHardlyMatter() {
        const Audio song = sum({duet(2), noise(2, learned::kRate, 2)});
        Audio quiet(48000, 2, 2 * 48000);
        quiet.add(resample(song, 48000), 0.01F);
        const Matrix difference = bassOf(*Hearing::of(song)) - bassOf(*Hearing::of(quiet));
        QCOMPARE_LT(difference.topRows(200).cwiseAbs().mean(), 0.005F);
    }

    void aStemsShareIsItsPartOfTheSong() {
        const Audio low = sine(215, 1);
        const Audio song = sum({low, low, sine(1077, 1)});
        const Matrix share = learned::shareOf(low, song, {10, 20});
        QCOMPARE_LT(std::abs(share(20, 10) - 0.5F), 0.01F);
        QCOMPARE_LT(std::abs(share(100, 10)), 0.01F);
    }

    void listeningCanBeCancelled() {
        std::stop_source stop;
        stop.request_stop();
        QVERIFY_THROWS_EXCEPTION(Cancelled, Hearing::of(duet(1), {}, Task(stop.get_token())));
    }
};

UNBRAID_TEST(HearingTest)

} // namespace unbraid::test

#include "hearing_test.moc"
