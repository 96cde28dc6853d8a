#include "core/project/batch/playlist.h"

#include "core/base/error.h"
#include "core/base/paths.h"
#include "core/base/text.h"
#include "core/project/file_names.h"

#include <QDir>
#include <QRegularExpression>
#include <QStringDecoder>
#include <QUrl>

namespace unbraid {
namespace {

QByteArray playlistBytes(const QString& path) {
    constexpr qint64 kMostMegabytes = 64;
    QFile file;
    openPlainFile(file, path);
    if (file.size() > kMostMegabytes << 20) {
        throw Error(Core::tr("It is larger than %1 MB.").arg(kMostMegabytes));
    }
    const QByteArray bytes = file.readAll();
    std::optional<QStringConverter::Encoding> encoding = QStringConverter::encodingForData(bytes);
    if (const qsizetype zero = bytes.indexOf('\0'); !encoding && zero >= 0 && bytes.count('\0') > bytes.size() / 4) {
        encoding = zero % 2 == 0 ? QStringConverter::Utf16BE : QStringConverter::Utf16LE;
    }
    const bool wide = encoding.value_or(QStringConverter::Utf8) != QStringConverter::Utf8;
    QByteArray text = wide ? QString(QStringDecoder(*encoding)(bytes)).toUtf8() : bytes;
    while (text.endsWith('\0') || text.endsWith('\x1A')) { // Padding, and DOS's end of file.
        text.chop(1);
    }
    if (text.contains('\0')) {
        throw Error(Core::tr("It is not a list of songs in plain text."));
    }
    return text.replace("\xEF\xBB\xBF", "").replace('\r', '\n');
}

/// An .m3u does not say what its code page is, so each reading counts only if a file of that name is there.
QStringList readingsOf(const QByteArray& line) {
    QStringDecoder western("windows-1252"); // Qt knows it only if it was built with ICU.
    const QString plain = pathFromBytes(line.toStdString());
    QStringList readings = {plain, western.isValid() ? western(line) : QString::fromLatin1(line), plain.trimmed()};
    if (plain.startsWith("file:", Qt::CaseInsensitive)) {
        readings.prepend(pathOfUrl(QUrl(QString(plain).replace(u'\\', u'/'))));
    } else if (plain.contains(u'%')) { // VLC escapes relative paths, too.
        readings << pathFromBytes(QByteArray::fromPercentEncoding(line).toStdString());
    }
    readings.removeAll(QString());
    readings.removeDuplicates();
    return readings;
}

/// Finds a path as Windows or macOS would: with either slash, and in any letter case or Unicode form.
std::optional<QString> findLoosely(const QString& folder, QString entry) {
    entry.replace(u'\\', u'/');
    QString path = entry.startsWith(u'/') ? "/" : folder;
    for (const QString& name : entry.split(u'/', Qt::SkipEmptyParts)) {
        QStringList matches(name);
        if (!pathExists(pathIn(path, name))) {
            matches = namesInFolder(path).value_or(QStringList());
            matches.removeIf([wanted = foldedName(name)](const QString& other) { return foldedName(other) != wanted; });
        }
        if (matches.size() != 1) {
            return std::nullopt;
        }
        path = pathIn(path, matches.front());
    }
    return path;
}

QString locate(const QString& folder, const QByteArray& line) {
    const QStringList readings = readingsOf(line);
    for (const QString& reading : readings) {
        if (pathExists(pathIn(folder, reading))) {
            return pathIn(folder, reading);
        }
    }
    for (const QString& reading : readings) {
        if (const std::optional<QString> path = findLoosely(folder, reading)) {
            return *path;
        }
    }
    static const QRegularExpression elsewhere(R"(^([A-Za-z]:[\\/]|\\\\|\w+://))"); // A drive, a share or the web.
    const QString& written = readings.front();
    return elsewhere.match(written.toUtf8()).hasMatch() ? written : pathIn(folder, written);
}

} // namespace

bool isPlaylist(const QString& path) {
    return path.endsWith(".m3u", Qt::CaseInsensitive) || path.endsWith(".m3u8", Qt::CaseInsensitive);
}

QStringList readPlaylist(const QString& path) {
    QByteArray text;
    try {
        text = playlistBytes(path);
    } catch (const Error& error) {
        throw Error(Core::tr("Cannot open the playlist “%1”: %2").arg(path, QString::fromUtf8(error.what())));
    }
    const QString folder = QFileInfo(path).path();
    QStringList paths;
    for (const QByteArray& raw : text.split('\n')) {
        QByteArray line = raw.trimmed();
        if (line.size() > 2 && line.startsWith('"') && line.endsWith('"')) { // As Windows copies a path.
            line = line.sliced(1, line.size() - 2);
        }
        if (!line.isEmpty() && !line.startsWith('#')) {
            paths << locate(folder, line);
        }
    }
    return paths;
}

} // namespace unbraid
