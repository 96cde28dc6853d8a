#include "core/media/writer.h"
#include "tests/cli/shell.h"
#include "tests/support/registry.h"
#include "tests/support/signals.h"

#include <QTest>

namespace unbraid::test {

class PaceTest : public InAShell {
    Q_OBJECT

private slots:
    void init() {
        folder_.emplace();
        writeAudioFile(path("song.wav"), sine(110, 2, 16000));
    }

    void writesStemsSlowerOrLower() {
        QCOMPARE(run("separate song.wav -o slow --find bass --speed 50% --save song.unbraid"), 0);
        const Audio slow = sum({read("slow/song - bass.wav"), read("slow/song - rest.wav")});
        QCOMPARE(slow.seconds(), 4.0);
        QCOMPARE(run("export song.unbraid -o low --transpose -2"), 0);
        const Audio low = std::max(read("low/song - bass.wav"), read("low/song - rest.wav"),
                                   [](const Audio& a, const Audio& b) { return energy(a) < energy(b); });
        QCOMPARE(low.seconds(), 2.0);
        QCOMPARE_LT(std::abs(centsAbove(low, 110) + 200), 5);
    }

    void namesAValueOutOfRange() {
        for (const QString& option :
             QStringList{"speed 70", "speed 0", "speed nan", "speed %", "transpose 13", "transpose x"}) {
            QCOMPARE(run("separate song.wav -o out --" + option), 2);
            VERIFY_MENTIONS(said_, "--" + option.section(' ', 0, 0) + " must be");
        }
    }
};

UNBRAID_TEST(PaceTest)

} // namespace unbraid::test

#include "pace_test.moc"
