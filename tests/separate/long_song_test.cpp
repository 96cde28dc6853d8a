// A song that is fitted in sections.
#include "core/math/parallel.h"
#include "tests/separate/trial.h"
#include "tests/support/music.h"

namespace unbraid::test {
namespace {

constexpr double kSeconds = 75;

Recipe byNetwork(Hints hints) {
    return {{1, 2}, "auto", {}, std::move(hints)};
}

Stroke boxFor(StemId stem, double begin, double end, Reach reach = Reach::Usual) {
    return {.stem = stem, .tool = PaintTool::Box, .points = {{begin, 20}, {end, 10000}}, .reach = reach};
}

} // namespace

class LongSongTest : public QObject {
    Q_OBJECT

    const std::vector<double> keys_ = madeUpTune(kSeconds, 1);
    const Audio lead_ = tune(keys_, kQuaver);
    const Audio song_ = sum({lead_, backing(kSeconds, 2)});
    const Recipe hummed_ = byNetwork({.guides = {{1, "hum", share(hummed(keys_))}}});
    const Trial first_{song_, hummed_};

private slots:
    void everySectionHasThePartAndItsLine() {
        for (int begin = 0; begin < kSeconds; begin += 15) {
            QCOMPARE_GT(sdr(between(lead_, begin, begin + 15), between(first_.stems[0], begin, begin + 15)), 8);
        }
        const PitchLine& line = first_.fit->lines.at(0).line;
        const Index right = std::ranges::count_if(keys_, [&, seconds = -kQuaver / 2](double key) mutable {
            const float hertz = line.at(seconds += kQuaver);
            return key == 0 || std::abs(12 * std::log2(hertz / 440) + 69 - key) < 0.5;
        });
        QCOMPARE_GT(right, 0.9 * std::ssize(keys_));
    }

    void aComponentHasOneSpectrumAndCanBeRegrouped() {
        const Factors& factors = first_.fit->factors;
        Grouping grouping;
        Index spectra = 0;
        std::ranges::for_each(factors.layers, [&](const Layer& layer) { spectra += layer.spectra.cols(); });
        QCOMPARE(spectra, std::ssize(factors.components));
        std::ranges::for_each(factors.components, [&](const Component& each) { grouping.assign(each.id, 1); });
        const Masker masker = Masker::forSplit(first_.fit.get(), hummed_, grouping, song_);
        QCOMPARE_GT(sdr(song_, divide({song_, 0, song_.length()}, masker, song_.range()).front()), 60);
    }

    void aStrokeThatTeachesNothingNewChangesOnlyItsSurroundings() {
        Recipe recipe = hummed_;
        recipe.hints.paint = {boxFor(2, 40, 41, Reach::Here)};
        const Trial painted(song_, recipe, first_.fit);
        QCOMPARE_LT(energy(between(painted.stems[0], 40.2, 40.8)), 0.05 * energy(between(first_.stems[0], 40.2, 40.8)));
        QCOMPARE_GT(sdr(between(first_.stems[0], 0, 38), between(painted.stems[0], 0, 38)), 100);
        QCOMPARE_GT(sdr(between(first_.stems[0], 43, 75), between(painted.stems[0], 43, 75)), 100);

        const Trial undone(song_, hummed_, painted.fit);
        QCOMPARE_GT(sdr(between(first_.stems[0], 40, 41), between(undone.stems[0], 40, 41)), 12);
    }

    void aStrokeThatChangesTheTimbreReachesTheWholeSong() {
        const Audio song = sum({sine(200, 50, 8000, 0.2F), sine(3100, 50, 8000, 0.2F)});
        const Trial high(song, byNetwork({.paint = {{1, PaintTool::Box, {{2, 2000}, {6, 3900}}}}}));
        const Trial low(song, byNetwork({.paint = {{1, PaintTool::Box, {{2, 100}, {6, 400}}}}}), high.fit);
        const Audio far = between(sine(200, 50, 8000, 0.2F), 40, 45);
        QCOMPARE_GT(sdr(far, between(low.stems[0], 40, 45)), sdr(far, between(high.stems[0], 40, 45)) + 3);
    }

    void draftsGrowFromTheFocusAndNeitherItNorThreadsNorTheDiskChangeTheResult() {
        const ThreadLimit limit(1);
        const std::size_t usualRoom = setRoomInMemory(0);
        std::vector<Run> drafts;
        FitJob job{song_, hummed_};
        job.focus = {60, 70};
        job.drafted = [&](Run frames, const Fit& draft) {
            QCOMPARE(draft.factors.layers.at(0).trim.cols(), frames.count);
            drafts.push_back(frames);
        };
        const FitPtr fit = separate(job);
        setRoomInMemory(usualRoom);
        const Grid& grid = fit->factors.grid;
        QVERIFY(drafts.at(0).first > 0 && drafts.at(0).first <= grid.frameAt(60) && drafts.at(0).end() == grid.frames);
        QVERIFY(fit->summary.activations == first_.fit->summary.activations);
    }

    void aStartStaysAsItIsAwayFromAStroke() {
        const Trial started(song_, byNetwork({.starts = {{1, "rough", share(lead_)}}, .paint = {boxFor(2, 50, 52)}}));
        const Masker masker = Masker::forSplit(started.fit.get(), started.fit->recipe, {}, song_);
        const Masker baseline(&started.fit->baseline.value(), masker.grid(), {1, 2});
        const Starts starts{baseline, started.fit->recipe.hints.starts};
        const Audio stem = divide({song_, 0, song_.length()}, masker, song_.range(), &starts).front();
        QCOMPARE_GT(sdr(between(lead_, 0, 48), between(stem, 0, 48)), 100);
        QCOMPARE_LT(energy(between(stem, 50.2, 51.8)), 0.1 * energy(between(lead_, 50.2, 51.8)));
    }
};

UNBRAID_TEST(LongSongTest)

} // namespace unbraid::test

#include "long_song_test.moc"
