// The one way in which a file is written.
#pragma once

#include "core/base/error.h"

#include <QFile>
#include <filesystem>

namespace unbraid {

/// It names the file and the cause.
class WriteFailure : public Error {
public:
    WriteFailure(const QString& path, const QString& cause);

    const QString& cause() const { return cause_; }

private:
    QString cause_;
};

/// A new file, which takes the place of `path` only once all of it is on the disk. Until then nothing changes there,
/// whatever fails and however the program ends. It remembers a failed write, so the library that writes to it may
/// overlook one. Everything throws WriteFailure.
///
/// QSaveFile would not do: it overlooks a failed flush or sync, always replaces, and takes only UTF-8 names.
class SafeFile : public QFile {
public:
    explicit SafeFile(QString path);
    ~SafeFile() override;

    /// Throws if a write has failed.
    void check() const;

    /// Checks, and waits until the disk holds it all. Sync every file of a set before the first is committed.
    void sync();

    /// Syncs, and puts the file in its place. Without `overwrite` it fails if another is there, however new.
    void commit(bool overwrite = true);

    /// Throws, with the cause of a failed write in place of `cause` if there was one.
    [[noreturn]] void fail(const QString& cause) const;

protected:
    qint64 writeData(const char* bytes, qint64 count) override;

private:
    void require(bool success) const;
    int create();

    QString path_;
    std::filesystem::path target_;    ///< Past any links.
    std::filesystem::path temporary_; ///< Empty while the file has no name of its own.
    int failure_ = 0;
    bool synced_ = false;
};

/// Writes a whole SafeFile at once.
void writeFile(const QString& path, const QByteArray& bytes, bool overwrite = true);

} // namespace unbraid
