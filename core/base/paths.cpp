#include "core/base/paths.h"

#include "core/base/error.h"
#include "core/base/text.h"

#include <QDir>
#include <QUrl>
#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

namespace unbraid {
namespace {

constexpr char16_t kStrayByte = 0xDC00; ///< Plus the byte, which is at least 0x80.

/// The length of the UTF-8 character that `bytes` begin with, or 0.
qsizetype characterSize(QByteArrayView bytes) {
    for (qsizetype size = 1; size <= std::min<qsizetype>(4, bytes.size()); ++size) {
        if (QString::fromUtf8(bytes.first(size)).toUtf8() == bytes.first(size)) {
            return size;
        }
    }
    return 0;
}

} // namespace

QString pathFromBytes(std::string_view bytes) {
    QByteArrayView rest(bytes);
    if (QString whole = QString::fromUtf8(rest); whole.toUtf8() == rest) {
        return whole;
    }
    QString path;
    while (!rest.isEmpty()) {
        const qsizetype size = characterSize(rest);
        path += size > 0 ? QString::fromUtf8(rest.first(size)) : QChar(kStrayByte + static_cast<uchar>(rest.front()));
        rest = rest.sliced(std::max<qsizetype>(size, 1));
    }
    return path;
}

std::filesystem::path nativePath(const QString& path) {
    QByteArray bytes;
    qsizetype done = 0;
    for (qsizetype n = 0; n < path.size(); ++n) {
        const int byte = path[n].unicode() - kStrayByte;
        if (byte >= 0x80 && byte <= 0xFF && (n == 0 || !path[n - 1].isHighSurrogate())) {
            bytes += path.sliced(done, n - done).toUtf8() + static_cast<char>(byte);
            done = n + 1;
        }
    }
    return (bytes + path.sliced(done).toUtf8()).toStdString();
}

QStringList argumentsOf(int count, const char* const* values) {
    QStringList arguments;
    std::transform(values, values + count, std::back_inserter(arguments), pathFromBytes);
    return arguments;
}

QString pathOfUrl(const QUrl& url) {
    const QByteArray bytes = QByteArray::fromPercentEncoding(url.path(QUrl::FullyEncoded).toLatin1());
    const bool here = url.isLocalFile() && (url.host().isEmpty() || url.host() == "localhost");
    return here ? pathFromBytes(bytes.toStdString()) : url.toLocalFile();
}

QUrl urlOfPath(const QString& path) {
    const QByteArray bytes = QByteArray::fromStdString(nativePath(absolutePath(path)).native());
    return QUrl::fromEncoded("file://" + bytes.toPercentEncoding("/!$&'()*+,;=:@"));
}

QString pathIn(const QString& folder, const QString& name) {
    if (name.isEmpty()) {
        return folder;
    }
    if (folder.isEmpty() || name.startsWith(u'/')) {
        return name;
    }
    return folder.endsWith(u'/') ? folder + name : folder + u'/' + name;
}

QString absolutePath(const QString& path) {
    std::error_code ignored;
    return QDir::cleanPath(pathIn(pathFromBytes(std::filesystem::current_path(ignored).native()), path));
}

std::filesystem::file_type typeAt(const QString& path) {
    std::error_code ignored;
    return std::filesystem::status(nativePath(path), ignored).type();
}

bool pathExists(const QString& path) {
    std::error_code ignored;
    return std::filesystem::exists(std::filesystem::symlink_status(nativePath(path), ignored));
}

bool isReadOnly(const QString& path) {
    return access(nativePath(path).c_str(), W_OK) != 0 && errno != ENOENT;
}

QString resolvedPath(const QString& path) {
    std::error_code failure;
    const std::filesystem::path absolute = std::filesystem::current_path(failure) / nativePath(path);
    const std::filesystem::path resolved = std::filesystem::weakly_canonical(absolute, failure);
    const QString text = pathFromBytes((failure ? absolute : resolved).native());
    return text.size() > 1 && text.endsWith(u'/') ? text.chopped(1) : text;
}

std::optional<QStringList> namesInFolder(const QString& folder) {
    QStringList names;
    std::error_code failure;
    for (std::filesystem::directory_iterator entry(nativePath(folder), failure); !failure && entry != end(entry);
         entry.increment(failure)) {
        names << pathFromBytes(entry->path().filename().native());
    }
    names.sort();
    return failure ? std::nullopt : std::optional(names);
}

FileStamp stampOf(const QString& path) {
    struct stat file{};
    if (stat(nativePath(path).c_str(), &file) != 0) {
        return {};
    }
#ifdef __APPLE__
    const timespec changed = file.st_mtimespec;
#else
    const timespec changed = file.st_mtim;
#endif
    return {static_cast<qint64>(file.st_ino), file.st_size, changed.tv_sec, changed.tv_nsec};
}

bool openToRead(QFile& file, const QString& path) {
    if (typeAt(path) == std::filesystem::file_type::directory) {
        errno = EISDIR;
        return false;
    }
    const int handle = open(nativePath(path).c_str(), O_RDONLY | O_CLOEXEC);
    return handle >= 0 && file.open(handle, QIODevice::ReadOnly, QFile::AutoCloseHandle);
}

void openPlainFile(QFile& file, const QString& path) {
    using enum std::filesystem::file_type;
    const std::filesystem::file_type type = typeAt(path);
    if (type == not_found) {
        throw Error(Core::tr("There is no such file."));
    }
    if (type != regular && type != none) { // Where the type cannot be told, opening says why.
        throw Error(type == directory ? Core::tr("It is a folder.")
                                      : Core::tr("It is a pipe or a device, not a file."));
    }
    if (!openToRead(file, path)) {
        throw Error(qt_error_string(errno) + u'.');
    }
}

void makeFolder(const QString& path) {
    std::error_code failure;
    std::filesystem::create_directories(nativePath(path) / ".", failure);
    if (failure) {
        throw Error(Core::tr("Cannot make the folder “%1”: %2.").arg(path, qt_error_string(failure.value())));
    }
}

} // namespace unbraid
