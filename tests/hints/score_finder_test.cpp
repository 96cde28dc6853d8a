#include "core/hints/score_finder.h"
#include "tests/support/music.h"
#include "tests/support/registry.h"
#include "tests/support/signals.h"

#include <QTest>

namespace unbraid::test {

/// A piece for three voices, of 160 quavers.
class ScoreFinderTest : public QObject {
    Q_OBJECT

    static std::vector<double> voiceOf(int voice, int piece) {
        return madeUpTune(40, 10 * piece + voice, 67 - 12 * voice);
    }

    static std::vector<ScorePart> score(double quaver, int piece = 1) {
        std::vector<ScorePart> parts;
        for (int voice = 0; voice < 3; ++voice) {
            ScorePart& part = parts.emplace_back(ScorePart{voice + 1, "a.mid"});
            for (int n = 0; const double key : voiceOf(voice, piece)) {
                if (key > 0) {
                    part.notes.push_back({n * quaver, (n + 1) * quaver, static_cast<float>(key)});
                }
                ++n;
            }
        }
        return parts;
    }

    /// Some quavers of the piece at one tempo or, if `first` is negative, as long a pause.
    struct Stretch {
        int first = 0;
        int count = 0;
        double quaver = 0;
    };

    static std::vector<double> keysIn(const Stretch& stretch, int voice, double semitones) {
        const std::vector<double> all = transposed(voiceOf(voice, 1), semitones);
        return stretch.first < 0
                   ? std::vector<double>(stretch.count)
                   : std::vector(all.begin() + stretch.first, all.begin() + stretch.first + stretch.count);
    }

    static ScoreMatch laid(const std::vector<ScorePart>& parts, const std::vector<Stretch>& stretches,
                           double semitones) {
        std::vector<Audio> pieces;
        for (const Stretch& stretch : stretches) {
            const auto play = [&](int voice) {
                return tune(keysIn(stretch, voice, semitones), stretch.quaver, 1 + 0.3 * voice);
            };
            pieces.push_back(sum({play(0), play(1), play(2)}));
        }
        return layScore(parts, *learned::Hearing::of(joined(pieces)));
    }

    /// The part of the middle voice's quavers that have the right note at their middle.
    static double rightPart(const ScoreMatch& match, const std::vector<Stretch>& stretches, double semitones) {
        double seconds = 0;
        double right = 0;
        double count = 0;
        for (const Stretch& stretch : stretches) {
            for (const double key : keysIn(stretch, 1, semitones)) {
                const double middle = seconds + stretch.quaver / 2;
                const auto covers = [&](const Note& note) {
                    return note.begin <= middle && middle < note.end && std::abs(note.key - key) < 0.2;
                };
                right += key > 0 && std::ranges::any_of(match.parts.at(1).notes, covers) ? 1 : 0;
                count += key > 0 ? 1 : 0;
                seconds += stretch.quaver;
            }
        }
        qInfo("%.0f of %.0f", right, count);
        return right / count;
    }

private slots:
    void followsTempoChangesAndAPauseInAnotherKeyAndTuning() {
        const std::vector<Stretch> played{{0, 40, 0.22}, {-1, 10, 0.3}, {40, 30, 0.34}};
        const ScoreMatch match = laid(score(0.5), played, -2.3);
        QVERIFY(match.found);
        QVERIFY2(std::abs(match.semitones + 2.3) < 0.15, qPrintable(QString::number(match.semitones)));
        QVERIFY(rightPart(match, played, -2.3) > 0.92);
    }

    void followsAnExcerptThatSkipsAndRepeats() {
        const std::vector<Stretch> played{{50, 32, 0.25}, {120, 32, 0.25}, {120, 32, 0.25}};
        const ScoreMatch match = laid(score(0.2), played, 0);
        QVERIFY(match.found);
        QVERIFY(rightPart(match, played, 0) > 0.92);
    }

    void anotherPieceInTheSameKeyIsNotFound() {
        const ScoreMatch match = laid(score(0.25, 2), {{0, 60, 0.25}}, 0);
        QVERIFY(!match.found && match.parts.empty());
    }
};

UNBRAID_TEST(ScoreFinderTest)

} // namespace unbraid::test

#include "score_finder_test.moc"
