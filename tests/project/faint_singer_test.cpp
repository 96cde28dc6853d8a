// Stands here for the demo's voice, which the network hears as a singer.
#include "core/learned/faint_singer.h"
#include "core/learned/hearing.h"
#include "core/project/demo.h"
#include "tests/support/registry.h"
#include "tests/support/signals.h"

#include <QTest>

namespace unbraid::test {

class FaintSingerTest : public QObject {
    Q_OBJECT

private slots:
    void anAnswerOfChordsPassesOverASingerOnlyOnTheSingersLine() {
        const Demo demo = synthesizeDemo();
        const auto hearing = learned::Hearing::of(sum({demo.voice, demo.band}));
        const learned::Heard heard = hearing->heard({0, hearing->frames()});
        const auto passesOver = [&](const Matrix& answered, const learned::Cue& cue) {
            return learned::passesOverSinger({.share = {}, .lean = {}, .notes = answered}, heard, cue, cue.teaching);
        };
        learned::Cue sung(hearing->frames());
        learned::Cue aside(hearing->frames());
        for (Index frame = 0; frame < hearing->frames(); ++frame) {
            // The demo's voice holds these notes from 2.4 to 3.3 s, and from 6 to 6.9 s.
            const double seconds = hearing->secondsAt(frame);
            if (const bool first = seconds > 2.5 && seconds < 3.3; first || (seconds > 6.1 && seconds < 6.9)) {
                sung.addNote(frame, first ? 69 : 72);
                aside.addNote(frame, first ? 60 : 57);
            }
        }
        const Matrix chords = learned::anyonesNotes(heard);
        QVERIFY(passesOver(chords, sung));
        QVERIFY(!passesOver(chords, aside));
        QVERIFY(!passesOver(learned::answer(heard, sung).notes, sung));

        sung.said.row(learned::Cue::Bass).setOnes();
        QVERIFY(!passesOver(chords, sung));
    }
};

UNBRAID_TEST(FaintSingerTest)

} // namespace unbraid::test

#include "faint_singer_test.moc"
