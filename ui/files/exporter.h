#pragma once

#include "core/project/export.h"
#include "ui/document/document.h"

#include <QPointer>

class QMimeData;
class QWidget;

namespace unbraid {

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
        bool dropped = false;
    };

    Jobs::Id write(const ExportRequest& request, const std::function<void(const Exported&)>& done);
    void carry(StemId stem, const QPointer<QWidget>& from);
    void forgetDragged();

    Document& document_;
    int running_ = 0;
    Jobs::Id dragJob_ = 0;
    Dragged dragged_;
};

} // namespace unbraid
