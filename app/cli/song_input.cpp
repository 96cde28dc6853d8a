#include "app/cli/song_input.h"

#include "app/cli/options.h"

#include <QTemporaryFile>
#include <poll.h>
#include <unistd.h>

namespace unbraid::cli {
namespace {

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

Decoded readSong(const BatchSong& song, int track, const Task& task) {
    if (song.path != kStandardInput) {
        return decodeFile(song.path, task, track);
    }
    QTemporaryFile copy;
    copyStandardInput(copy, task);
    return decodeDevice(copy, song.baseName, task, track);
}

} // namespace unbraid::cli
