#include "core/device/tape.h"
#include "tests/support/disk.h"
#include "tests/support/registry.h"
#include "tests/support/signals.h"

#include <QTemporaryDir>
#include <QTest>

namespace unbraid::test {

class TapeTest : public QObject {
    Q_OBJECT

    const Audio sung_ = noise(1, 8000);
    std::optional<QTemporaryDir> folder_;
    QString path_;

private slots:
    void init() { path_ = folder_.emplace().filePath("take.wav"); }

    void theFileIsWholeAtEveryMoment() {
        Tape tape(path_, {{"stem", 3}});
        tape.write(sung_.channel(0).first(3000), {.rate = 8000, .start = 1});
        QVERIFY(readTape(path_).audio == sung_.slice({0, 3000}));
        tape.write(sung_.channel(0).subspan(3000), {.rate = 8000, .start = 0.75});
        const Taped read = readTape(path_);
        QVERIFY(read.audio == sung_);
        QCOMPARE(read.start, 0.75);
        QCOMPARE(read.label["stem"].toInt(), 3);
        QCOMPARE(tape.contents(0.25).start, 1.5);
        QCOMPARE(ffmpeg({"-i", path_, "-f", "f32le", "-"}).size(), 4 * 8000);

        putBytes(path_, bytesOf(path_).chopped(5));
        QVERIFY(readTape(path_).audio == sung_.slice({0, 7998}));
    }

    void theFileFollowsWhatIsMoved() {
        Tape tape(path_, {});
        tape.write(sung_.channel(0), {.rate = 8000});
        tape.move(6000, -4000);
        tape.write({}, {.rate = 8000});
        QCOMPARE(readTape(path_).audio.length(), 4000);
        tape.move(2000, 4000);
        tape.write({}, {.rate = 8000});
        Audio expected = sung_;
        std::ranges::fill(expected.channel(0).subspan(2000, 4000), 0.0F);
        QVERIFY(tape.contents().audio == expected);
        QVERIFY(readTape(path_).audio == expected);
    }

    void onAFullDiskTheTakeGoesOnInMemory() {
        Tape tape(path_, {});
        (FullDisk(1000), tape.write(sung_.channel(0), {.rate = 8000}));
        VERIFY_MENTIONS(tape.failure(), "File too large");
        QVERIFY(tape.contents().audio == sung_);
    }

    void aDamagedFileIsRefused() {
        for (const int size : {0, 100, 1000}) {
            putBytes(path_, QByteArray(size, 'x'));
            VERIFY_MENTIONS(refusalOf([&] { readTape(path_); }), "damaged");
        }
    }
};

UNBRAID_TEST(TapeTest)

} // namespace unbraid::test

#include "tape_test.moc"
