#pragma once

#include "core/base/paths.h"
#include "core/project/export.h"
#include "ui/document/document.h"

#include <QPointer>

class QMimeData;
class QWidget;

namespace unbraid {

/// A request for one part, which is numbered if it would replace a file.
ExportRequest underFreeName(ExportRequest request);

/// Writes the document's stems in the background, for the export dialog or for dragging into another program.
class Exporter : public QObject {
    Q_OBJECT

public:
    /// It must outlive this.
    explicit Exporter(Document& document);
    ~Exporter() override;

    /// The folder of the last export or, before the first, one in the user's music folder.
    static QString folder();

    /// If a separation is under way, its result is what is written.
    void start(const ExportRequest& request);
    bool busy() const { return running_ > 0; }

    /// Writes the stem into `folder`, and then drags the file if the mouse button is still down. It stays there once
    /// it has been dropped, because many programs refer to a dropped file and do not copy it.
    void drag(StemId stem, QWidget* from);
    /// What a drag of the stem carries. Null until `drag` has written it.
    std::unique_ptr<QMimeData> dragData(StemId stem) const;

private:
    struct Dragged {
        Project project;
        StemId stem = kSongStem;
        QString path;
        FileStamp stamp;     ///< Of the file as the drag wrote it.
        bool wanted = false; ///< Whether it was dropped, or an export was asked to take its name.

        bool intact() const { return stamp != FileStamp() && stamp == stampOf(path); }
    };

    /// `then` runs on the worker, and what it returns on the GUI thread.
    Jobs::Id write(const ExportRequest& request, const std::function<Job::Finish(const Exported&)>& then);
    void carry(StemId stem, const QPointer<QWidget>& from);
    void forgetDragged();

    Document& document_;
    int running_ = 0;
    Jobs::Id dragJob_ = 0;
    Dragged dragged_;
};

} // namespace unbraid
