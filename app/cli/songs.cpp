#include "app/cli/songs.h"

#include "app/cli/playlist.h"
#include "core/base/paths.h"
#include "core/project/file_names.h"

#include <QDir>
#include <QSet>
#include <QTemporaryFile>
#include <poll.h>
#include <unistd.h>

namespace unbraid::cli {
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
    SongFinder(const Options& options, Terminal& terminal)
        : output_(options.folder), resolvedOutput_(resolvedPath(output_)), terminal_(terminal) {
        const bool severalFolders = std::ranges::count_if(options.inputs, isFolder) > 1;
        for (const QString& input : options.inputs) {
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
                    addFault(entry, Cli::tr("Cannot open “%1”: it is a web address, not a file.").arg(entry));
                } else {
                    add(entry, output_, Playlist);
                }
            }
            if (entries.isEmpty()) {
                addFault(path, Cli::tr("There are no songs in “%1”.").arg(path));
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
            addFault(path, Cli::tr("There are no songs in “%1”.").arg(path));
        }
    }

    void addFolder(const QString& path, const QString& stemFolder) {
        const QString resolved = resolvedPath(path);
        if (seen_.contains(resolved)) { // Links can lead in a circle.
            return;
        }
        seen_.insert(resolved);
        terminal_.task(path).check();
        const std::optional<QStringList> names = namesInFolder(path);
        if (!names) {
            addFault(path, Cli::tr("Cannot read the folder “%1”.").arg(path));
        }
        for (const QString& name : names.value_or(QStringList())) {
            const QString entry = pathIn(path, name);
            if (name.startsWith(u'.')) { // Such as the "._song.mp3" that macOS leaves beside each song.
                continue;
            }
            if (!isFolder(entry)) {
                isSoundFile(entry) ? add(entry, stemFolder, Folder) : void(++passedOver);
            } else if (resolvedPath(entry) == resolvedOutput_) {
                terminal_.say(Cli::tr("Passed over “%1”, where the stems go.").arg(entry));
            } else {
                addFolder(entry, pathIn(stemFolder, name));
            }
        }
    }

    QString output_;
    QString resolvedOutput_;
    Terminal& terminal_;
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

/// The decoders need to seek, as to the index at the end of an M4A file.
void copyStandardInput(QTemporaryFile& copy, const Task& task) {
    const auto require = [](bool success, const QString& message) {
        if (!success) {
            const QString cause = qt_error_string(errno);
            throw Error(message.arg(cause));
        }
    };
    if (isatty(STDIN_FILENO) != 0) {
        throw Error(Cli::tr("Standard input is the terminal. Pipe a song into it, or name a file."));
    }
    const QString noRoom = Cli::tr("Cannot keep standard input in the temporary folder, which TMPDIR chooses: %1.");
    const QString unreadable = Cli::tr("Cannot read standard input: %1.");
    require(copy.open(), noRoom);
    QByteArray block(1 << 16, '\0');
    for (ssize_t count = -1; count != 0;) {
        task.check();
        if (pollfd input{STDIN_FILENO, POLLIN}; poll(&input, 1, 100) > 0) {
            count = read(STDIN_FILENO, block.data(), block.size());
            require(count >= 0 || errno == EAGAIN, unreadable);
            require(count <= 0 || (copy.write(block.data(), count) == count && copy.flush()), noRoom);
        }
    }
}

} // namespace

std::vector<BatchSong> findSongs(const Options& options, const QStringList& stemNames, Terminal& terminal) {
    SongFinder finder(options, terminal);
    if (finder.passedOver > 0) {
        terminal.say(Cli::tr("Passed over %n file(s) with no sound.", "", finder.passedOver));
    }
    tellApart(finder.songs);
    dropStems(finder.songs, stemNames);
    return {finder.songs.begin(), finder.songs.end()};
}

Decoded readSong(const BatchSong& song, int track, const Task& task) {
    if (song.path != kStandardInput) {
        return decodeFile(song.path, task, track);
    }
    QTemporaryFile copy;
    copyStandardInput(copy, task);
    return decodeDevice(copy, song.baseName, task, track);
}

} // namespace unbraid::cli
