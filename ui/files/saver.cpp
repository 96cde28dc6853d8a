#include "ui/files/saver.h"

#include "core/project/project_file.h"

namespace unbraid {

Saver::Saver(Document& document) : document_(document) {
    connect(&document.undoStack(), &QUndoStack::indexChanged, this, [this] { ++edits_; });
    connect(&document, &Document::opened, this, [this] {
        ++openings_;
        next_.clear();
        setPath({});
    });
}

void Saver::setPath(const QString& path) {
    path_ = path;
    emit pathChanged(path);
}

void Saver::save(const QString& path) {
    if (busy()) {
        next_ = path;
        return;
    }
    const auto finish = [this, path, openings = openings_, edits = edits_] {
        if (openings == openings_) {
            setPath(path);
            // After an edit during the save, no step of the history is known to match the file.
            edits == edits_ ? document_.undoStack().setClean() : document_.undoStack().resetClean();
        }
        emit saved(path);
        endJob();
    };
    const auto work = [path, finish, project = document_.project()](const Task& task) -> Job::Finish {
        saveProject(project, path, task);
        return finish;
    };
    job_ = document_.jobs().start(
        {.title = tr("Saving…"), .work = work, .abandoned = [this] { endJob(); }, .essential = true});
}

void Saver::endJob() {
    job_ = 0;
    if (!next_.isEmpty()) {
        save(std::exchange(next_, {}));
    }
}

} // namespace unbraid
