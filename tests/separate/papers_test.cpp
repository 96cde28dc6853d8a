// The papers' experiments, on synthesized music.
#include "core/base/notes.h"
#include "tests/separate/trial.h"

#include <set>

namespace unbraid::test {
namespace {

Audio highPart() {
    return tune({72, 76, 79, 76, 72, 79, 76, 72}, 0.4, 0.7);
}

Audio lowPart() {
    return tune({50, 50, 45, 53, 53, 45, 50, 53}, 0.4, 1.5);
}

/// Bursts of noise that die away.
Audio hits(double seconds, double period, std::uint64_t seed) {
    Audio audio = noise(seconds, 22050, 1, seed);
    for (Samples n = 0; n < audio.length(); ++n) {
        audio.channel(0)[n] *= std::exp(-std::fmod(n / 22050.0, period) / 0.04);
    }
    return audio;
}

std::set<long> notesOf(const Fit& fit) {
    std::set<long> notes;
    for (const float hertz : fit.summary.pitches) {
        notes.insert(std::lround(noteOfHertz(hertz)));
    }
    return notes;
}

} // namespace

class PapersTest : public QObject {
    Q_OBJECT

private slots:
    void threeNotesAndTheirChordComeApart() {
        const std::vector notes = {tune({60, 0, 0, 60}, 0.5), tune({0, 64, 0, 64}, 0.5), tune({0, 0, 67, 67}, 0.5)};
        for (const double beta : {1.0, 2.0}) {
            const Trial trial(sum(notes), {{1, 2, 3}, "nmf", {{"components", 3}, {"beta", beta}}});
            QCOMPARE(notesOf(*trial.fit), (std::set<long>{60, 64, 67}));
            for (int k = 0; k < 3; ++k) {
                QCOMPARE_GT(sdr(notes[k], trial.stems[k]), 12);
            }
        }
    }

    void moreNotesGetMoreComponents() {
        const auto suggested = [](const std::vector<double>& notes) {
            return Trial(tune(notes, 0.5), {{1, 2}, "nmf"}).fit->factors.components.size();
        };
        const std::size_t few = suggested({60, 64, 67, 60, 67, 64, 60, 64});
        QCOMPARE_GE(few, 3U);
        QCOMPARE_LE(few, 6U); // The notes' onsets may get some of their own.
        QCOMPARE_GE(suggested({60, 62, 64, 65, 67, 69, 71, 73}), 8U);
    }

    void nmf2dGivesOneComponentAnInstrument() {
        for (const char* cost : {"kl", "ls"}) {
            const Trial trial(sum({lowPart(), highPart()}), {{1, 2}, "nmf2d", {{"cost", cost}, {"polish", 0}}});
            QCOMPARE(trial.fit->signatures.size(), 2U);
            QCOMPARE_GT(sdr(lowPart(), trial.stems[0]), 10);
            QCOMPARE_GT(sdr(highPart(), trial.stems[1]), 10);
        }
    }

    void nmfdGivesOneComponentANote() {
        const Audio song =
            sum({tune({72, 0, 76, 0, 79, 0, 72, 76, 79}, 0.4), tune({0, 50, 0, 45, 0, 53, 53, 50, 45}, 0.4)});
        const Trial trial(song, {{1, 2}, "nmfd", {{"components", 8}, {"time-shifts", 2}, {"iterations", 200}}});
        // Two components are spare, since a random start may spend two on one note.
        QVERIFY(std::ranges::includes(notesOf(*trial.fit), std::set<long>{45, 50, 53, 72, 76, 79}));
    }

    void shiftedNtfRecoversThreeInstrumentsAndTheirPans() {
        const std::array pans = {0.85F, 0.1F, 0.45F};
        const std::vector parts = {panned(lowPart(), pans[0]),
                                   panned(tune({59, 63, 66, 59, 66, 63, 63, 66}, 0.4), pans[1]),
                                   panned(highPart(), pans[2])};
        for (const int polish : {0, 20}) {
            const Trial trial(sum(parts), {{0, 1, 2}, "sntf", {{"polish", polish}}});
            for (Index k = 0; k < 3; ++k) {
                Index nearest = 0;
                QCOMPARE_LT(((trial.fit->summary.pans.array() + 1) / 2 - pans[k]).abs().minCoeff(&nearest), 0.06F);
                QCOMPARE_GT(sdr(parts[k], trial.stems[trial.fit->factors.components[nearest].stem]), 10);
            }
        }
    }

    void ntfSeparatesByPlace() {
        const std::vector parts = {panned(lowPart(), 0.1F), panned(highPart(), 0.9F)};
        const Trial trial(sum(parts), {{1, 2}, "ntf", {{"components", 10}}});
        QCOMPARE_GT(sdr(parts[0], trial.stems[0]), 12);
    }

    void shiftedNtfTakesAMonoSong() {
        QCOMPARE_GT(sdr(lowPart(), Trial(sum({lowPart(), highPart()}), {{1, 2}, "sntf"}).stems[0]), 10);
    }

    void componentsAreGroupedByTimbreOrTransposition() {
        const Audio dull = tune({57, 0, 60, 0, 64, 0}, 0.4, 3);
        const Audio bright = tune({0, 62, 0, 65, 0, 69}, 0.4, 0.1);
        for (const char* by : {"timbre", "shift"}) {
            const Trial trial(sum({dull, bright}), {{1, 2}, "nmf", {{"components", 6}, {"group-by", by}}});
            QCOMPARE_GT(sdr(dull, trial.stems[0]), 12);
        }
    }

    void cofactorizationFindsTheExamplesSound() {
        const Audio drums = hits(3.2, 0.3, 1);
        Recipe recipe{{1, 2}, "cofactor"};
        recipe.hints.examples = {{1, "drums", share(hits(2, 0.45, 2))}};
        for (const double beta : {1.0, 2.0}) {
            recipe.settings = {{"beta", beta}, {"shared", 4}, {"components", 12}};
            QCOMPARE_GT(sdr(drums, Trial(sum({drums, lowPart(), highPart()}), recipe).stems[0]), 5);
        }
    }

    void gammaPriorsLeadToTheSungPart() {
        const Audio lead = tune({72, 0, 79, 76, 0, 79, 76, 72}, 0.4, 0.7);
        Recipe recipe{{1, 2}, "prior", {{"guided", 3}, {"components", 3}}};
        recipe.hints.guides = {{1, "take", share(tune({72.1, 0, 78.9, 76, 0, 79.1, 76, 72}, 0.4, 1.2))}};
        const Audio song = sum({panned(lead, 0.3F), panned(lowPart(), 0.6F)});
        QCOMPARE_GT(sdr(panned(lead, 0.3F), Trial(song, recipe).stems[0]), 12);
    }

    void everyPresetRunsForTheIterationsAsked() {
        const Audio song = panned(highPart(), 0.3F).slice({0, 20000});
        for (const Method& method : methods()) {
            for (const Preset& preset : method.presets) {
                Recipe recipe{{1, 2}, method.name, preset.settings};
                recipe.settings["iterations"] = 3;
                if (method.needs.testFlag(HintKind::Guide)) {
                    recipe.hints.guides = {{1, "take", share(song)}};
                } else if (method.needs.testFlag(HintKind::Example)) {
                    recipe.hints.examples = {{1, "solo", share(song)}};
                }
                QCOMPARE(Trial(song, recipe).fit->costs.size(), 3U);
            }
        }
    }
};

UNBRAID_TEST(PapersTest)

} // namespace unbraid::test

#include "papers_test.moc"
