// Guides, paint and examples, as `auto` and `melody` use them.
#include "core/base/notes.h"
#include "core/separate/fitting/component_ids.h"
#include "core/separate/harmonic_snap.h"
#include "tests/separate/trial.h"
#include "tests/support/disk.h"
#include "tests/support/music.h"

namespace unbraid::test {
namespace {

constexpr double kNote = 0.4;

/// The tune of the part to find. `shift` transposes it.
std::vector<double> melody(double shift = 0) {
    std::vector<double> notes = {0, 69, 72, 71, 0, 67, 74, 69, 0, 76, 72, 67, 71, 0, 69, 74};
    std::ranges::for_each(notes, [&](double& note) { note += note > 0 ? shift : 0; });
    return notes;
}

std::vector<double> counterMelody(double shift = 0) {
    std::vector<double> notes = {56, 58, 53, 56, 61, 58, 56, 51, 53, 58, 61, 56, 53, 51, 58, 56};
    std::ranges::for_each(notes, [&](double& note) { note += shift; });
    return notes;
}

struct Band {
    Audio lead = tune(melody(), kNote);
    Audio second = tune(counterMelody(), kNote, 0.8);
    Audio drone = tune({42, 42}, 8 * kNote, 1.5);
    Audio song = sum({lead, second, drone});
};

AudioPtr humOf(const std::vector<double>& notes, double late = 0, int rate = 16000) {
    const Audio hum = tune(notes, kNote, 2.5, rate);
    return share(hum.slice({-std::lround(late * rate), hum.length()}));
}

Stroke traced(StemId stem, double note, int position) {
    const double hertz = hertzOfNote(note);
    return {stem, PaintTool::Harmonic, {{position * kNote, hertz}, {(position + 1) * kNote, hertz}}};
}

} // namespace

class HintsTest : public QObject {
    Q_OBJECT

private slots:
    void aGuidesDelayAndKeyAreFound_data() {
        QTest::addColumn<double>("late");
        QTest::addColumn<int>("semitones");
        QTest::newRow("in time") << 0.0 << 0;
        QTest::newRow("late, an octave down") << 0.2 << 12;
        QTest::newRow("early, in another key") << -0.08 << 17;
    }

    void aGuidesDelayAndKeyAreFound() {
        QFETCH(double, late);
        QFETCH(int, semitones);
        const Band band;
        Recipe recipe{{1, 2}, "melody"};
        recipe.hints.guides = {{1, "hum", humOf(melody(-semitones), late)}};
        const Trial trial(band.song, recipe);
        QCOMPARE(trial.fit->matches.at(0).semitones, semitones);
        QCOMPARE_LT(std::abs(trial.fit->matches[0].delay - late), 0.04);
        QCOMPARE_LT(std::abs(noteOfHertz(trial.fit->lines.at(0).line.at(2.5 * kNote)) - 72), 0.2);
        QCOMPARE_GT(sdr(band.lead, trial.stems[0]), 10);
        QVERIFY(trial.fit->warnings.isEmpty());
    }

    void severalGuidesGiveSeveralStems() {
        const Band band;
        Recipe recipe{{1, 2, 3}};
        // A little flat, since a take with the song's very waveform is rightly taken for a leak.
        recipe.hints.guides = {{1, "top", humOf(melody(-12))}, {2, "middle", humOf(counterMelody(-0.2), 0.1, 48000)}};
        const Trial trial(band.song, recipe);
        QCOMPARE_GT(sdr(band.lead, trial.stems[0]), 9);
        QCOMPARE_GT(sdr(band.second, trial.stems[1]), 7);
    }

    void aShortTakeHelpsTheWholeSong() {
        const Band band;
        const std::vector<double> all = melody(-12);
        Recipe recipe{{1, 2}};
        recipe.hints.guides = {{1, "verse", humOf({all.begin() + 8, all.end()}), 8 * kNote}};
        const SampleRange untold{0, band.song.length() / 2};
        QCOMPARE_GT(sdr(band.lead.slice(untold), Trial(band.song, recipe).stems[0].slice(untold)), 6);
    }

    void aPhraseTellsTwoInstrumentsOfOneRangeApart() {
        std::vector<double> wanted;
        std::vector<double> rival;
        for (int n = 0; n < 40; ++n) { // They keep crossing, and at the end the wanted one rests.
            wanted.push_back(n < 32 ? 60 + n * 7 % 11 : 0);
            rival.push_back(60 + (n * 7 + 3 + n % 3 * 2) % 11);
        }
        const Audio part = tune(wanted, kNote, 2);
        const Audio song = sum({part, tune(rival, kNote, 0.8)});
        Recipe recipe{{1, 2}};
        for (int n = 0; n < 12; ++n) {
            recipe.hints.paint.push_back(traced(1, wanted[n], n));
        }
        const Audio found = Trial(song, recipe).stems[0];
        const SampleRange untold{song.sampleAt(16 * kNote), song.sampleAt(32 * kNote)};
        const SampleRange resting{song.sampleAt(33 * kNote), song.length()};
        QCOMPARE_GT(sdr(part.slice(untold), found.slice(untold)), 13);
        QCOMPARE_LT(energy(found.slice(resting)), 0.05 * energy(song.slice(resting)));
    }

    void aGuideWithoutPitchLeadsByItsTiming() {
        const auto taps = [](std::uint64_t seed) {
            Audio audio(22050, 1, 16 * kNote * 22050);
            for (const double seconds : {0.3, 0.9, 1.3, 2.5, 2.9, 3.4, 4.6, 5.1, 5.9}) {
                Audio tap = noise(0.15, 22050, 1, seed++);
                for (Samples n = 0; n < tap.length(); ++n) {
                    tap.channel(0)[n] *= 2 * std::exp(-n / 900.0);
                }
                audio.add(tap, 1, std::llround(seconds * 22050));
            }
            return audio;
        };
        Recipe recipe{{1, 2}};
        recipe.hints.guides = {{1, "beatbox", share(taps(100).slice({-2205, 140000}))}};
        const Trial trial(sum({Band().song, taps(1)}), recipe);
        QVERIFY(!trial.fit->matches.at(0).pitched);
        QCOMPARE_LT(std::abs(trial.fit->matches[0].delay - 0.1), 0.04);
        QCOMPARE_GT(sdr(taps(1), trial.stems[0]), 6);
    }

    void aGuideForAnAbsentPartGivesAQuietStemAndAWarning() {
        const Audio song = sum({Band().drone, tune({49, 49}, 8 * kNote), noise(16 * kNote, 22050)});
        Recipe recipe{{1, 2}};
        recipe.hints.guides = {{1, "hum", humOf(melody())}};
        const Trial trial(song, recipe);
        VERIFY_MENTIONS(trial.fit->warnings.join(' '), "“hum” does not seem to match");
        QVERIFY(!trial.fit->matches.at(0).found);
        QCOMPARE_LT(energy(trial.stems[0]), 0.1 * energy(song));
    }

    void aTakeThatIsSungAgainNoLongerCounts() {
        Recipe recipe{{1, 2}};
        recipe.hints.guides = {{1, "first", share(noise(16 * kNote, 16000))}, {1, "second", humOf(melody())}};
        const Trial trial(Band().song, recipe);
        QCOMPARE(trial.fit->matches.size(), 2U);
        QVERIFY(trial.fit->matches[0].replaced && !trial.fit->matches[1].replaced);
        QVERIFY(trial.fit->warnings.isEmpty());
    }

    void aSilentGuideIsRefused() {
        Recipe recipe{{1, 2}};
        recipe.hints.guides = {{1, "take 3", share(Audio(8000, 1, 8000))}};
        VERIFY_MENTIONS(refusalOf([&] { Trial(Band().song, recipe); }), "“take 3” is silent");
    }

    void aRoughlyTracedLineIsFollowed() {
        const Band band;
        Recipe recipe{{1, 2}};
        for (int i = 0; i < 16; ++i) {
            if (const double note = melody()[i]; note > 0) {
                recipe.hints.paint.push_back(traced(1, note + (i % 2 == 0 ? 0.6 : -0.6), i));
            }
        }
        QCOMPARE_GT(sdr(band.lead, Trial(band.song, recipe).stems[0]), 10);
    }

    void aTraceSnapsToTheRidge() {
        const std::vector<PaintPoint> snapped = snapToRidge(Band().song, traced(1, 71.2, 2).points);
        QCOMPARE_LT(std::abs(noteOfHertz(snapped.at(snapped.size() / 2).hertz) - 72), 0.15);
    }

    void paintInOnePlaceTeachesTheWholeSong_data() {
        QTest::addColumn<QString>("method");
        for (const char* method : {"auto", "nmf", "nmfd", "ntf"}) {
            QTest::newRow(method) << method;
        }
    }

    void paintInOnePlaceTeachesTheWholeSong() {
        QFETCH(QString, method);
        const Audio wanted = tune({67, 0, 67, 0, 67, 67, 0, 67}, 0.5);
        const Audio song = sum({wanted, tune({0, 54, 54, 54, 0, 54, 54, 54}, 0.5)});
        Recipe recipe{{1, 2}, method, {{"components", 2}}};
        recipe.hints.paint = {{1, PaintTool::Box, {{0.05, 50}, {0.45, 8000}}},
                              {2, PaintTool::Box, {{0.55, 50}, {0.95, 8000}}}};
        const SampleRange unpainted{22050, song.length()};
        QCOMPARE_GT(sdr(wanted.slice(unpainted), Trial(song, recipe).stems[0].slice(unpainted)), 8);
    }

    void paintOnOneNoteFindsItsLikeAndLeavesTheBass() {
        const Audio wanted = tune({67, 0, 67, 0, 67, 0, 0, 67}, 0.5);
        const Audio other = tune({42, 37, 42, 45}, 1, 1.5);
        Recipe recipe{{1, 2}};
        recipe.hints.paint = {{1, PaintTool::Box, {{0.05, 350}, {0.45, 440}}}};
        const Trial trial(sum({wanted, other}), recipe);
        const SampleRange painted{0, 11025}; // The box holds none of its overtones.
        QCOMPARE_GT(sdr(wanted.slice(painted), trial.stems[0].slice(painted)), 8);
        QCOMPARE_GT(sdr(wanted, trial.stems[0]), 8);
    }

    void paintCorrectsAGuide() {
        const Band band;
        Recipe recipe{{1, 2}};
        recipe.hints.guides = {{1, "hum", humOf(melody(-12))}};
        const Trial first(band.song, recipe);
        recipe.hints.paint = {{2, PaintTool::Box, {{2 * kNote, 20}, {3 * kNote, 11000}}}};
        const Trial second(band.song, recipe, first.fit);
        const SampleRange painted{std::lround(2.2 * kNote * 22050), std::lround(2.8 * kNote * 22050)};
        const SampleRange later{band.song.length() / 2, band.song.length()};
        QCOMPARE_LT(energy(second.stems[0].slice(painted)), 0.05 * energy(first.stems[0].slice(painted)));
        QCOMPARE_GT(sdr(band.lead.slice(later), second.stems[0].slice(later)), 9);
    }

    void paintIsHeededThoughTheNameSaysOtherwise() {
        const Band band;
        const Audio song = sum({band.lead, noise(16 * kNote, 22050)});
        Recipe recipe{{1, 2}};
        recipe.hints.finds = {{1, Part::Bass}};
        const SampleRange painted{std::lround(1.2 * kNote * 22050), std::lround(3.8 * kNote * 22050)};
        const auto taken = [&] {
            return energy(Trial(song, recipe).stems[0].slice(painted)) / energy(song.slice(painted));
        };
        QCOMPARE_LT(taken(), 0.02);
        recipe.hints.paint = {{1, PaintTool::Box, {{kNote, 200}, {4 * kNote, 10000}}}};
        QCOMPARE_GT(taken(), 0.1);
    }

    void aSmallStrokeTakesMostOfItsSoundFromANamedStem() {
        const Audio song = sum({tune({40, 43, 38, 45}, 4 * kNote, 1.5), scaled(noise(16 * kNote, 22050), 0.1F)});
        Recipe recipe{{1, 2}};
        recipe.hints.finds = {{1, Part::Bass}};
        const SampleRange painted{std::lround(5.3 * kNote * 22050), std::lround(6.7 * kNote * 22050)};
        const double found = energy(Trial(song, recipe).stems[0].slice(painted));
        QCOMPARE_GT(found, 0.3 * energy(song.slice(painted)));
        recipe.hints.paint = {{2, PaintTool::Box, {{5 * kNote, 50}, {7 * kNote, 900}}}};
        const double left = energy(Trial(song, recipe).stems[0].slice(painted));
        QCOMPARE_LT(left, 0.1 * found);
        recipe.settings = {{"repeats", 0.0}, {"copies", 0.0}}; // The note's repeats must not bring it back.
        QCOMPARE_LT(left, 1.3 * energy(Trial(song, recipe).stems[0].slice(painted)));
    }

    void aSmallStrokeCorrectsABroadOne() {
        const Audio chords = sum({tune({62, 64, 60, 62}, 4 * kNote), tune({69, 67, 67, 65}, 4 * kNote)});
        const Audio stray = tune({0, 56, 0, 0}, 4 * kNote, 3);
        const Audio song = sum({chords, stray});
        Recipe recipe{{1, 2}};
        recipe.hints.paint = {{1, PaintTool::Box, {{0, 80}, {16 * kNote, 10000}}}};
        const auto fault = [&] { return energy(sum({Trial(song, recipe).stems[0], scaled(chords, -1)})); };
        const double before = fault();
        recipe.hints.paint.push_back({2, PaintTool::Box, {{4 * kNote, 185}, {8 * kNote, 235}}});
        QCOMPARE_LT(fault(), 0.2 * before);
    }

    void aSmallStrokeForAPaintedStemIsHeeded() {
        const Audio song = sum({Band().lead, tune({38, 38}, 8 * kNote, 3)});
        Recipe recipe{{1, 2}};
        recipe.hints.paint = {{1, PaintTool::Box, {{0, 350}, {16 * kNote, 10000}}},
                              {2, PaintTool::Box, {{0, 35}, {16 * kNote, 300}}},
                              {1, PaintTool::Box, {{4.1 * kNote, 60}, {4.9 * kNote, 90}}}};
        const auto painted = [](const Audio& audio) { return energy(between(audio, 4.3 * kNote, 4.7 * kNote)); };
        QCOMPARE_GT(painted(Trial(song, recipe).stems[0]), 0.05 * painted(song));
    }

    void anExampleOfOneNoteAtATimeGetsALineInItsRange() {
        Recipe recipe{{1, 2}};
        recipe.hints.examples = {{1, "solo", share(tune({51, 53, 56, 58, 61, 53}, 0.4, 0.8))}};
        const Trial trial(Band().song, recipe);
        QCOMPARE_LT(std::abs(noteOfHertz(trial.fit->lines.at(0).line.at(2.5 * kNote)) - counterMelody()[2]), 0.2);
    }

    void anExampleLendsTheSameSpectraHoweverLateItComes() {
        const Band band;
        Recipe recipe{{1, 2}};
        recipe.hints.paint = {traced(1, 69, 1)};
        const Trial before(band.song, recipe);
        recipe.hints.examples = {{1, "solo", share(tune({67, 69, 71, 72, 74, 76}, 0.3, 1))}};
        const auto shapes = [](const Trial& trial) -> Matrix {
            const std::vector<Layer>& layers = trial.fit->factors.layers;
            const auto firstId = [](const Layer& layer) { return layer.components.front(); };
            return std::ranges::find(layers, firstIdOf(1) + kFirstFree, firstId)->spectra.colwise().normalized();
        };
        const Matrix lent = shapes(Trial(band.song, recipe));
        const Trial added(band.song, recipe, before.fit);
        QCOMPARE(shapes(added).cols(), lent.cols());
        QCOMPARE_LT((shapes(added) - lent).norm(), 0.01);
        recipe.hints.paint.push_back(traced(1, 72, 2));
        QCOMPARE_LT((shapes(Trial(band.song, recipe, added.fit)) - lent).norm(), 0.01);
    }

    void anExampleOfDrumsMasksAsTheirNameDoes() {
        const Audio kit = snare();
        const Audio song = sum({Band().song, kit});
        const auto masked = [&](const Hints& hints) {
            return Trial(song, {{1, 2}, "auto", {{"repeats", 0}, {"copies", 0}}, hints});
        };
        QVERIFY(masked({.examples = {{1, "kit", share(kit)}}}).stems == masked({.finds = {{1, Part::Drums}}}).stems);
    }

    void anExampleFindsItsInstrument() {
        const Band band;
        Recipe recipe{{1, 2}};
        recipe.hints.examples = {{1, "solo", share(tune({67, 69, 71, 72, 74, 76}, 0.3, 1, 44100))}};
        QCOMPARE_GT(sdr(band.lead, Trial(band.song, recipe).stems[0]), 6);
    }
};

UNBRAID_TEST(HintsTest)

} // namespace unbraid::test

#include "hints_test.moc"
