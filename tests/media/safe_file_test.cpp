#include "core/base/paths.h"
#include "core/base/safe_file.h"
#include "tests/support/disk.h"
#include "tests/support/registry.h"

#include <QTemporaryDir>
#include <QTest>
#include <QUrl>
#include <sys/stat.h>

namespace unbraid::test {

class SafeFileTest : public QObject {
    Q_OBJECT

    std::optional<QTemporaryDir> dir_;
    QString path_;

private slots:
    void init() { path_ = dir_.emplace().filePath("file"); }

    void aFailedWriteChangesNothing() {
        verifyWritesSafely(dir_->path(), [&] { writeFile(path_, "a few bytes"); });
    }

    void doesNotReplaceAFileThatCameMeanwhile() {
        {
            SafeFile file(path_);
            file.write("second");
            putBytes(path_, "first");
            VERIFY_MENTIONS(refusalOf([&] { file.commit(false); }), "File exists");
        }
        QCOMPARE(bytesOf(path_), "first");
        QCOMPARE(namesIn(dir_->path()), {"file"});
    }

    void keepsLinksAndPermissions() {
        putBytes(path_, "old");
        QVERIFY(QFile::setPermissions(path_, QFile::ReadOwner | QFile::WriteOwner));
        const QFile::Permissions before = QFile::permissions(path_);
        QVERIFY(QFile::link("file", dir_->filePath("link")));
        writeFile(dir_->filePath("link"), "new");
        QCOMPARE(bytesOf(path_), "new");
        QCOMPARE(QFile::permissions(path_), before);
    }

    void replacesOnlyFiles() {
        QCOMPARE(mkfifo(qPrintable(path_), 0600), 0);
        VERIFY_MENTIONS(refusalOf([&] { writeFile(path_, "new"); }), "pipe");
        VERIFY_MENTIONS(refusalOf([&] { writeFile(dir_->path(), "new"); }), "folder");
    }

    void aPathKeepsEveryByte() {
        // Latin-1, Shift JIS, a cut character, an encoded surrogate, a byte-order mark, and both kinds in one name.
        for (const char* bytes :
             {"/caf\xE9", "/\x89\xCC %41", "/\xE6\xAD", "/\xED\xB2\x80", "/\xEF\xBB\xBF!", "/歌\xFF💩\x80"}) {
            QCOMPARE(nativePath(pathFromBytes(bytes)).native(), bytes);
            QCOMPARE(pathOfUrl(urlOfPath(pathFromBytes(bytes))), pathFromBytes(bytes));
        }
        QCOMPARE(pathFromBytes("Füße 💩"), "Füße 💩");
    }
};

UNBRAID_TEST(SafeFileTest)

} // namespace unbraid::test

#include "safe_file_test.moc"
