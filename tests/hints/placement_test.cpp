// What a hint is taken to mean.
#include "core/align/line.h"
#include "core/align/placement.h"
#include "core/hints/reading.h"
#include "core/learned/features.h"
#include "tests/support/music.h"
#include "tests/support/registry.h"
#include "tests/support/signals.h"

#include <QTest>

namespace unbraid::test {
namespace {

Audio voice(double shift) {
    return tune({60 + shift, 65 + shift, 62 + shift, 57 + shift}, 0.5);
}

Audio chords() {
    Audio song = sum({voice(0), voice(4), voice(7), voice(9), voice(-5), voice(-8)});
    song.add(noise(song.seconds(), song.rate()));
    return song;
}

} // namespace

class PlacementTest : public QObject {
    Q_OBJECT

private slots:
    void aHumMeansTheChordsUnlessTheyAreAWholeEnsemble() {
        const Audio song = chords();
        const Index frames = learned::framesOf(song);
        const Matrix all = Matrix::Ones(learned::kBands, frames);
        const align::Take hum(voice(-12), Audio(song.rate(), 1, song.length()), 0, learned::kRate, learned::kShape, {});
        const auto placedAmong = [&](float others, float polyphonic = 0) {
            const Matrix magnitudes = learned::magnitudesOf(learned::planesOf(song, {0, frames}).plane(0));
            return align::place(hum, 0,
                                {learned::bandGrid(frames), magnitudes, 0 * all, (1 - others) * all, 0 * all,
                                 others * all, polyphonic});
        };
        QCOMPARE_GT(placedAmong(0.5F).chordal, 0);
        QVERIFY(placedAmong(1).found);
        QCOMPARE(placedAmong(1).chordal, 0);
        QCOMPARE_GT(placedAmong(0.9F, 0.1F).chordal, 0);
    }

    void aRiffThatAlsoFitsABeatLaterKeepsTheUsualDelay() {
        const Grid grid = learned::bandGrid(160);
        const Index late = 18; // Frames: 0.42 s.
        PitchLine sung{grid.frameSeconds(), std::vector<float>(late + 4)};
        for (const double key : {60, 65, 62, 57, 64, 59}) {
            sung.hertz.insert(sung.hertz.end(), 10, static_cast<float>(hertzOfNote(key)));
        }
        const auto matchWith = [&](float inTime, float beatEarlier) {
            Matrix salience = Matrix::Zero(pitches::kCount, grid.frames);
            for (Index frame = late + 4; frame < std::ssize(sung.hertz); ++frame) {
                salience(std::lround(pitches::index(sung.hertz[frame] / 2)), frame - 3) = inTime;
                salience(std::lround(pitches::index(sung.hertz[frame])), frame - late) = beatEarlier;
            }
            return align::matchLine(sung, 0, salience, grid);
        };
        QCOMPARE(matchWith(0.95F, 1).semitones, -12);
        QCOMPARE_GT(matchWith(0.95F, 0).merit, matchWith(0, 1).merit); // As when they are in two parts.
        QCOMPARE_GT(matchWith(0.6F, 1).delay, 0.35);                   // A take may well be that late.
    }

    void aHumForAStemWithANameOrAStartMeansOneVoice() {
        const Audio bass = scaled(tune({33, 38, 35, 30}, 0.5, 2), 3); // So that the chords are not the whole song.
        const AudioPtr song = share(sum({chords(), bass}));
        const auto hearing = learned::Hearing::of(*song);
        const auto chordalWith = [&](Hints hints) {
            hints.guides = {{1, "hum", share(voice(-12))}};
            Studies studies;
            studyGuides(hints, *song, *hearing, studies, {});
            return studies.takes.at(0).chordal;
        };
        QCOMPARE_GT(chordalWith({}), 0);
        QCOMPARE(chordalWith({.finds = {{1, Part::Vocals}}}), 0);
        QCOMPARE(chordalWith({.starts = {{1, "rough", share(voice(0))}}}), 0);
    }

    void aNameOrAStartDecidesHowAStemIsFollowed() {
        using enum learned::Likeness::Role;
        const AudioPtr song = share(noise(1));
        const auto hearing = learned::Hearing::of(*song);
        const auto roleWith = [&](const Hints& hints) { return Subject{1, hints, {}, *song, *hearing}.givenRole(); };
        QVERIFY(!roleWith({.guides = {{1, "hum", song}}}));
        QVERIFY(roleWith({.finds = {{1, Part::Vocals}}}) == OnlySinger);
        QVERIFY(roleWith({.finds = {{1, Part::Bass}}}) == Unfollowed);
        QVERIFY(roleWith({.starts = {{1, "rough", song}}, .finds = {{1, Part::Vocals}}}) == Unfollowed);
    }
};

UNBRAID_TEST(PlacementTest)

} // namespace unbraid::test

#include "placement_test.moc"
