// A file's name is bytes, which need not be UTF-8. In a QString, each byte that is not is a lone surrogate from U+DC80
// to U+DCFF, as in Python. Qt's file classes lose those, so a user's path reaches the system only through these.
#pragma once

#include <QFile>
#include <QStringList>
#include <array>
#include <filesystem>
#include <optional>

class QUrl;

namespace unbraid {

QString pathFromBytes(std::string_view bytes);
std::filesystem::path nativePath(const QString& path);

/// The arguments of `main`, with no byte lost.
QStringList argumentsOf(int count, const char* const* values);

/// The path is empty for a URL that is not a local file's.
QString pathOfUrl(const QUrl& url);
QUrl urlOfPath(const QString& path);

/// `name` in `folder`, unless it is absolute.
QString pathIn(const QString& folder, const QString& name);

QString absolutePath(const QString& path);

/// What `path` leads to, through any links.
std::filesystem::file_type typeAt(const QString& path);

/// Whether the name is taken, if only by a link that leads nowhere.
bool pathExists(const QString& path);

/// Whether something is there that this user may not write to.
bool isReadOnly(const QString& path);

/// The one spelling of a path, which need not exist: absolute, and with no links.
QString resolvedPath(const QString& path);

/// Sorted, with hidden ones. Nothing if the folder cannot be read.
std::optional<QStringList> namesInFolder(const QString& folder);

/// It changes when a file is replaced or written to, and is all zeros if there is none.
using FileStamp = std::array<qint64, 4>;
FileStamp stampOf(const QString& path);

/// If it returns false, `errno` says why.
[[nodiscard]] bool openToRead(QFile& file, const QString& path);

/// Opens what must be a plain file. Throws Error with the cause, and leaves naming the file to the caller.
void openPlainFile(QFile& file, const QString& path);

/// Makes the folder and those above it, unless they are there. Throws Error.
void makeFolder(const QString& path);

} // namespace unbraid
