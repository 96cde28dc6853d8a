// What is heard in a take that was recorded in a real room.
#include "core/align/take.h"
#include "core/base/notes.h"
#include "core/learned/scales.h"
#include "tests/support/music.h"
#include "tests/support/registry.h"
#include "tests/support/signals.h"

#include <QTest>

namespace unbraid::test {
namespace {

align::Take heardWithBuzz(const Audio& played, double buzzHertz) {
    const Audio buzz = tune({noteOfHertz(buzzHertz)}, played.seconds(), 2);
    const Audio silence(played.rate(), 1, played.length());
    return {sum({played, scaled(buzz, 0.1F)}), silence, 0, learned::kRate, learned::kShape, {}};
}

} // namespace

class TakeTest : public QObject {
    Q_OBJECT

private slots:
    void theMainsAreNoNoteInARest() {
        for (const double mains : {50, 60, 100, 120}) {
            const align::Take take = heardWithBuzz(tune({57, 0, 0, 60, 0, 55}, 0.6), mains);
            for (const double seconds : {0.9, 1.2, 1.5, 2.7}) {
                QCOMPARE(take.line.at(seconds), 0);
            }
            QCOMPARE(std::lround(noteOfHertz(take.line.at(0.3))), 57);
            QCOMPARE(std::lround(noteOfHertz(take.line.at(2.1))), 60);
            QVERIFY(take.pitched());
        }
    }

    void tapsOverTheMainsAreStillARhythm() {
        const Audio tap = noise(0.1, 22050);
        Audio taps(tap.rate(), 1, 40 * tap.length());
        for (Samples at = 0; at < taps.length(); at += 5 * tap.length()) {
            taps.add(tap, 1, at);
        }
        QVERIFY(!heardWithBuzz(taps, 100).pitched());
    }

    void oneLongNoteIsNoDrone() {
        const align::Take take = heardWithBuzz(tune({57}, 3), 100);
        QCOMPARE_GT(take.pitchedSeconds(), 2.8);
        QCOMPARE(std::lround(noteOfHertz(take.line.at(1.5))), 57);
    }
};

UNBRAID_TEST(TakeTest)

} // namespace unbraid::test

#include "take_test.moc"
