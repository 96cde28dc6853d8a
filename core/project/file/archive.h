// Zip files. Errors give the cause, and leave naming the file to the caller.
#pragma once

#include "core/base/task.h"

#include <QSet>
#include <QString>
#include <memory>
#include <optional>
#include <span>

struct zip;

namespace unbraid {

struct ArchiveEntry {
    QString name;
    std::vector<std::span<const std::byte>> pieces; ///< Of its bytes.
    std::shared_ptr<const void> owner;              ///< Of the bytes, unless something else outlives the write.
};

/// Writes a SafeFile, and so throws WriteFailure. Equal entries give equal bytes.
void writeArchive(const QString& path, std::span<const ArchiveEntry> entries, const Task& task, bool overwrite = true);

class ArchiveReader {
public:
    /// Refuses an archive whose entries claim more than it could hold.
    ArchiveReader(const QString& path, Task task);

    std::optional<qint64> sizeOf(const QString& name) const;

    /// Reads an entry of exactly this size, and verifies its checksum. Each can be read once, so that all reads
    /// together stay within the size that was checked.
    void read(const QString& name, std::span<std::byte> into);

private:
    std::unique_ptr<zip, void (*)(zip*)> zip_;
    Task task_;
    QSet<QString> spent_;
    qint64 total_ = 0;
    qint64 done_ = 0;
};

/// Throws the Error of a damaged project. `where` is the name of an entry or a field.
[[noreturn]] void throwDamaged(const QString& where);

} // namespace unbraid
