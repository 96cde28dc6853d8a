#include "tests/fuzz/targets.h"
#include "tests/support/disk.h"
#include "tests/support/registry.h"

#include <QDirIterator>
#include <QTest>

namespace unbraid::test {

/// Replays the fuzzers' seeds and findings in inputs/. The name of each says what must become of it.
class ReplayTest : public QObject {
    Q_OBJECT

private slots:
    void acceptsOrRefuses_data() {
        QTest::addColumn<QString>("path");
        for (QDirIterator it(UNBRAID_SOURCE_DIR "/tests/fuzz/inputs", QDir::Files, QDirIterator::Subdirectories);
             it.hasNext();) {
            const QString path = it.next();
            QTest::newRow(qPrintable(path.section('/', -2))) << path;
        }
    }

    void acceptsOrRefuses() {
        QFETCH(QString, path);
        const auto target = path.section('/', -2, -2) == "paint" ? fuzzPaint : fuzzProject;
        QCOMPARE(target(bytesOf(path)), path.section('/', -1).startsWith("good-"));
    }
};

UNBRAID_TEST(ReplayTest)

} // namespace unbraid::test

#include "replay_test.moc"
