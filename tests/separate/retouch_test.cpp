// What a stem's refined line, its repeats and copies add to its mask.
#include "core/base/notes.h"
#include "core/dsp/resample.h"
#include "core/separate/retouch.h"
#include "tests/separate/trial.h"
#include "tests/support/music.h"

#include <numbers>

namespace unbraid::test {
namespace {

/// A bass drum with the click of its beater, a little off the beat each time.
Audio kicks(double seconds) {
    Audio audio(22050, 1, std::lround(seconds * 22050));
    const Audio click = noise(1, audio.rate());
    for (int beat = 0; beat < 2 * seconds - 1; ++beat) {
        const Samples onset = audio.sampleAt(0.1 + beat / 2.0 + 0.01 * std::sin(beat * beat));
        for (Samples n = 0; n < audio.rate() / 3; ++n) {
            const double time = static_cast<double>(n) / audio.rate();
            const double turns = 55 * time + 4 * (1 - std::exp(-time / 0.025));
            audio.channel(0)[onset + n] =
                static_cast<float>(0.5 * std::exp(-time / 0.06) * std::sin(2 * std::numbers::pi * turns) +
                                   std::exp(-time / 0.008) * click.channel(0)[n]);
        }
    }
    return audio;
}

constexpr std::array kSungKeys{60.0, 64.0, 67.0, 64.0, 62.0, 60.0, 67.0, 60.0}; // A second each.

/// It slides into each note and shakes on it.
Audio singer(int rate, int partials = 9, double rolloff = 0.5) {
    Audio audio(rate, 1, std::ssize(kSungKeys) * rate);
    double phase = 0;
    for (Samples n = 0; n < audio.length(); ++n) {
        const double time = static_cast<double>(n) / rate;
        const double within = std::fmod(time, 1);
        const double key = kSungKeys[n / rate] + 0.4 * std::sin(34 * time) - 2 * std::exp(-within / 0.05);
        phase += 2 * std::numbers::pi * hertzOfNote(key) / rate;
        const double level = 0.1 * std::clamp(std::min(within, 0.9 - within) / 0.04, 0.0, 1.0);
        for (int number = 1; number <= partials; ++number) {
            audio.channel(0)[n] += static_cast<float>(level * std::sin(number * phase) / std::pow(number, rolloff));
        }
    }
    return audio;
}

/// Its notes are the singer's, so they share their overtones.
Audio heldChord(int rate) {
    const auto held = [&](double key) { return tune({key}, std::ssize(kSungKeys), 1.2, rate); };
    const Audio chord = sum({held(48), held(55), held(60), held(64)});
    return scaled(chord, static_cast<float>(std::sqrt(energy(singer(rate)) / energy(chord))));
}

Recipe forSinger(double refine) {
    Recipe recipe{{1, 2}, "melody", {{"refine", refine}, {"repeats", 0}, {"copies", 0}}};
    for (double second = 0; const double key : kSungKeys) {
        recipe.hints.paint.push_back(
            {1, PaintTool::Harmonic, {{second, hertzOfNote(key)}, {second + 0.9, hertzOfNote(key)}}});
        second += 1;
    }
    return recipe;
}

Recipe forDrums(double repeats) {
    return {{1, 2}, "auto", {{"repeats", repeats}, {"copies", 0}}, {.finds = {{1, Part::Drums}}}};
}

/// Two takes of rough chords, one in each channel. Each bar of 2.5 s is pasted from the first.
Audio pastedRiff(int bars) {
    const auto take = [](double detuning, std::uint64_t seed) {
        const std::vector<double> keys = transposed(madeUpTune(2.5, 5, 52), detuning);
        return test::between(sum({tune(keys, kQuaver, 0.3), tune(transposed(keys, 7), kQuaver, 0.3),
                                  scaled(noise(2.5, 22050, 1, seed), 0.1F)}),
                             0, 2.5);
    };
    return joined(std::vector(bars, sum({panned(take(0.1, 1), 0), panned(take(-0.1, 2), 1)})));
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

    void anExampleOfTheSameDrumBeatsItsName_data() {
        QTest::addColumn<int>("rate");
        QTest::addColumn<float>("gain");
        QTest::newRow("as in the song") << 22050 << 1.0F;
        QTest::newRow("faint, inverted and at another rate") << 48000 << -0.01F;
    }

    void anExampleOfTheSameDrumBeatsItsName() {
        QFETCH(int, rate);
        QFETCH(float, gain);
        const Audio drum = between(drum_, 0, 3);
        const Audio song = sum({drum, between(bass_, 0, 3)});
        const AudioPtr example = share(resample(scaled(between(drum_, 6, 9), gain), rate));
        const Trial lent(song, {.stems = {1, 2}, .hints = {.examples = {{1, "kit", example}}}});
        QCOMPARE_GT(sdr(drum, lent.stems[0]), sdr(drum, Trial(song, forDrums(1)).stems[0]) + 1.5);
    }

    void anExampleOfOtherDrumsChangesLittle() {
        const Audio song = sum({drum_, bass_});
        const Trial lent(song, {.stems = {1, 2}, .hints = {.examples = {{1, "snare", share(snare())}}}});
        QCOMPARE_GT(sdr(drum_, lent.stems[0]), sdr(drum_, Trial(song, forDrums(1)).stems[0]) - 0.2);
    }

    void aVoiceComesOutOfItsOwnChordBetterThanByItsMask_data() {
        QTest::addColumn<int>("rate");
        QTest::addColumn<bool>("stereo");
        QTest::newRow("16 kHz") << 16000 << false;
        QTest::newRow("44.1 kHz, on the right") << 44100 << true;
        QTest::newRow("48 kHz") << 48000 << false;
    }

    void aVoiceComesOutOfItsOwnChordBetterThanByItsMask() {
        QFETCH(int, rate);
        QFETCH(bool, stereo);
        const Audio voice = stereo ? panned(singer(rate), 0.8F) : singer(rate);
        const Audio song = sum({voice, stereo ? panned(heldChord(rate), 0.8F) : heldChord(rate)});
        const Trial masked(song, forSinger(0));
        QVERIFY(masked.fit->factors.retouches.empty());
        QCOMPARE_GT(sdr(voice, Trial(song, forSinger(1)).stems[0]), sdr(voice, masked.stems[0]) + 1.5);
    }

    void aBrightLineIsAlsoRefinedInItsHighPartials() {
        const Audio lead = scaled(singer(22050, 16, 0), 0.4F);
        const Audio song = sum({lead, scaled(tune({48}, std::ssize(kSungKeys), 0), 2), heldChord(22050)});
        const auto highError = [&](const Trial& trial) {
            const Audio error = sum({lead, scaled(trial.stems[0], -1)});
            return energy(error) / error.rate() - energy(resample(error, 6000)) / 6000;
        };
        QCOMPARE_LT(highError(Trial(song, forSinger(1))), 0.9 * highError(Trial(song, forSinger(0))));
    }

    void aLineThatTurnsBrightKeepsOneRetouch() {
        const Audio dull = singer(22050, 4);
        const Audio lead =
            joined({dull, dull, dull, dull, scaled(singer(22050, 16, 0), 0.4F), scaled(singer(22050, 16, 0), 0.4F)});
        const Trial trial(sum({lead, scaled(noise(lead.seconds(), 22050), 0.1F)}), forSinger(1));
        const Retouch& retouch = trial.fit->factors.retouches.at(0);
        const Grid& grid = trial.fit->factors.grid;
        const Index high = std::lround(3000 / grid.binHertz());
        QCOMPARE_GT(retouch.sizes.rows(), high);
        const auto above = [&](double seconds) {
            return additionsAt(retouch, grid.frameAt(seconds)).tail(retouch.sizes.rows() - high).abs().sum();
        };
        QCOMPARE(above(2.5), 0.0F);
        QCOMPARE_GT(above(42.5), 0);
    }

    void aPastedRiffThatBeginsAloneComesOutInMiddleAndSide() {
        const Audio riff = pastedRiff(4);
        const Audio band = joined({Audio(22050, 2, riff.length() / 4), scaled(noise(7.5, 22050, 2, 3), 0.5F)});
        const auto errors = [&](double copies) {
            const Recipe recipe{
                {1, 2}, "auto", {{"copies", copies}}, {.paint = {{1, PaintTool::Box, {{0, 60}, {2.5, 10000}}}}}};
            const Audio error = resample(sum({riff, scaled(Trial(sum({riff, band}), recipe).stems[0], -1)}), 11025);
            return std::pair(energy(error.mono()), energy(error) / 2 - energy(error.mono()));
        };
        const auto [middle, side] = errors(1);
        const auto [maskedMiddle, maskedSide] = errors(0);
        QCOMPARE_LT(middle, 0.6 * maskedMiddle);
        QCOMPARE_LT(side, 0.6 * maskedSide);
    }

    void aSongThatTurnsFromMonoToStereoKeepsOneSide() {
        const Audio wide = pastedRiff(6);
        const Audio narrow = panned(wide.mono(), 0.5F);
        const Trial trial(joined({narrow, narrow, wide}), {.stems = {1, 2}, .hints = {.finds = {{1, Part::Bass}}}});
        const Factors& factors = trial.fit->factors;
        QCOMPARE(factors.retouches.size(), 2);
        const Retouch& side = factors.retouches[1];
        QVERIFY(side.side);
        QCOMPARE(side.sizes.cols(), factors.grid.frames);
        QCOMPARE(additionsAt(side, factors.grid.frameAt(5)).abs().sum(), 0.0F);
        QCOMPARE_GT(additionsAt(side, factors.grid.frameAt(40)).abs().sum(), 0);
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
