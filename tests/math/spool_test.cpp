// Bulk data beyond the room in memory, and the containers that are built on it.
#include "core/math/patchwork.h"
#include "core/math/strip.h"
#include "tests/support/disk.h"
#include "tests/support/registry.h"

#include <QTemporaryDir>
#include <QTest>
#include <numeric>

namespace unbraid::test {

class SpoolTest : public QObject {
    Q_OBJECT

    QTemporaryDir folder_;
    std::size_t usualRoom_ = 0;

    bool filesAreMapped() const { return bytesOf("/proc/self/maps").contains(folder_.path().toUtf8()); }

private slots:
    void init() {
        qputenv("TMPDIR", folder_.path().toUtf8());
        usualRoom_ = setRoomInMemory(1 << 20);
    }

    void cleanup() { setRoomInMemory(usualRoom_); }

    void whatDoesNotFitGoesToAFileWithoutAName() {
        const Spooled<int> small(200'000);
        QVERIFY(!filesAreMapped());
        {
            Spooled<int> large(40'000'000); // Enough for its pages to be swept.
            std::iota(large.begin(), large.end(), 0);
            QTest::qSleep(60);
            QVERIFY(filesAreMapped());
            QCOMPARE(namesIn(folder_.path()), QStringList());
            QCOMPARE(std::accumulate(large.begin(), large.end(), 0LL), 40'000'000LL * 39'999'999 / 2);
        }
        QVERIFY(!filesAreMapped());
    }

    void freedMemoryIsUsedAgain() {
        for (int n = 0; n < 3; ++n) {
            const Spooled<char> most(900'000);
            QVERIFY(!filesAreMapped());
        }
    }

    void aFullDiskOrAMissingFolderIsNamed() {
        const auto spool = [] { const Spooled<char> large(2 << 20); };
        {
            const FullDisk full(1 << 20);
            VERIFY_MENTIONS(refusalOf(spool), folder_.path());
        }
        qputenv("TMPDIR", folder_.filePath("gone").toUtf8());
        VERIFY_MENTIONS(refusalOf(spool), "No such file");
    }

    void aStripIsCutAndJoinedLikeAMatrix() {
        const Matrix left = Matrix::Random(3, 5);
        const Matrix right = Matrix::Random(3, 4);
        Strip<float> strip(left);
        strip.append(Strip<float>(right).part({1, 9}));
        Matrix expected(3, 8);
        expected << left, right.rightCols(3);
        QVERIFY(strip.cells() == expected);
        QVERIFY(strip.part({4, 2}).cells() == expected.middleCols(4, 2));
        QCOMPARE(strip.column(5)[2], right(2, 1));
    }

    void aPatchworkForgetsOnlyWhatItIsTold() {
        Patchwork<char> work;
        work.add({10, 10}, 'b');
        work.add({0, 10}, 'a');
        const Patchwork<char> before = work;
        work.forget({8, 5});
        QVERIFY(work.gaps({0, 25}) == (std::vector<Run>{{8, 5}, {20, 5}}));
        QVERIFY(work.over({9, 6}).at(0).own() == (Run{3, 2}));
        QCOMPARE(*work.over({9, 6}).at(0).result, 'b');
        QVERIFY(before.gaps({0, 20}).empty());
    }
};

UNBRAID_TEST(SpoolTest)

} // namespace unbraid::test

#include "spool_test.moc"
