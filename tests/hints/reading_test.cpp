// What each kind of hint writes into a cue.
#include "core/base/notes.h"
#include "core/hints/reading.h"
#include "tests/support/registry.h"
#include "tests/support/signals.h"

#include <QTest>

namespace unbraid::test {
namespace {

using learned::Cue;

constexpr double kBeat = 0.4;

std::vector<double> phrase(double shift = 0) {
    std::vector<double> notes = {0, 69, 72, 71, 0, 67, 74, 69, 0, 76, 72, 67};
    std::ranges::for_each(notes, [&](double& note) { note += note > 0 ? shift : 0; });
    return notes;
}

Index frameOf(double seconds) {
    return std::lround(seconds / learned::kFrameSeconds);
}

/// The MIDI key that the cue marks most at a moment.
double keyIn(const Cue& cue, double seconds) {
    Index pitch = 0;
    return cue.notes.col(frameOf(seconds)).maxCoeff(&pitch) > 0.5F ? learned::keyOfPitch(pitch) : 0;
}

Stroke trace(double note, double begin, double end) {
    return {1, PaintTool::Harmonic, {{begin, hertzOfNote(note)}, {end, hertzOfNote(note)}}};
}

} // namespace

class ReadingTest : public QObject {
    Q_OBJECT

    const Audio song_ = sum({tune(phrase(), kBeat), tune({42}, 18, 1.5)});
    const std::shared_ptr<const learned::Hearing> hearing_ = learned::Hearing::of(song_);

    struct Reading {
        Cue cue;
        std::vector<GuideMatch> matches;

        bool pointed() const { return cue.timbre.known() || !cue.teaching.isZero(); }
    };

    /// For the stem 1, and unless `frames` are given, for the whole song.
    Reading read(const Hints& hints, std::optional<Run> frames = {}) const {
        const Hints own = hints.about(1);
        Studies studies;
        studyGuides(own, song_, *hearing_, studies, {});
        studyExamples(own, song_, studies, {});
        return {readHints({1, own, studies, song_, hearing_->part(frames.value_or(Run{0, hearing_->frames()}))}, {}),
                studies.matches};
    }

private slots:
    void aGuideGivesNotesInTheSongsKeyAndSaysNothingBeyondItsEnd() {
        const Reading reading = read({.guides = {{1, "hum", share(tune(phrase(-14), kBeat, 2.5))}}});
        QCOMPARE(reading.matches.at(0).semitones, 14);
        QCOMPARE(keyIn(reading.cue, 2.5 * kBeat), 72);
        QCOMPARE(keyIn(reading.cue, 4.5 * kBeat), 0);
        QCOMPARE(reading.cue.said(Cue::NotesKnown, frameOf(4.5 * kBeat)), 1);
        QCOMPARE(reading.cue.said(Cue::NotesKnown, frameOf(6)), 0);
    }

    void aLongSilenceInATakeIsNoRest() {
        const Audio take = tune(phrase(-12), kBeat, 2.5);
        const Cue cue = read({.guides = {{1, "hum", share(take.slice({0, 18 * take.rate()}))}}}).cue;
        QCOMPARE(cue.said(Cue::Paused, frameOf(5.2)), 1);
        QVERIFY(cue.said.col(frameOf(11)).isZero());
    }

    void aShortSilenceIsARestAndALongerOneAPause() {
        const Audio take = tune(phrase(-12), kBeat, 2.5);
        const Cue cue = read({.guides = {{1, "hum", share(take.slice({0, 8 * take.rate()}))}}}).cue;
        QCOMPARE(keyIn(cue, 4.5 * kBeat), 0);
        QCOMPARE(cue.said(Cue::NotesKnown, frameOf(4.5 * kBeat)), 1);
        QCOMPARE(cue.said(Cue::Paused, frameOf(4.5 * kBeat)), 0);
        QCOMPARE(cue.said(Cue::NotesKnown, frameOf(6.5)), 0);
        QCOMPARE(cue.said(Cue::Paused, frameOf(6.5)), 1);
        QCOMPARE(cue.teaching[frameOf(6.5)], 0);
    }

    void tracesGiveChordsAndSayNothingBetween() {
        const Cue cue = read({.paint = {trace(60, 1, 2), trace(67, 1.5, 2), trace(62, 3, 4)}}).cue;
        QCOMPARE((cue.notes.col(frameOf(1.7)).array() > 0.9F).count(), 2);
        QCOMPARE(cue.said(Cue::NotesKnown, frameOf(2.5)), 0);
    }

    void theEraserTakesATraceBack() {
        const Stroke eraser{3, PaintTool::Eraser, {{1.5, hertzOfNote(60)}}};
        const Cue cue = read({.paint = {trace(60, 1, 2), eraser}}).cue;
        QCOMPARE(keyIn(cue, 1.2), 60);
        QCOMPARE(keyIn(cue, 1.5), 0);
    }

    void aBoxMeansTheSameBesideATrace() {
        const Stroke box{1, PaintTool::Box, {{5, 200}, {6, 400}}};
        const Stroke others{2, PaintTool::Box, {{5.5, 100}, {7, 800}}};
        const Cue alone = read({.paint = {box, others}}).cue;
        const Cue beside = read({.paint = {box, trace(60, 1, 2), others}}).cue;
        QVERIFY(alone.paintFor == beside.paintFor && alone.paintAgainst == beside.paintAgainst);
        QCOMPARE(alone.paintFor(28, frameOf(5.2)), 1);
        QCOMPARE(alone.paintFor(28, frameOf(5.8)), 0);
        QCOMPARE(alone.paintAgainst(28, frameOf(5.8)), 3);
    }

    void aSmallStrokeAgainstTheStemIsThickerThanALargeOne() {
        const Cue cue =
            read({.paint = {{2, PaintTool::Box, {{1, 200}, {2, 400}}}, {2, PaintTool::Box, {{4, 100}, {9, 800}}}}}).cue;
        QCOMPARE(cue.paintAgainst(28, frameOf(1.5)), 3);
        QCOMPARE(cue.paintAgainst(28, frameOf(6)), 1);
    }

    void aSmallStrokeForTheStemTeachesMoreThanALargeOne() {
        const Cue cue =
            read({.paint = {{1, PaintTool::Box, {{1, 100}, {8, 3200}}}, {1, PaintTool::Box, {{2, 200}, {3, 400}}}}})
                .cue;
        QCOMPARE(cue.paintFor(28, frameOf(2.5)), 1);
        QCOMPARE(cue.paintFor(28, frameOf(6)), 1);
        QCOMPARE(cue.teaching[frameOf(2.5)], 5);
        QCOMPARE(cue.teaching[frameOf(6)], 1);
    }

    void aSweepIsAnAreaAroundAllTheLittleThatWasShown() {
        const Stroke detail{1, PaintTool::Box, {{2, 200}, {2.5, 400}}};
        const Stroke area{2, PaintTool::Box, {{1, 50}, {9, 6000}}};
        const Cue cue = read({.paint = {detail, area}}).cue;
        QCOMPARE(cue.swept(28, frameOf(5)), 1);
        QCOMPARE(cue.paintAgainst(28, frameOf(5)), 1);
        QCOMPARE(cue.swept(28, frameOf(2.25)), 0);

        Stroke local = area;
        local.reach = Reach::Here;
        const Stroke beside{2, PaintTool::Box, {{3, 50}, {11, 6000}}};
        const Stroke timeRange{2, PaintTool::Box, {{1, 20}, {9, 11000}}};
        for (const Stroke& meant : {local, beside, timeRange}) {
            QCOMPARE(read({.paint = {detail, meant}}).cue.swept.size(), 0);
        }
        QCOMPARE(read({.paint = {detail, area, {1, PaintTool::Box, {{10, 100}, {14, 800}}}}}).cue.swept.size(), 0);
        QCOMPARE(read({.paint = {detail, area}, .finds = {{1, Part::Vocals}}}).cue.swept.size(), 0);
    }

    void aPartOfTheSongIsReadAsInTheWhole() {
        const Hints hints{.guides = {{1, "hum", share(tune(phrase(-12), kBeat, 2.5))}},
                          .starts = {{1, "rough", share(tune({42}, 18, 1.5))}},
                          .paint = {{1, PaintTool::Box, {{2, 200}, {6, 400}}}, trace(60, 5, 9)}};
        const Run frames{120, 160};
        const Cue whole = read(hints).cue;
        const Cue part = read(hints, frames).cue;
        for (const Matrix Cue::* plane : {&Cue::notes, &Cue::said, &Cue::paintFor, &Cue::rough}) {
            QVERIFY(!(part.*plane).isZero());
            QCOMPARE_LT((part.*plane - (whole.*plane).middleCols(frames.first, frames.count)).cwiseAbs().mean(),
                        plane == &Cue::rough ? 0.05F : 1e-6F); // In its silent bands, a share is noise.
        }
    }

    void anotherStemsHintsDoNotPointAtThisOne() {
        QVERIFY(!read({.paint = {{2, PaintTool::Box, {{1, 100}, {2, 800}}}}, .finds = {{2, Part::Bass}}}).pointed());
        QVERIFY(read({.finds = {{1, Part::Bass}}}).cue.said.row(Cue::Bass).isOnes());
        QVERIFY(read({.examples = {{1, "solo", share(tune({60, 62}, 0.5))}}}).cue.timbre.known());
    }
};

UNBRAID_TEST(ReadingTest)

} // namespace unbraid::test

#include "reading_test.moc"
