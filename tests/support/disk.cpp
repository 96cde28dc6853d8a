#include "tests/support/disk.h"

#include <QDir>
#include <QProcess>
#include <QTest>
#include <atomic>
#include <csignal>
#include <sys/syscall.h>
#include <unistd.h>

namespace {

std::atomic<bool> syncFails;

int syncUnlessFailing(long call, int handle) {
    errno = EIO;
    return syncFails ? -1 : static_cast<int>(syscall(call, handle));
}

} // namespace

// These take the place of the C library's.
extern "C" int fsync(int fd) {
    return syncUnlessFailing(SYS_fsync, fd);
}

extern "C" int fdatasync(int fildes) {
    return syncUnlessFailing(SYS_fdatasync, fildes);
}

namespace unbraid::test {

QByteArray bytesOf(const QString& path) {
    QFile file(path);
    return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
}

void putBytes(const QString& path, const QByteArray& bytes) {
    QFile file(path);
    QVERIFY(file.open(QIODevice::WriteOnly));
    QCOMPARE(file.write(bytes), bytes.size());
}

QStringList namesIn(const QString& folder) {
    return QDir(folder).entryList(QDir::AllEntries | QDir::Hidden | QDir::NoDotAndDotDot, QDir::Name);
}

QByteArray ffmpeg(const QStringList& arguments) {
    QProcess process;
    process.start("ffmpeg", QStringList{"-nostdin", "-v", "error", "-y"} + arguments);
    if (!process.waitForFinished(-1) || process.exitCode() != 0) {
        QTest::qFail(process.readAllStandardError().prepend("ffmpeg failed: "), __FILE__, __LINE__);
    }
    return process.readAllStandardOutput();
}

QString ffprobe(const QString& path, const QString& entries) {
    QProcess process;
    process.start("ffprobe", {"-v", "error", "-show_entries", entries, "-of", "default=nw=1:nk=1", path});
    process.waitForFinished(-1);
    return process.readAllStandardOutput().trimmed();
}

FullDisk::FullDisk(qint64 bytes) {
    std::signal(SIGXFSZ, SIG_IGN);
    getrlimit(RLIMIT_FSIZE, &before_);
    const rlimit limit{static_cast<rlim_t>(bytes), before_.rlim_max};
    setrlimit(RLIMIT_FSIZE, &limit);
}

FullDisk::~FullDisk() {
    setrlimit(RLIMIT_FSIZE, &before_);
}

FailingSync::FailingSync() {
    syncFails = true;
}

FailingSync::~FailingSync() {
    syncFails = false;
}

void verifyWritesSafely(const QString& folder, const std::function<void()>& write) {
    write();
    const QStringList names = namesIn(folder);
    qint64 largest = 0;
    for (const QString& name : names) {
        largest = std::max(largest, QFileInfo(QDir(folder), name).size());
        putBytes(QDir(folder).filePath(name), "old");
    }
    QVERIFY(largest > 0);
    for (const qint64 room : {qint64{0}, largest / 2, largest - 1}) {
        VERIFY_MENTIONS((FullDisk(room), refusalOf(write)), "”: File too large");
    }
    VERIFY_MENTIONS((FailingSync(), refusalOf(write)), "”: Input/output error");
    QCOMPARE(namesIn(folder), names);
    for (const QString& name : names) {
        QCOMPARE(bytesOf(QDir(folder).filePath(name)), "old");
    }
}

} // namespace unbraid::test
