#include "ui/commands/drops.h"

#include "core/base/paths.h"
#include "core/hints/midi_file.h"
#include "core/project/batch/playlist.h"
#include "core/project/project_file.h"
#include "core/project/stem_files.h"
#include "ui/queue/queue_dialog.h"

namespace unbraid {

void useDropped(const QStringList& paths, Document& document, Commands& commands, QWidget* window) {
    const bool open = !document.project().empty();
    QStringList sounds;
    for (const QString& path : paths) {
        const bool paint = path.endsWith(".json", Qt::CaseInsensitive);
        if (path.endsWith(kProjectSuffix, Qt::CaseInsensitive)) {
            return commands.files.open(path);
        }
        if (!paint && !isScoreFile(path)) {
            sounds << path;
        } else if (open) {
            paint ? commands.hints.readPaint(path) : commands.hints.readScore(path);
        } else if (paths.size() == 1) {
            document.tell(FileDialogs::tr("Open the song first, and then drop this file on it."), Severity::Warning);
        }
    }
    const bool several = sounds.size() > 1 || std::ranges::any_of(sounds, [](const QString& path) {
                             return typeAt(path) == std::filesystem::file_type::directory || isPlaylist(path);
                         });
    if (several && lookLikeStems(sounds, document.project().song().name)) {
        open ? commands.starts.load(sounds) : commands.files.openStems(sounds);
    } else if (several) {
        QueueDialog::showOver(window).add(sounds);
    } else if (!sounds.isEmpty()) {
        using enum FileDialogs::Use;
        switch (const QString& path = sounds.front();
                open ? FileDialogs(window).useOf(QFileInfo(path).fileName()) : AsSong) {
        case AsSong:
            return commands.files.open(path);
        case AsGuide:
            return commands.hints.readGuide(path);
        case AsStart:
            return commands.starts.load(sounds);
        case AsExample:
            return commands.hints.readExample(path);
        case AsNothing:
            return;
        }
    }
}

} // namespace unbraid
