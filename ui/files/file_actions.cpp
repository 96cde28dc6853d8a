#include "ui/files/file_actions.h"

#include "core/base/paths.h"
#include "core/media/decode.h"
#include "core/project/project_file.h"
#include "ui/controls/controls.h"
#include "ui/files/export_dialog.h"
#include "ui/files/recent_files.h"
#include "ui/sound/studio.h"

namespace unbraid {
namespace {

void tellWarnings(Document& document, const QStringList& warnings) {
    if (!warnings.isEmpty()) {
        document.tell(warnings.join(u' '), Severity::Warning);
    }
}

} // namespace

FileActions::FileActions(Document& document, Studio& studio, QWidget* window)
    : QObject(window), document_(document), studio_(studio), window_(window), ask_(window), saver_(document),
      autosave_(document, studio), exporter_(document),
      open_(explainedAction(this, tr("&Open…"), tr("Open a song, a video or a project"), QKeySequence::Open)),
      save_(explainedAction(this, tr("&Save"), tr("Keep the song and all your work in one file"), QKeySequence::Save)),
      saveAs_(explainedAction(this, tr("Save &as…"), tr("Save the project under another name"), tr("Ctrl+Shift+S"))),
      export_(explainedAction(this, tr("&Export…"), tr("Write the stems as audio files"), tr("Ctrl+E"))),
      recent_(new RecentFiles(window)) {
    connect(open_, &QAction::triggered, this, [this] {
        if (const QString path = ask_.songOrProject(); !path.isEmpty()) {
            open(path);
        }
    });
    connect(save_, &QAction::triggered, this, [this] { save(false); });
    connect(saveAs_, &QAction::triggered, this, [this] { save(true); });
    connect(export_, &QAction::triggered, this, &FileActions::askToExport);
    connect(recent_, &RecentFiles::chosen, this, &FileActions::open);
    connect(recent_, &RecentFiles::changed, this, &FileActions::recentFilesChanged);

    connect(&saver_, &Saver::saved, this, [this](const QString& path) {
        recent_->add(path);
        document_.tell(tr("Saved “%1”.").arg(QDir::toNativeSeparators(path)));
    });
    connect(&saver_, &Saver::pathChanged, &autosave_, &Autosave::setOrigin);
    connect(&saver_, &Saver::pathChanged, this, &FileActions::updateWindow);
    connect(&document.undoStack(), &QUndoStack::cleanChanged, this, &FileActions::updateWindow);
    updateWindow();
}

QMenu* FileActions::recentMenu() const {
    return recent_;
}

QStringList FileActions::recentFiles() {
    return RecentFiles::paths();
}

void FileActions::open(const QString& path) {
    openTrack(path, 0);
}

/// For track 0, it asks if there is a choice.
void FileActions::openTrack(const QString& path, int track) {
    startOpening([this, path, track](const Task& task) -> Job::Finish {
        const bool isProject = isProjectFile(path);
        if (const SoundTracks tracks = isProject || track > 0 ? SoundTracks() : soundTracksOf(path);
            tracks.labels.size() > 1) {
            return [=, this] {
                if (const int chosen = ask_.soundTrack(tracks); chosen > 0) {
                    openTrack(path, chosen);
                }
            };
        }
        const QFileInfo file(path);
        Decoded song = isProject ? Decoded() : decodeFile(path, task, track);
        const Project project = isProject ? loadProject(path, task)
                                          : Project({file.completeBaseName(), share(std::move(song.audio)), song.tags});
        return [=, this, warnings = song.warnings] {
            const bool reopening = absolutePath(path) == saver_.path() && !document_.undoStack().isClean();
            if (!maybeDiscard()) {
                return;
            }
            if (reopening && document_.undoStack().isClean()) { // What was read has just been saved over.
                return;
            }
            document_.open(project);
            saver_.setPath(isProject ? absolutePath(path) : QString());
            recent_->add(path);
            tellWarnings(document_, warnings);
        };
    });
}

bool FileActions::maybeDiscard() {
    const auto written = [this] { return !saver_.busy() && !exporter_.busy(); };
    studio_.finish();
    if (!ask_.waitUntil(written)) {
        return false;
    }
    if (document_.undoStack().isClean()) {
        return true;
    }
    const FileDialogs::Answer answer = ask_.saveChanges(documentName());
    if (answer == FileDialogs::Answer::No) {
        autosave_.abandon();
        return true;
    }
    return answer == FileDialogs::Answer::Yes && save(false) && ask_.waitUntil(written) &&
           document_.undoStack().isClean();
}

bool FileActions::offerRecovery() {
    for (const RecoveryFolder::Ptr& folder : RecoveryFolder::claimOrphans()) {
        const FileDialogs::Answer answer = ask_.recover(*folder);
        if (answer == FileDialogs::Answer::Yes) {
            recover(folder);
            return true;
        }
        folder->setPrecious(answer == FileDialogs::Answer::Cancel);
    }
    return false;
}

void FileActions::chooseAudio(const QString& title, const std::function<void(const QString&, const AudioPtr&)>& use) {
    const QString path = ask_.audio(title);
    if (path.isEmpty()) {
        return;
    }
    const auto work = [this, path, use](const Task& task) {
        Decoded decoded = decodeFile(path, task);
        return [=, this, audio = share(std::move(decoded.audio)), warnings = decoded.warnings] {
            tellWarnings(document_, warnings);
            use(QFileInfo(path).completeBaseName(), audio);
        };
    };
    document_.jobs().start({.title = tr("Opening…"), .work = work});
}

void FileActions::saveTo(const QString& path) {
    studio_.finish();
    saver_.save(absolutePath(path));
}

/// Returns whether a save has started.
bool FileActions::save(bool askWhere) {
    studio_.stop();
    const QString path = askWhere || saver_.path().isEmpty()
                             ? ask_.projectToSave(saver_.path(), document_.project().song().name)
                             : saver_.path();
    if (!path.isEmpty()) {
        saveTo(path);
    }
    return !path.isEmpty();
}

void FileActions::askToExport() {
    studio_.finish();
    document_.jobs().cancel(opening_); // The stems must still be there when the dialog closes.
    if (ExportDialog dialog(document_, Exporter::folder(), window_); dialog.exec() == QDialog::Accepted) {
        exportTo(dialog.request());
    }
}

void FileActions::recover(const RecoveryFolder::Ptr& folder) {
    startOpening([this, folder](const Task& task) {
        return [this, folder, contents = folder->read(task)] {
            if (maybeDiscard()) {
                autosave_.resume(folder, contents);
                saver_.setPath(contents.origin);
            }
        };
    });
}

/// Reading comes before asking, so that a file which cannot be opened costs nothing.
void FileActions::startOpening(const std::function<Job::Finish(const Task&)>& read) {
    document_.jobs().cancel(opening_);
    opening_ = document_.jobs().start({.title = tr("Opening…"), .work = read});
}

QString FileActions::documentName() const {
    return saver_.path().isEmpty() ? document_.project().song().name : QFileInfo(saver_.path()).fileName();
}

void FileActions::updateWindow() {
    const bool open = !document_.project().empty();
    for (QAction* action : {save_, saveAs_, export_}) {
        action->setEnabled(open);
    }
    // "[*]" is where Qt puts the mark of unsaved work, unless it is doubled.
    window_->setWindowTitle(open ? tr("%1[*] – Unbraid").arg(documentName().replace("[*]", "[*][*]"))
                                 : QStringLiteral("Unbraid[*]"));
    window_->setWindowModified(!document_.undoStack().isClean());
}

} // namespace unbraid
