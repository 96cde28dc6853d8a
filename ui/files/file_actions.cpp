#include "ui/files/file_actions.h"

#include "core/media/decode.h"
#include "core/project/project_file.h"

#include <QAction>
#include <QFileDialog>
#include <QMenu>

namespace unbraid {

FileActions::FileActions(Document& document, Studio&, QWidget* window)
    : QObject(window), document_(document), window_(window), open_(new QAction(tr("&Open…"), this)),
      save_(new QAction(tr("&Save"), this)), saveAs_(new QAction(tr("Save &as…"), this)),
      export_(new QAction(tr("&Export…"), this)), recent_(new QMenu(tr("Open &recent"), window)) {
    open_->setShortcut(QKeySequence::Open);
    connect(open_, &QAction::triggered, this, [this] {
        if (const QString path = QFileDialog::getOpenFileName(window_); !path.isEmpty()) {
            open(path);
        }
    });
}

FileActions::~FileActions() = default;

QStringList FileActions::recentFiles() {
    return {};
}

void FileActions::open(const QString& path) {
    const auto work = [this, path](const Task& task) -> Job::Finish {
        const Project project =
            isProjectFile(path) ? loadProject(path, task)
                                : Project({QFileInfo(path).completeBaseName(), share(decodeFile(path, task).audio)});
        return [this, project] { document_.open(project); };
    };
    document_.jobs().start({.title = tr("Opening…"), .work = work});
}

bool FileActions::maybeDiscard() {
    return true;
}

void FileActions::offerRecovery() {}

void FileActions::chooseAudio(const QString& title, const std::function<void(const QString&, const AudioPtr&)>& use) {
    if (const QString path = QFileDialog::getOpenFileName(window_, title); !path.isEmpty()) {
        const auto work = [=](const Task& task) -> Job::Finish {
            return [=, audio = share(decodeFile(path, task).audio)] { use(QFileInfo(path).completeBaseName(), audio); };
        };
        document_.jobs().start({.title = tr("Opening…"), .work = work});
    }
}

void FileActions::saveTo(const QString& path) {
    const auto work = [path, project = document_.project()](const Task& task) {
        saveProject(project, path, task);
        return Job::Finish();
    };
    document_.jobs().start({.title = tr("Saving…"), .work = work, .essential = true});
}

void FileActions::exportTo(const ExportRequest& request) {
    const auto work = [request, project = document_.project()](const Task& task) {
        exportStems(project, request, task);
        return Job::Finish();
    };
    document_.jobs().start({.title = tr("Exporting…"), .work = work});
}

void FileActions::dragStem(StemId, QWidget*) {}

} // namespace unbraid
