#include "ui/files/exporter.h"

#include "core/project/fitting.h"

#include <QDir>
#include <QDrag>
#include <QGuiApplication>
#include <QMimeData>
#include <QSettings>
#include <QStandardPaths>
#include <QUrl>
#include <QWidget>

namespace unbraid {
namespace {

constexpr auto kExportFolderKey = "files/exportFolder";

} // namespace

ExportRequest underFreeName(ExportRequest request) {
    const QString name = request.parts.front().name.left(24); // So short that the number is never cut off.
    for (int number = 2; pathExists(exportPaths(request).front()); ++number) {
        request.parts.front().name = QStringLiteral("%1 (%2)").arg(name, QString::number(number));
    }
    return request;
}

Exporter::Exporter(Document& document) : document_(document) {
    connect(&document, &Document::opened, this, &Exporter::forgetDragged);
}

Exporter::~Exporter() {
    forgetDragged();
}

QString Exporter::folder() {
    const QString usual = QStandardPaths::writableLocation(QStandardPaths::MusicLocation) + "/Unbraid";
    return QSettings().value(kExportFolderKey, usual).toString();
}

void Exporter::start(const ExportRequest& request) {
    const QString folder = absolutePath(request.folder);
    QSettings().setValue(kExportFolderKey, folder);
    for (const QString& path : exportPaths(request)) { // Or the export might land between a look and a removal.
        dragged_.wanted = dragged_.wanted || stampOf(path) == dragged_.stamp;
    }
    write(request, [this, folder](const Exported& exported) {
        return [this, folder, exported] {
            const QString news =
                exported.paths.size() == 1
                    ? tr("Exported “%1”.").arg(QDir::toNativeSeparators(absolutePath(exported.paths.front())))
                    : tr("Exported %n file(s) to “%1”.", "", static_cast<int>(exported.paths.size()))
                          .arg(QDir::toNativeSeparators(folder));
            document_.tell((QStringList(news) + exported.warnings).join(u' '),
                           exported.warnings.isEmpty() ? Severity::Note : Severity::Warning);
        };
    });
}

void Exporter::drag(StemId stem, QWidget* from) {
    const Project project = document_.project();
    if (dragData(stem)) {
        carry(stem, from);
    } else if (project.stem(stem)) {
        document_.jobs().cancel(dragJob_);
        const ExportRequest request =
            underFreeName({folder(), project.song().name, separateParts(project, {&stem, 1})});
        dragJob_ = write(request, [=, this, source = QPointer(from)](const Exported& exported) {
            const Dragged written{project, stem, exported.paths.front(), stampOf(exported.paths.front())};
            return [=, this] {
                forgetDragged();
                dragged_ = written;
                // A drag runs an event loop of its own, so let the job end first.
                QMetaObject::invokeMethod(this, [=, this] { carry(stem, source); }, Qt::QueuedConnection);
            };
        });
    }
}

std::unique_ptr<QMimeData> Exporter::dragData(StemId stem) const {
    if (dragged_.stem != stem || dragged_.project != document_.project() || !dragged_.intact()) {
        return nullptr;
    }
    auto data = std::make_unique<QMimeData>();
    data->setUrls({urlOfPath(dragged_.path)});
    return data;
}

Jobs::Id Exporter::write(const ExportRequest& request, const std::function<Job::Finish(const Exported&)>& then) {
    const auto work = [this, request, then, snapshot = document_.project()](const Task& task) {
        Project project = snapshot;
        const bool fitting = project.nextToFit() != nullptr; // Also after a cancel, which may leave only a draft.
        const double fitted = fitting ? 0.7 : 0;
        if (fitting) {
            checkExport(project.audio(), request);
            bringUpToDate(project, task.part(0, fitted));
        }
        return [this, done = then(exportStems(project, request, task.part(fitted, 1)))] {
            --running_;
            done();
        };
    };
    ++running_;
    return document_.jobs().start(
        {.title = tr("Exporting…"), .work = work, .abandoned = [this] { --running_; }, .essential = true});
}

void Exporter::carry(StemId stem, const QPointer<QWidget>& from) {
    std::unique_ptr<QMimeData> data = dragData(stem);
    if (!data || !from || !QGuiApplication::mouseButtons().testFlag(Qt::LeftButton)) {
        document_.tell(data ? tr("The stem is ready now. Drag it again.")
                            : tr("The stem changed while it was being written. Drag it again."));
        return;
    }
    auto* drag = new QDrag(from);
    drag->setMimeData(data.release());
    // A drop on the window itself is a slip of the hand, not a use of the file.
    if (drag->exec(Qt::CopyAction) != Qt::IgnoreAction && !drag->target()) {
        dragged_.wanted = true;
        document_.tell(tr("The stem is kept as “%1”.").arg(QDir::toNativeSeparators(dragged_.path)));
    }
}

/// Removes the file of a drag that came to nothing, but never one that has since taken its name or been changed.
void Exporter::forgetDragged() {
    if (const Dragged old = std::exchange(dragged_, {}); !old.wanted && old.intact()) {
        std::error_code ignored;
        std::filesystem::remove(nativePath(old.path), ignored);
    }
}

} // namespace unbraid
