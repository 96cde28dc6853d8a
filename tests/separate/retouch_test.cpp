// What a stem's repeats add to its mask.
#include "core/separate/retouch.h"
#include "tests/separate/trial.h"
#include "tests/support/music.h"

#include <numbers>

namespace unbraid::test {
namespace {

/// A bass drum, a little off the beat each time.
Audio kicks(double seconds) {
    Audio audio(22050, 1, std::lround(seconds * 22050));
    for (int beat = 0; beat < 2 * seconds - 1; ++beat) {
        const Samples onset = audio.sampleAt(0.1 + beat / 2.0 + 0.01 * std::sin(beat * beat));
        for (Samples n = 0; n < audio.rate() / 3; ++n) {
            const double time = static_cast<double>(n) / audio.rate();
            const double turns = 55 * time + 4 * (1 - std::exp(-time / 0.025));
            audio.channel(0)[onset + n] =
                static_cast<float>(0.5 * std::exp(-time / 0.06) * std::sin(2 * std::numbers::pi * turns));
        }
    }
    return audio;
}

Recipe forDrums(double repeats) {
    return {{1, 2}, "auto", {{"repeats", repeats}}, {.finds = {{1, Part::Drums}}}};
}

} // namespace

class RetouchTest : public QObject {
    Q_OBJECT

    const Audio drum_ = kicks(12);
    const Audio bass_ = tune(madeUpTune(12, 3, 33), kQuaver, 1.5).slice(drum_.range());

private slots:
    void itIsStoredToWithinATwentieth() {
        const Spectra additions = 0.01F * Spectra::Random(40, 3);
        const Retouch retouch = retouchOf(1, additions);
        for (Index frame = 0; frame < additions.cols(); ++frame) {
            QCOMPARE_LT((additionsAt(retouch, frame) / additions.col(frame) - 1).abs().maxCoeff(), 0.05F);
        }
    }

    void aDrumComesOutOfTheBassBetterThanByItsMask_data() {
        QTest::addColumn<bool>("stereo");
        QTest::newRow("mono") << false;
        QTest::newRow("both on the left") << true;
    }

    void aDrumComesOutOfTheBassBetterThanByItsMask() {
        QFETCH(bool, stereo);
        const Audio drum = stereo ? panned(drum_, 0.15F) : drum_;
        const Audio song = sum({drum, stereo ? panned(bass_, 0.15F) : bass_});
        const Trial masked(song, forDrums(0));
        QVERIFY(masked.fit->factors.retouches.empty());
        QCOMPARE_GT(sdr(drum, Trial(song, forDrums(1)).stems[0]), sdr(drum, masked.stems[0]) + 1.5);
    }

    void itFallsSilentWhereTheUserHasSinceTakenEverythingAway() {
        const Audio song = sum({drum_, bass_});
        Recipe recipe = forDrums(1);
        const Trial found(song, recipe);
        recipe.hints.paint = {{2, PaintTool::Box, {{3, 0}, {6, 12000}}}};
        const Masker painted = Masker::forSplit(found.fit.get(), recipe, {}, song);
        const Audio stem = divide({song, 0, song.length()}, painted, song.range()).front();
        QCOMPARE_LT(energy(between(stem, 3.3, 5.7)), 1e-6 * energy(between(found.stems[0], 3.3, 5.7)));
        QCOMPARE_GT(sdr(between(found.stems[0], 7, 12), between(stem, 7, 12)), 100);
    }
};

UNBRAID_TEST(RetouchTest)

} // namespace unbraid::test

#include "retouch_test.moc"
