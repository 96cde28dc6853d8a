#include "core/project/stem_files.h"

#include "core/base/error.h"
#include "core/base/paths.h"
#include "core/base/text.h"
#include "core/media/decode.h"

#include <QFileInfo>
#include <QRegularExpression>

namespace unbraid {
namespace {

constexpr int kDeepestFolder = 3; // Demucs writes separated/MODEL/SONG.

void collectSoundFiles(const QString& folder, int depth, QStringList& files) {
    const qsizetype before = files.size();
    QStringList folders;
    for (const QString& name : namesInFolder(folder).value_or(QStringList())) {
        const QString path = pathIn(folder, name);
        if (name.startsWith(u'.')) {
            continue;
        }
        if (typeAt(path) == std::filesystem::file_type::directory) {
            folders << path;
        } else if (typeAt(path) == std::filesystem::file_type::regular && isSoundFile(path)) {
            files << path;
        }
    }
    for (const QString& below : files.size() == before && depth < kDeepestFolder ? folders : QStringList()) {
        collectSoundFiles(below, depth + 1, files);
    }
}

bool namesRepeat(const QStringList& files) {
    QStringList names;
    for (const QString& path : files) {
        names << stemNameOfFile(path).toLower();
    }
    return names.removeDuplicates() > 0;
}

} // namespace

QString stemNameOfFile(const QString& path) {
    static const QRegularExpression bracketed(R"(.*_\(([^()]+)\))");
    const QString base = QFileInfo(path).completeBaseName();
    const QRegularExpressionMatch match = bracketed.match(base);
    return (match.hasMatch() ? match.captured(1) : base.section(" - ", -1)).trimmed();
}

QStringList stemFilesIn(const QString& folder, const QString& song) {
    QStringList files;
    collectSoundFiles(folder, 0, files);
    files.removeIf([&](const QString& path) {
        return QStringList{"mixture", "mix", song}.contains(QFileInfo(path).completeBaseName(), Qt::CaseInsensitive);
    });
    if (files.isEmpty()) {
        throw Error(Core::tr("There are no stems in “%1”.").arg(folder));
    }
    if (namesRepeat(files)) {
        files.removeIf([&](const QString& path) {
            const QFileInfo file(path);
            return song.isEmpty() ||
                   (QFileInfo(file.path()).fileName() != song && !file.fileName().contains(song + "_(") &&
                    !file.fileName().startsWith(song + " - "));
        });
        if (files.isEmpty() || namesRepeat(files)) {
            throw Error(
                Core::tr("“%1” holds several sets of stems. Choose the files or the folder of one.").arg(folder));
        }
    }
    return files;
}

QStringList stemFilesAmong(const QStringList& paths, const QString& song) {
    QStringList files;
    for (const QString& path : paths) {
        files << (typeAt(path) == std::filesystem::file_type::directory ? stemFilesIn(path, song) : QStringList(path));
    }
    return files;
}

bool lookLikeStems(const QStringList& paths, const QString& song) {
    static const QRegularExpression part(
        R"(^(no[ _]|lead[ _]|backing[ _])?(vocals?|voice|drums?|bass|other|rest|guitars?|piano|keys|synths?|strings|)"
        R"(instrumental|accompaniment|mix|mixture|soprano|alto|tenor)[ _]?\d*$)",
        QRegularExpression::CaseInsensitiveOption);
    QStringList files;
    for (const QString& path : paths) {
        typeAt(path) == std::filesystem::file_type::directory ? collectSoundFiles(path, 0, files) : files.append(path);
    }
    const auto named = [&](const QString& path) {
        return part.match(stemNameOfFile(path)).hasMatch() ||
               (!song.isEmpty() && QFileInfo(path).fileName().startsWith(song + " - "));
    };
    return !files.isEmpty() && 2 * std::ranges::count_if(files, named) >= files.size();
}

QStringList stemTracksOf(const QString& path, qsizetype tracks) {
    const QStringList names = {"drums", "bass", "other", "vocals"};
    const bool named =
        path.endsWith(".stem.mp4", Qt::CaseInsensitive) || path.endsWith(".stem.m4a", Qt::CaseInsensitive);
    return named && tracks == names.size() + 1 ? names : QStringList();
}

} // namespace unbraid
