#include "core/project/batch/songs.h"

#include "core/base/error.h"
#include "core/base/paths.h"
#include "core/base/text.h"
#include "core/media/decode.h"
#include "core/project/batch/playlist.h"
#include "core/project/file_names.h"

#include <QDir>
#include <QSet>

namespace unbraid {
namespace {

bool isFolder(const QString& path) {
    return path != kStandardInput && typeAt(path) == std::filesystem::file_type::directory;
}

struct Found : BatchSong {
    enum class Source { Argument, Playlist, Folder };

    Source source = Source::Argument;
};

using enum Found::Source;

class SongFinder {
public:
    SongFinder(const QStringList& inputs, QString output, Task task)
        : output_(std::move(output)), resolvedOutput_(resolvedPath(output_)), task_(std::move(task)) {
        const bool severalFolders = std::ranges::count_if(inputs, isFolder) > 1;
        for (const QString& input : inputs) {
            if (isFolder(input)) {
                addWholeFolder(input, severalFolders);
            } else if (isPlaylist(input)) {
                addPlaylist(input);
            } else {
                add(input, output_, Argument);
            }
        }
    }

    std::vector<Found> songs;
    QStringList remarks;
    int passedOver = 0;

private:
    void add(const QString& path, const QString& folder, Found::Source source) {
        const QString resolved = resolvedPath(path);
        if (source == Argument || !seen_.contains(resolved)) {
            seen_.insert(resolved);
            const bool piped = path == kStandardInput;
            songs.push_back({{path, folder, piped ? "stdin" : QFileInfo(path).completeBaseName()}, source});
        }
    }

    void addFault(const QString& path, const QString& error) { songs.push_back({{.path = path, .error = error}}); }

    void addPlaylist(const QString& path) {
        try {
            const QStringList entries = readPlaylist(path);
            for (const QString& entry : entries) {
                if (isFolder(entry)) {
                    addWholeFolder(entry, true);
                } else if (entry.contains("://") && !pathExists(entry)) {
                    addFault(entry, Core::tr("Cannot open “%1”: it is a web address, not a file.").arg(entry));
                } else {
                    add(entry, output_, Playlist);
                }
            }
            if (entries.isEmpty()) {
                addFault(path, Core::tr("There are no songs in “%1”.").arg(path));
            }
        } catch (const Error& error) {
            addFault(path, QString::fromUtf8(error.what()));
        }
    }

    void addWholeFolder(const QString& path, bool underItsName) {
        const std::size_t before = songs.size();
        const QString resolved = resolvedPath(path);
        const bool repeated =
            std::ranges::any_of(seen_, [&](const QString& seen) { return (seen + u'/').startsWith(resolved + u'/'); });
        addFolder(path, underItsName ? pathIn(output_, QFileInfo(resolved).fileName()) : output_);
        if (songs.size() == before && !repeated) {
            addFault(path, Core::tr("There are no songs in “%1”.").arg(path));
        }
    }

    void addFolder(const QString& path, const QString& stemFolder) {
        const QString resolved = resolvedPath(path);
        if (seen_.contains(resolved)) { // Links can lead in a circle.
            return;
        }
        seen_.insert(resolved);
        task_.check();
        const std::optional<QStringList> names = namesInFolder(path);
        if (!names) {
            addFault(path, Core::tr("Cannot read the folder “%1”.").arg(path));
        }
        for (const QString& name : names.value_or(QStringList())) {
            const QString entry = pathIn(path, name);
            if (name.startsWith(u'.')) { // Such as the "._song.mp3" that macOS leaves beside each song.
                continue;
            }
            if (!isFolder(entry)) {
                isSoundFile(entry) ? add(entry, stemFolder, Folder) : void(++passedOver);
            } else if (resolvedPath(entry) == resolvedOutput_) {
                remarks << Core::tr("Passed over “%1”, where the stems go.").arg(entry);
            } else {
                addFolder(entry, pathIn(stemFolder, name));
            }
        }
    }

    QString output_;
    QString resolvedOutput_;
    Task task_;
    QSet<QString> seen_;
};

/// The songs that have the same `keyOf`, in their order.
template <class Key>
QMap<QString, std::vector<Found*>> groupedSongs(std::vector<Found>& songs, Key keyOf) {
    QMap<QString, std::vector<Found*>> groups;
    for (Found& song : songs) {
        if (song.error.isEmpty()) {
            groups[foldedName(keyOf(song))].push_back(&song);
        }
    }
    return groups;
}

/// Gives each the subfolders in which its path differs from the others'.
void separateByFolder(const std::vector<Found*>& namesakes) {
    const auto foldersOf = [](const Found* song) { return resolvedPath(QFileInfo(song->path).path()).split(u'/'); };
    QStringList shared = foldersOf(namesakes.front());
    for (const Found* song : namesakes) {
        shared.resize(std::ranges::mismatch(shared, foldersOf(song)).in1 - shared.begin());
    }
    for (Found* song : namesakes) {
        if (song->source != Argument) {
            song->folder = pathIn(song->folder, foldersOf(song).sliced(shared.size()).join(u'/'));
        }
    }
}

/// Songs that were found are told apart by their paths, and not by a number, which would pass to another song when the
/// library grows. --skip-existing would then take one's stems for the other's.
void tellApart(std::vector<Found>& songs) {
    const auto stemsOf = [](const Found& song) { return pathIn(song.folder, safeFileName(song.baseName)); };
    for (const std::vector<Found*>& namesakes : groupedSongs(songs, stemsOf)) {
        separateByFolder(namesakes);
    }
    for (const std::vector<Found*>& namesakes : groupedSongs(songs, stemsOf)) {
        for (Found* song : namesakes) {
            if (namesakes.size() > 1 && song->source != Argument) {
                song->baseName = QFileInfo(song->path).fileName();
            }
        }
    }
    for (const std::vector<Found*>& neighbours : groupedSongs(songs, std::mem_fn(&Found::folder))) {
        QStringList names;
        std::ranges::transform(neighbours, std::back_inserter(names), &Found::baseName);
        names = distinctFileNames(names);
        for (Found* song : neighbours) {
            song->baseName = names.takeFirst();
        }
    }
}

/// For stems that are written beside their songs. Their format does not count.
void dropStems(std::vector<Found>& songs, const QStringList& stemNames) {
    const auto keyOf = [](const QFileInfo& file) { return pathIn(resolvedPath(file.path()), file.completeBaseName()); };
    QSet<QString> stems;
    for (const Found& song : songs) {
        for (const QString& name : stemFileNames(song.baseName, stemNames)) {
            stems.insert(pathIn(resolvedPath(song.folder), name));
        }
    }
    std::erase_if(
        songs, [&](const Found& song) { return song.source == Folder && stems.contains(keyOf(QFileInfo(song.path))); });
}

} // namespace

SongList findSongs(const QStringList& inputs, const QString& output, const QStringList& stemNames, const Task& task) {
    SongFinder finder(inputs, output, task);
    if (finder.passedOver > 0) {
        finder.remarks << Core::tr("Passed over %n file(s) with no sound.", "", finder.passedOver);
    }
    tellApart(finder.songs);
    dropStems(finder.songs, stemNames);
    return {{finder.songs.begin(), finder.songs.end()}, finder.remarks};
}

} // namespace unbraid
