// The ways to point at a part that has no name: the wand, the brush, chords and a score.
#include "core/base/notes.h"
#include "core/hints/score_edits.h"
#include "core/hints/take_finder.h"
#include "core/separate/brushed_lines.h"
#include "core/separate/doubt.h"
#include "core/separate/laying.h"
#include "core/separate/note_under.h"
#include "core/separate/transcribe.h"
#include "tests/separate/trial.h"
#include "tests/support/music.h"

#include <numeric>

namespace unbraid::test {

class AnyPartTest : public QObject {
    Q_OBJECT

    const std::vector<double> keys_ = madeUpTune(8, 1);
    const Audio lead_ = tune(keys_, kQuaver);
    const Audio song_ = sum({lead_, backing(8, 1)});

    static Audio chords(double rolloff) {
        return sum({tune({60, 62, 57, 59, 55, 60, 58, 57}, 1, rolloff),
                    tune({64, 65, 60, 62, 59, 63, 62, 61}, 1, rolloff),
                    tune({67, 69, 64, 67, 62, 67, 65, 64}, 1, rolloff)});
    }

    /// Another tune in the song's scale.
    static Guide wrongGuide(int seed) {
        return {1, "wrong", share(tune(madeUpTune(8, seed, 52), 0.21, 2.5)), 0, Reach::Usual, kAnywhere};
    }

    std::vector<Note> notes() const {
        std::vector<Note> notes;
        for (int n = 0; const double key : keys_) {
            if (key > 0) {
                notes.push_back({n * kQuaver, (n + 1) * kQuaver, static_cast<float>(key)});
            }
            ++n;
        }
        return notes;
    }

private slots:
    void theWandFindsAWholeNoteFromAnyOvertone() {
        const Audio song = sum({tune({64, 69, 71}, 1), tune({48}, 3)});
        for (const int overtone : {1, 2, 5}) {
            const std::vector<PaintPoint> note = noteUnder(song, {1.3, overtone * hertzOfNote(69.3)});
            QVERIFY(!note.empty());
            QVERIFY2(std::abs(note.front().seconds - 1) < 0.1 && std::abs(note.back().seconds - 2) < 0.1,
                     qPrintable(QString("%1 to %2").arg(note.front().seconds).arg(note.back().seconds)));
            QVERIFY(std::ranges::all_of(
                note, [](const PaintPoint& point) { return std::abs(noteOfHertz(point.hertz) - 69) < 0.3; }));
        }
        QVERIFY(noteUnder(song, {1.3, 100}).empty());
        QVERIFY(noteUnder(noise(2), {1, 440}).empty());
    }

    void theWandTakesNoOtherOctave() {
        const auto keyAt = [](const Audio& song, double key) {
            const std::vector<PaintPoint> note = noteUnder(song, {1.5, hertzOfNote(key)});
            return note.empty() ? 0 : std::lround(noteOfHertz(note[note.size() / 2].hertz));
        };
        const Audio fifth = sum({tune({58, 60, 62}, 1), tune({65, 67, 69}, 1), tune({74, 76, 77}, 1)});
        QCOMPARE(keyAt(fifth, 60), 60); // All three are overtones of the C below.
        QCOMPARE(keyAt(fifth, 67), 67);
        QCOMPARE(keyAt(sum({tune({31, 28, 33}, 1), fifth}), 28), 28); // Its overtones are four rows apart.
    }

    void aClickOfTheWandTakesItsNote() {
        const Audio wanted = tune({0, 69, 0}, 1);
        const Audio song = sum({wanted, tune({53, 53, 55}, 1, 1.5)});
        const Stroke click{.stem = 1, .tool = PaintTool::Harmonic, .points = noteUnder(song, {1.5, 880})};
        const Trial trial(song, {.stems = {1, 2}, .hints = {.paint = {click}}});
        QVERIFY(sdr(between(wanted, 1, 2), between(trial.stems[0], 1, 2)) > 8);
    }

    void theBrushAlongAMelodyIsATrace() {
        const auto toolOf = [](const Audio& song, const std::vector<PaintPoint>& path,
                               const std::vector<Find>& finds = {}) {
            return withBrushedLines(
                       {.stems = {1, 2}, .hints = {.paint = {{1, PaintTool::Brush, path}}, .finds = finds}}, song,
                       {})[0]
                .tool;
        };
        const Audio song = sum({tune({69, 72}, 1), backing(2, 1)});
        const std::vector<PaintPoint> along{{0.1, 445}, {0.95, 432}, {1.05, 515}, {1.9, 530}};
        QCOMPARE(toolOf(song, along), PaintTool::Harmonic);
        QCOMPARE(toolOf(noise(2), along), PaintTool::Brush);
        QCOMPARE(toolOf(song, {{0.1, 440}, {0.9, 440}, {0.2, 430}, {0.8, 450}}), PaintTool::Brush);
        QCOMPARE(toolOf(song, along, {{1, Part::Drums}}), PaintTool::Brush);
    }

    void aTraceIsFollowedWhereItHoldsANoteOfAnotherVoice() {
        const std::vector<double> keys{64, 67, 65, 62, 65, 67, 64, 62};
        const Audio first = tune(keys, 1);
        const Audio second = tune(transposed(keys, 4), 1, 2.5);
        Stroke trace{.stem = 1, .tool = PaintTool::Harmonic};
        for (double time = 0; const double key : keys) {
            const double hertz = hertzOfNote(time == 4 ? key + 4 : key);
            trace.points.insert(trace.points.end(), {{time + 0.02, hertz}, {time + 0.98, hertz}});
            time += 1;
        }
        const Trial trial(sum({first, second}), {.stems = {1, 2}, .hints = {.paint = {trace}}});
        const Audio note = between(second, 4.15, 4.85);
        const std::span<const float> wanted = note.channel(0);
        const Audio got = between(trial.stems[0], 4.15, 4.85);
        QCOMPARE_GT(std::inner_product(wanted.begin(), wanted.end(), got.channel(0).begin(), 0.0) / energy(note), 0.8);
    }

    void aGuideOfChordsTakesAllItsNotes() {
        const Audio wanted = between(scaled(chords(1), 0.5F), 0, 8.1);
        const Audio song =
            sum({wanted, tune(madeUpTune(8, 4, 74), kQuaver, 2), tune(madeUpTune(8, 5, 36), kQuaver, 2)});
        const Trial trial(song, {.stems = {1, 2}, .hints = {.guides = {{1, "piano", share(chords(1.6))}}}});
        QVERIFY(trial.fit->matches.at(0).found && trial.fit->matches[0].chords);
        QCOMPARE_GT(sdr(wanted, trial.stems[0]), 6); // One voice of the three would give under 2.
    }

    void aScoreGivesItsTrackAndPaintTakesANoteBack() {
        Recipe recipe{.stems = {1, 2}, .hints = {.scores = {{1, "a.mid", "lead", notes()}}}};
        const Trial trial(song_, recipe);
        QVERIFY(trial.fit->scores.at(0).found);
        QVERIFY(sdr(lead_.slice(song_.range()), trial.stems[0]) > 7);
        const Note wrong = notes().at(10);
        recipe.hints.paint = {{2, PaintTool::Box, {{wrong.begin - 0.3, 250}, {wrong.end + 0.3, 700}}}};
        const Trial corrected(song_, recipe, trial.fit);
        QCOMPARE_LT(energy(between(corrected.stems[0], wrong.begin, wrong.end)),
                    0.3 * energy(between(trial.stems[0], wrong.begin, wrong.end)));
    }

    void aNoteThatIsPaintedForAnotherTrackGoesThereWithItsOvertones() {
        const std::vector<double> low{48, 50, 45, 47, 43, 48, 46, 45};
        std::vector<Note> lowNotes;
        for (double second = 0; const double key : low) {
            lowNotes.push_back({second, second + 1, static_cast<float>(key)});
            second += 1;
        }
        Recipe recipe{.stems = {1, 2, 3},
                      .hints = {.scores = {{1, "a.mid", "lead", notes()}, {2, "a.mid", "low", lowNotes}}}};
        recipe.hints.paint = {{1, PaintTool::Brush, {{3.05, hertzOfNote(47)}, {3.95, hertzOfNote(47)}}}};
        const Audio lower = tune(low, 1);
        const Trial trial(sum({lead_, lower}), recipe);
        QCOMPARE_GT(sdr(between(sum({lead_, lower}), 3.2, 3.8), between(trial.stems[0], 3.2, 3.8)), 10);
        const std::vector<ScorePart> parts = asCorrected(trial.fit->scores, recipe.hints.paint);
        QCOMPARE(parts.at(0).notes.size(), trial.fit->scores[0].parts[0].notes.size() + 1);
        QCOMPARE(parts.at(1).notes.size(), low.size() - 1);
    }

    void aTrackThatHandsOverItsNoteFallsSilent() {
        Hints hints{.scores = {{1, "a.mid", "lead", {{0, 3, 72}}}, {2, "a.mid", "low", {{0, 1, 48}, {1, 2, 47}}}}};
        hints.paint = {{1, PaintTool::Brush, {{1.05, hertzOfNote(47)}, {1.95, hertzOfNote(47)}}}};
        hints.scores = withNotesHandedOver(hints.scores, hints.paint);
        const std::array seconds{0.98, 1.5, 2.5};
        QVERIFY(silencedByPaint(hints, 2, seconds) == Eigen::Vector3f(0, 1, 0));
        QVERIFY(silencedByPaint(hints, 1, seconds).isZero());
    }

    void followingALineLosesNothingThatWasPainted() {
        const Audio song = sum({sine(200, 4, 16000, 0.2F), sine(3100, 4, 16000, 0.2F)});
        const std::vector<Stroke> paint{{1, PaintTool::Box, {{0, 100}, {4, 400}}},
                                        {1, PaintTool::Box, {{0, 2000}, {4, 5000}}}};
        QCOMPARE_GT(sdr(song, Trial(song, {.stems = {1, 2}, .hints = {.paint = paint}}).stems[0]), 20);
    }

    void anotherTuneSeldomFitsByChance() {
        TakeFinder finder(song_, nullptr);
        int found = 0;
        for (int seed = 2; seed < 62; ++seed) {
            found += finder.locate(wrongGuide(seed)).found ? 1 : 0;
        }
        qInfo("%d of 60", found);
        QCOMPARE_LE(found, 8);
    }

    void aGuideThatFitsNowhereChangesNothing() {
        const Guide wrong = wrongGuide(5);
        const Guide right{1, "right", share(hummed(keys_)), 0, Reach::Usual, kAnywhere};
        const Trial both(song_, {.stems = {1, 2}, .hints = {.guides = {right, wrong}}});
        QVERIFY(matchOf(right, both.fit.get())->found && !matchOf(wrong, both.fit.get())->found);
        QVERIFY(both.stems == Trial(song_, {.stems = {1, 2}, .hints = {.guides = {right}}}).stems);
        for (const char* method : {"auto", "melody", "prior"}) {
            const Trial alone(song_, {.stems = {1, 2}, .method = method, .hints = {.guides = {wrong}}});
            QVERIFY(alone.fit->warnings.join(' ').contains("“wrong”"));
            QVERIFY(energy(alone.stems[0]) < 1e-6 * energy(song_));
        }
    }

    void doubtLiesWhereTwoStemsShareTheSameCells() {
        Factors factors{.grid = Grid::pooled(8000, 80000, {512, 128}), .components = {{0, 1}, {1, 2}, {2, 2}}};
        Layer& layer = factors.layers.emplace_back(
            Layer{Matrix::Zero(factors.grid.rows(), 3), Matrix::Ones(3, factors.grid.frames), {0, 1, 2}});
        layer.spectra(10, 0) = layer.spectra(20, 1) = layer.spectra(10, 2) = 1;
        layer.activations.row(2).setZero().segment(factors.grid.frameAt(4.1), factors.grid.frameAt(2)).setOnes();
        const std::vector<Doubt> doubts = doubtsOf(factors, {1, 2});
        QCOMPARE(doubts.size(), 1);
        QVERIFY(doubts[0].stem == 1 && std::abs(doubts[0].when.begin - 4) < 0.3 &&
                std::abs(doubts[0].when.end - 6) < 0.3);
    }

    void aLineBecomesNotesThroughVibrato() {
        PitchLine line{0.02};
        for (int n = 0; n < 150; ++n) {
            line.hertz.push_back(n >= 100 && n < 120 ? 0
                                                     : hertzOfNote((n < 50 ? 60.3 : 61.3) + 0.5 * std::sin(0.7 * n)));
        }
        const std::vector<Note> notes = notesOfLine(line);
        QVERIFY(std::ranges::equal(notes, std::vector{60, 61, 61}, {}, &Note::key));
        QVERIFY(std::abs(notes[1].begin - 1) < 0.07 && std::abs(notes[1].end - 2) < 0.03);
    }

    void chordsAreTranscribedAndNoiseIsNot() {
        std::vector<float> keys;
        for (const Note& note : transcribe(chords(1.5), chords(1.5))) {
            if (note.begin < 1.5 && note.end > 1.5) {
                keys.push_back(note.key);
            }
        }
        std::ranges::sort(keys);
        QCOMPARE(keys, (std::vector<float>{62, 65, 69}));
        QVERIFY(transcribe(noise(3), noise(3)).empty());
    }
};

UNBRAID_TEST(AnyPartTest)

} // namespace unbraid::test

#include "any_part_test.moc"
