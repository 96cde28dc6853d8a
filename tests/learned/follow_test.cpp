#include "core/learned/consult.h"
#include "core/learned/features.h"
#include "core/learned/follow.h"
#include "tests/support/registry.h"
#include "tests/support/signals.h"

#include <QTest>

namespace unbraid::test {

class FollowTest : public QObject {
    Q_OBJECT

private slots:
    void aSingersLineOnlyAddsAndOnlyWhereNoNotesWereGiven() {
        constexpr double kNoteSeconds = 0.4;
        constexpr Index kGiven = 120; // Frames.
        const std::vector<double> sung{64, 67, 69, 65, 62, 67, 64, 69, 65, 62, 64, 67, 69, 65, 62, 67};
        const Audio song = sum({tune(sung, kNoteSeconds, 1.5), tune({55, 59, 57, 60}, 4 * kNoteSeconds)});
        const auto hearing = learned::Hearing::of(song);
        const learned::Heard heard = hearing->heard({0, hearing->frames()});
        learned::Cue cue(hearing->frames());
        for (Index frame = 0; frame < kGiven; ++frame) {
            cue.addNote(frame, sung[static_cast<std::size_t>(hearing->secondsAt(frame) / kNoteSeconds)]);
        }
        cue.timbre = learned::timbreTaught(heard, cue, {0, hearing->frames()});

        const Matrix added = learned::followSinger(heard, cue).share - learned::answer(heard, cue).share;
        QVERIFY(added.leftCols(kGiven).isZero());
        QCOMPARE_GE(added.minCoeff(), 0);
        QCOMPARE_GT(added.maxCoeff(), 0.1);
    }

    void chordsAreAskedAgainOnlyWhereNoNotesWereGiven() {
        constexpr Index kGiven = 80; // Frames.
        const Audio song = sum({tune({60, 62, 59}, 2), tune({64, 65, 62}, 2), tune({67, 69, 67}, 2)});
        const auto hearing = learned::Hearing::of(song);
        const learned::Heard heard = hearing->heard({0, hearing->frames()});
        learned::Cue cue(hearing->frames());
        for (Index frame = 0; frame < kGiven; ++frame) {
            std::ranges::for_each(std::array{60, 64, 67}, [&](int key) { cue.addNote(frame, key); });
        }
        cue.timbre = learned::timbreTaught(heard, cue, {0, hearing->frames()});
        QVERIFY(cue.timbre.likeness.role() == learned::Likeness::Role::Chords);

        const Matrix added = learned::followChords(heard, cue).share - learned::answer(heard, cue).share;
        QVERIFY(added.leftCols(kGiven).isZero());
        QCOMPARE_GT(added.cwiseProduct(learned::powersOf(heard.loudness.plane(0))).sum(), 0);
    }

    void aChordsNoteThatIsStruckLosesItsOvertones() {
        const Audio song = sum({tune({57, 57, 57}, 2), tune({62, 65, 62}, 2), tune({67, 70, 67}, 2)});
        const auto hearing = learned::Hearing::of(song);
        const learned::Heard heard = hearing->heard({0, hearing->frames()});
        learned::Cue cue(hearing->frames());
        cue.paintFor.setOnes(learned::kBands, hearing->frames());
        cue.paintAgainst.setZero(learned::kBands, hearing->frames());
        cue.teaching.setOnes();
        cue.timbre = learned::timbreTaught(heard, cue, {0, hearing->frames()});
        const auto overtonesUnder = [&](float coats) { // The fundamental is 220 Hz, and a band 10.8.
            cue.paintFor.block(20, 120, 1, 16).setZero();
            cue.paintAgainst.block(20, 120, 1, 16).setConstant(coats);
            const Matrix added = learned::followChords(heard, cue).share - learned::answer(heard, cue).share;
            return added(std::array{41, 61, 82}, Eigen::seqN(122, 12)).mean();
        };
        QCOMPARE_LT(overtonesUnder(3), overtonesUnder(1) - 0.1F);
    }
};

UNBRAID_TEST(FollowTest)

} // namespace unbraid::test

#include "follow_test.moc"
