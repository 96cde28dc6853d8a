// Good work is kept: how much of a song a stroke or a take changes.
#include "tests/separate/trial.h"

namespace unbraid::test {
namespace {

constexpr int kRate = 22050;
constexpr double kStep = 0.4;

/// Three times the same phrase, of 3.2 s.
std::vector<double> verses(double shift, int count = 3) {
    std::vector<double> notes;
    for (int verse = 0; verse < count; ++verse) {
        for (const double note : {69, 72, 71, 67, 74, 69, 76}) {
            notes.push_back(note + shift);
        }
        notes.push_back(0);
    }
    return notes;
}

SampleRange between(double begin, double end) {
    return {std::llround(begin * kRate), std::llround(end * kRate)};
}

struct Ballad {
    Audio lead = tune(verses(0), kStep);
    Audio band = sum({tune({42, 45, 42}, 8 * kStep, 1.5), tune({56, 58, 53, 56, 61, 58}, 4 * kStep)});
    Audio song = sum({lead, band});

    /// The first stem as the product renders it.
    Audio stem(const Recipe& recipe) const {
        const FitPtr fit = separate({song, recipe});
        const Masker masker = Masker::forSplit(fit.get(), recipe, {}, song);
        if (!fit->baseline) {
            return divide({song, 0, song.length()}, masker, song.range()).front();
        }
        const Masker baseline(&*fit->baseline, masker.grid(), recipe.stems);
        const Starts starts{baseline, recipe.hints.starts};
        return divide({song, 0, song.length()}, masker, song.range(), &starts).front();
    }

    /// A start that lacks the first and the last verse.
    Recipe gappy() const {
        Audio rough(kRate, 1, song.length());
        rough.add(lead.slice(between(3.2, 6.4)), 1, between(3.2, 6.4).begin);
        return {{1, 2}, "auto", {}, {.starts = {{1, "rough", share(rough)}}}};
    }
};

Guide firstVerse(Reach reach) {
    return {1, "hum", share(tune(verses(-12, 1), kStep, 2.5)), 0, reach};
}

} // namespace

class ReachTest : public QObject {
    Q_OBJECT

private slots:
    void aTakeMendsItsOwnStretchOfAStartAndLeavesTheRest() {
        const Ballad ballad;
        Recipe recipe = ballad.gappy();
        recipe.hints.guides = {firstVerse(Reach::Usual)};
        const Audio stem = ballad.stem(recipe);
        QCOMPARE_GT(sdr(ballad.lead.slice(between(0, 3)), stem.slice(between(0, 3))), 6);
        QCOMPARE_GT(sdr(recipe.hints.starts[0].audio->slice(between(4.3, 9.6)), stem.slice(between(4.3, 9.6))), 100);
    }

    void theFactorsHaveASayOnlyInWhatAStartLacks() {
        const Ballad ballad;
        Recipe recipe = ballad.gappy();
        recipe.hints.guides = {firstVerse(Reach::Usual)};
        const Audio usual = ballad.stem(recipe);
        recipe.settings = {{"trust", 1}};
        const Audio network = ballad.stem(recipe);
        QCOMPARE_LT(sdr(network.slice(between(0, 3)), usual.slice(between(0, 3))), 40);
        QCOMPARE_GT(sdr(network.slice(between(4.3, 9.6)), usual.slice(between(4.3, 9.6))), 100);
    }

    void aTakeForTheWholeSongMayChangeAllOfAStart() {
        const Ballad ballad;
        Recipe recipe = ballad.gappy();
        recipe.hints.guides = {firstVerse(Reach::Song)};
        QCOMPARE_LT(
            sdr(recipe.hints.starts[0].audio->slice(between(4.3, 9.6)), ballad.stem(recipe).slice(between(4.3, 9.6))),
            60);
    }

    void aTakeThatDoesNotFitLeavesAStartAlone() {
        const Ballad ballad;
        Recipe recipe = ballad.gappy();
        recipe.hints.guides = {{1, "hiss", share(noise(9, kRate))}};
        QCOMPARE_GT(sdr(*recipe.hints.starts[0].audio, ballad.stem(recipe)), 100);
    }

    void aStrokeForOnlyHereChangesNothingElse_data() {
        QTest::addColumn<Settings>("settings");
        QTest::newRow("as usual") << Settings();
        QTest::newRow("the network alone") << Settings{{"trust", 1}};
    }

    void aStrokeForOnlyHereChangesNothingElse() {
        QFETCH(Settings, settings);
        const Ballad ballad;
        Recipe recipe{{1, 2}, "auto", settings};
        recipe.hints.guides = {{1, "hum", share(tune(verses(-12), kStep, 2.5))}};
        const Audio before = ballad.stem(recipe);
        recipe.hints.paint = {{2, PaintTool::Box, {{0.4, 0}, {2, 11025}}, 1, {}, Reach::Here}};
        const Audio after = ballad.stem(recipe);
        QCOMPARE_LT(energy(after.slice(between(0.6, 1.8))), 0.25 * energy(before.slice(between(0.6, 1.8))));
        QCOMPARE_GT(sdr(before.slice(between(3.1, 9.6)), after.slice(between(3.1, 9.6))), 25);
    }

    void aStemWithOnlyALocalStrokeIsSilentElsewhere() {
        const Ballad ballad;
        Recipe recipe{{1, 2}};
        recipe.hints.paint = {{1, PaintTool::Box, {{0.1, 380}, {2.6, 700}}, 1, {}, Reach::Here}};
        const Audio stem = ballad.stem(recipe);
        QCOMPARE_GT(energy(stem.slice(between(0, 2.6))), 0.2 * energy(ballad.lead.slice(between(0, 2.6))));
        QCOMPARE_LT(energy(stem.slice(between(3.7, 9.6))), 1e-4 * energy(ballad.lead));
    }

    void suchAStemKeepsTheComponentsThatItWasGiven() {
        const Ballad ballad;
        Recipe recipe{{1, 2}};
        recipe.hints.paint = {{1, PaintTool::Box, {{0.1, 380}, {2.6, 700}}, 1, {}, Reach::Here}};
        FitJob job{ballad.song, recipe, separate({ballad.song, recipe})};
        for (const Component& component : job.previous->factors.components) {
            job.grouping.assign(component.id, 1);
        }
        job.grouping.assign(job.previous->factors.components.back().id, 2);
        const FitPtr fit = separate(job);
        const Masker masker = Masker::forSplit(fit.get(), recipe, job.grouping, ballad.song);
        const Audio stem = divide({ballad.song, 0, ballad.song.length()}, masker, ballad.song.range()).front();
        QCOMPARE_GT(energy(stem.slice(between(3.7, 9.6))), 0.05 * energy(ballad.song.slice(between(3.7, 9.6))));
    }
};

UNBRAID_TEST(ReachTest)

} // namespace unbraid::test

#include "reach_test.moc"
