#pragma once

#include "ui/files/autosave.h"
#include "ui/files/exporter.h"
#include "ui/files/file_dialogs.h"
#include "ui/files/saver.h"

class QAction;
class QMenu;
class QWidget;

namespace unbraid {

class RecentFiles;

/// Opening, saving, recovering and exporting. The actions come with text, tooltip and key, and keep their own state.
/// The window gives them icons and places. Long work runs as the document's jobs, and reports through `tell`.
class FileActions : public QObject {
    Q_OBJECT

public:
    /// The document and the studio (see SoundActions) must outlive it. Its dialogs open over `window`, whose title
    /// and modified mark it keeps up to date.
    FileActions(Document& document, Studio& studio, QWidget* window);

    QAction* openAction() const { return open_; }
    QAction* saveAction() const { return save_; }
    QAction* saveAsAction() const { return saveAs_; }
    QAction* exportAction() const { return export_; }
    QMenu* recentMenu() const;

    /// The paths of the songs and projects that were opened or saved last, newest first.
    static QStringList recentFiles();

    /// Reads a song or a project, and opens it after `maybeDiscard`. Of several sound tracks, the user chooses one.
    void open(const QString& path);
    /// Opens the sum of some stems, or of those in a folder, as a song that starts from them.
    void openStems(const QStringList& paths);
    /// Offers to save unsaved work, and waits for that. If it returns true, the document may be closed or replaced.
    /// Call it before closing the window, and before any `Document::open` of your own.
    bool maybeDiscard();
    /// Offers back the work of a run that crashed, if there is any. Call it once the window is showing.
    /// Returns whether the user took it.
    bool offerRecovery();

    /// Empty if the user cancels.
    QString askForAudio(const QString& title) const { return ask_.audio(title); }
    /// Reads an audio file, such as an example, and hands it to `use` with its base name. An empty path is ignored.
    void readAudio(const QString& path, const std::function<void(const QString& name, const AudioPtr&)>& use);

    /// These two ask nothing.
    void saveTo(const QString& path);
    void exportTo(const ExportRequest& request) { exporter_.start(request); }

    /// Drags a stem out of the window as a WAV file. Call it when a drag begins in `from`.
    void dragStem(StemId stem, QWidget* from) { exporter_.drag(stem, from); }

    const Autosave& autosave() const { return autosave_; }

signals:
    void recentFilesChanged();

private:
    void openTrack(const QString& path, int track);
    void openWithTracks(const QString& path, const QStringList& names);
    Job::Finish opening(const Project& project, const QString& path, const QStringList& warnings);
    bool save(bool askWhere);
    void askToExport();
    void recover(const RecoveryFolder::Ptr& folder);
    void startOpening(const std::function<Job::Finish(const Task&)>& read);
    QString documentName() const;
    void updateWindow();

    Document& document_;
    Studio& studio_;
    QWidget* window_;
    FileDialogs ask_;
    Saver saver_;
    Autosave autosave_;
    Exporter exporter_;
    Jobs::Id opening_ = 0;
    QAction* open_;
    QAction* save_;
    QAction* saveAs_;
    QAction* export_;
    RecentFiles* recent_;
};

} // namespace unbraid
