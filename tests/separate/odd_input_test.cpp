// Every method on audio and settings that are out of the ordinary.
#include "core/math/parallel.h"
#include "tests/separate/trial.h"
#include "tests/support/disk.h"

namespace unbraid::test {
namespace {

Audio shortTune(int rate = 22050) {
    return tune({60, 67}, 0.25, 1, rate);
}

Recipe recipeFor(const Method& method) {
    Recipe recipe{{1, 2, 3}, method.name, {{"iterations", 4}}};
    if (method.takes.testFlag(HintKind::Guide)) {
        recipe.hints.guides = {{1, "take", share(shortTune())}};
    }
    if (method.takes.testFlag(HintKind::Example)) {
        recipe.hints.examples = {{2, "solo", share(shortTune())}};
    }
    return recipe;
}

/// The tune in each channel, times that channel's gain.
Audio withGains(const std::vector<float>& gains, float offset = 0) {
    const Audio mono = shortTune();
    Audio audio(mono.rate(), gains.size(), mono.length());
    for (int c = 0; c < audio.channels(); ++c) {
        std::ranges::transform(mono.channel(0), audio.channel(c).begin(),
                               [&](float x) { return gains[c] * x + offset; });
    }
    return audio;
}

} // namespace

class OddInputTest : public QObject {
    Q_OBJECT

private slots:
    void stemsAreFiniteAndAddUp_data() {
        QTest::addColumn<Audio>("song");
        QTest::newRow("one sample") << noise(1, 44100, 2).slice({0, 1});
        QTest::newRow("shorter than a window") << noise(0.01);
        QTest::newRow("very quiet") << withGains({1e-7F, 2e-7F});
        QTest::newRow("over full scale") << withGains({3e4F, 1e4F});
        QTest::newRow("offset") << withGains({1, 1}, 0.6F);
        QTest::newRow("out of phase") << withGains({1, -1});
        QTest::newRow("one side silent") << withGains({1, 0});
        QTest::newRow("eight channels") << withGains({1, 2, 3, 0, 1, 2, 3, 4});
        QTest::newRow("8 kHz") << shortTune(8000);
        QTest::newRow("192 kHz") << shortTune(192000);
    }

    void stemsAreFiniteAndAddUp() {
        QFETCH(Audio, song);
        for (const Method& method : methods()) {
            const Trial trial(song, recipeFor(method));
            QVERIFY2(sdr(song, sum(trial.stems)) > 110, qPrintable(method.name));
            QVERIFY2(energy(trial.stems[0]) < 2 * energy(song), qPrintable(method.name));
        }
    }

    void aSilentSongGivesSilentStems() {
        for (const Method& method : methods()) {
            Recipe recipe = recipeFor(method);
            recipe.hints.paint = {{1, PaintTool::Box, {{0, 100}, {0.2, 900}}}};
            for (const Audio& stem : Trial(Audio(22050, 2, 9000), recipe).stems) {
                QVERIFY2(energy(stem) == 0, qPrintable(method.name));
            }
        }
    }

    void hintsOutsideTheSongDoNoHarm() {
        Recipe recipe{{1, 2}};
        recipe.hints.guides = {{1, "late", share(shortTune()), 90}, {1, "early", share(shortTune()), -90}};
        recipe.hints.paint = {{1, PaintTool::Harmonic, {{50, 0}, {60, 1e6}}}, {1, PaintTool::Brush, {{1e6, 1e6}}}};
        QCOMPARE_GT(sdr(shortTune(), sum(Trial(shortTune(), recipe).stems)), 110);
    }

    void theSeedAloneDecidesTheResult() {
        const Audio song = sum({panned(tune({60, 67, 64, 72, 60, 62}, 0.5), 0.3F), noise(3, 22050, 2)});
        for (const Method& method : methods()) {
            Recipe recipe = recipeFor(method);
            const auto stemOn = [&](int threads) {
                const ThreadLimit limit(threads);
                return Trial(song, recipe).stems;
            };
            const std::vector<Audio> first = stemOn(1);
            QVERIFY2(first == stemOn(8), qPrintable(method.name));
            recipe.settings["seed"] = 1;
            QVERIFY2(first != stemOn(8), qPrintable(method.name));
        }
    }

    void everyMethodReportsShowsAndCancels() {
        const Audio song = shortTune();
        for (const Method& method : methods()) {
            std::stop_source stop;
            std::vector<double> fractions;
            FitJob job{song, recipeFor(method)};
            job.task = Task(stop.get_token(), [&](double fraction) { fractions.push_back(fraction); });
            separate(job);
            QVERIFY2(fractions.size() > 4 && fractions.back() > 0.99, qPrintable(method.name));
            job.watch = [&](const FitPtr& unfinished) {
                QVERIFY(unfinished->summary.spectra.size() > 0);
                stop.request_stop();
            };
            QVERIFY_THROWS_EXCEPTION(Cancelled, separate(job));
        }
    }

    void badSettingsAreNamed() {
        const auto refusal = [](const QString& method, const Settings& settings) {
            return refusalOf([&] { Trial(shortTune(), {{1, 2}, method, settings}); });
        };
        VERIFY_MENTIONS(refusal("nmf", {{"beta", 7}}), "beta");
        VERIFY_MENTIONS(refusal("nmf", {{"components", "many"}}), "many");
        VERIFY_MENTIONS(refusal("nmf", {{"window", 512}, {"hop", 300}}), "“hop” must be at most half");
        VERIFY_MENTIONS(refusal("nmf", {{"window", 511}}), "“window” must be even");
        VERIFY_MENTIONS(refusal("ntf", {{"beta", 1}}), "no setting “beta”");
        VERIFY_MENTIONS(refusal("magic", {}), "no method “magic”");
        VERIFY_MENTIONS(refusal("prior", {}), "needs a guide");
    }

    void aFitTooLargeForMemoryIsRefusedWithWhatWouldFit() {
        const Recipe recipe{
            {1, 2}, "nmf2d", {{"components", 24}, {"pitch-shifts", 500}, {"time-shifts", 64}, {"hop", 16}}};
        VERIFY_MENTIONS(refusalOf([&] { Trial(Audio(44100, 1, 44100 * 600), recipe); }), "minutes would fit");
    }
};

UNBRAID_TEST(OddInputTest)

} // namespace unbraid::test

#include "odd_input_test.moc"
