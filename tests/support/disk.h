// Files, failures and tools on disk.
#pragma once

#include "core/base/error.h"

#include <QStringList>
#include <functional>
#include <sys/resource.h>

namespace unbraid::test {

QByteArray bytesOf(const QString& path);
void putBytes(const QString& path, const QByteArray& bytes);

/// The names in a folder, hidden ones included.
QStringList namesIn(const QString& folder);

/// Runs ffmpeg and returns what it wrote to stdout. The test fails if it does.
QByteArray ffmpeg(const QStringList& arguments);

/// What ffprobe prints for `entries`, such as "stream=bit_rate", a value a line.
QString ffprobe(const QString& path, const QString& entries);

/// While it lives, no file can grow past `bytes`: writes fail as they do on a full disk.
class FullDisk {
public:
    explicit FullDisk(qint64 bytes);
    ~FullDisk();
    FullDisk(const FullDisk&) = delete;
    FullDisk& operator=(const FullDisk&) = delete;

private:
    rlimit before_{};
};

/// While it lives, writes succeed but the disk does not take them, as on a full network drive: every sync fails.
class FailingSync {
public:
    FailingSync();
    ~FailingSync();
    FailingSync(const FailingSync&) = delete;
    FailingSync& operator=(const FailingSync&) = delete;
};

/// Fails the test unless `write`, which writes into `folder`, throws and changes nothing there when the disk is full
/// from the start, halfway or at the last byte, and when a sync fails.
void verifyWritesSafely(const QString& folder, const std::function<void()>& write);

/// The message of the Error that `work` throws, or an empty string.
template <class Work>
QString refusalOf(const Work& work) {
    try {
        work();
    } catch (const Error& error) {
        return QString::fromUtf8(error.what());
    }
    return {};
}

} // namespace unbraid::test

#define VERIFY_MENTIONS(text, part)                                                                                    \
    do {                                                                                                               \
        const QString& mentioning = (text);                                                                            \
        QVERIFY2(mentioning.contains(part), qUtf8Printable(mentioning));                                               \
    } while (false)
