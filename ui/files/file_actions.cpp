#include "ui/files/file_actions.h"

#include "core/base/error.h"
#include "core/base/paths.h"
#include "core/hints/starts.h"
#include "core/media/decode.h"
#include "core/project/project_file.h"
#include "core/project/stem_files.h"
#include "ui/actions/command.h"
#include "ui/controls/controls.h"
#include "ui/document/edits.h"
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
                const QStringList stems = stemTracksOf(path, tracks.labels.size());
                const FileDialogs::Answer answer = stems.isEmpty() ? FileDialogs::Answer::No : ask_.useStemTracks();
                if (answer == FileDialogs::Answer::Yes) {
                    openWithTracks(path, stems);
                } else if (const int chosen = answer == FileDialogs::Answer::No ? ask_.soundTrack(tracks) : 0;
                           chosen > 0) {
                    openTrack(path, chosen);
                }
            };
        }
        if (!isProject) {
            Decoded song = decodeFile(path, task, track);
            return opening(Project({QFileInfo(path).completeBaseName(), share(std::move(song.audio)), song.tags}), path,
                           song.warnings);
        }
        return [=, this, project = loadProject(path, task)] {
            const bool reopening = absolutePath(path) == saver_.path() && !document_.undoStack().isClean();
            if (!maybeDiscard()) {
                return;
            }
            if (reopening && document_.undoStack().isClean()) { // What was read has just been saved over.
                return;
            }
            document_.open(project);
            saver_.setPath(absolutePath(path));
            recent_->add(path);
        };
    });
}

void FileActions::openWithTracks(const QString& path, const QStringList& names) {
    startOpening([=, this](const Task& task) {
        const auto read = [&](int track) {
            return decodeFile(path, task.part((track - 1.0) / (names.size() + 1), track / (names.size() + 1.0)), track);
        };
        Decoded song = read(1);
        const QFileInfo file(path);
        Project project(
            {QFileInfo(file.completeBaseName()).completeBaseName(), share(std::move(song.audio)), song.tags});
        std::vector<NamedStart> starts;
        for (int track = 2; const QString& name : names) {
            starts.push_back({name, file.fileName(), share(shapedLike(read(track++).audio, project.audio()))});
        }
        addStarts(project, kSongStem, starts);
        return opening(project, path, song.warnings);
    });
}

void FileActions::openStems(const QStringList& paths) {
    startOpening([=, this](const Task& task) {
        const QStringList files = stemFilesAmong(paths, {});
        std::vector<NamedStart> starts;
        QStringList warnings;
        for (const QString& path : files) {
            Decoded file =
                decodeFile(path, task.part(1.0 * starts.size() / files.size(), (starts.size() + 1.0) / files.size()));
            starts.push_back({stemNameOfFile(path), QFileInfo(path).fileName(), share(std::move(file.audio))});
            warnings << file.warnings;
        }
        const AudioPtr widest =
            std::ranges::max(starts, {}, [](const NamedStart& start) { return start.audio->channels(); }).audio;
        Audio sum(widest->rate(), widest->channels(), widest->length());
        for (NamedStart& start : starts) {
            constexpr double kPaddingSeconds = 1; // Encoders add or drop a fraction of a second.
            if (std::abs(start.audio->seconds() - sum.seconds()) > kPaddingSeconds) {
                throw Error(tr(
                    "These files differ in length, so they are not the stems of one song. Open one song at a time."));
            }
            start.audio = share(shapedLike(*start.audio, Audio(sum.rate(), sum.channels(), sum.length())));
            sum.add(*start.audio);
        }
        Project project({QFileInfo(QFileInfo(files.front()).path()).fileName(), share(std::move(sum))});
        addStarts(project, kSongStem, starts);
        return opening(project, {}, warnings);
    });
}

/// What opens a new project that was made from the file at `path`, if from any.
Job::Finish FileActions::opening(const Project& project, const QString& path, const QStringList& warnings) {
    return [=, this] {
        if (maybeDiscard()) {
            document_.open(project);
            saver_.setPath({});
            if (!path.isEmpty()) {
                recent_->add(path);
            }
            tellWarnings(document_, warnings);
        }
    };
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

void FileActions::readAudio(const QString& path, const std::function<void(const QString&, const AudioPtr&)>& use) {
    if (path.isEmpty()) {
        return;
    }
    const auto work = [this, path, use](const Task& task) {
        Decoded decoded = decodeFile(path, task);
        return [=, this, audio = share(std::move(decoded.audio)), warnings = decoded.warnings] {
            use(QFileInfo(path).completeBaseName(), audio);
            tellWarnings(document_, warnings);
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
