#pragma once

#include "ui/document/pulse.h"
#include "ui/sound/transport.h"
#include "ui/tools/tool.h"

#include <QActionGroup>

namespace unbraid {

/// The tools, which of them is in hand, and the drag that is under way.
class Toolbox : public QObject {
    Q_OBJECT

public:
    Toolbox(Document& document, Transport& transport, const Pulse& pulse);

    /// One checkable action a tool.
    QList<QAction*> actions() const { return actions_.actions(); }
    const Tool::Traits& inHand() const { return traits_; }
    /// By the id of its command.
    void pick(const QString& id);

    const Nib& nib() const { return nib_; }
    void setNib(Nib nib);

    /// Where the pointer is while no button is down.
    void hover(std::optional<PaintPoint> point);
    const std::vector<PaintPoint>& outline() const { return outline_; }

    void press(QPointF pixel, const Canvas& canvas, Qt::KeyboardModifiers modifiers);
    void move(QPointF pixel, const Canvas& canvas, Qt::KeyboardModifiers modifiers);
    void release();
    void cancel();
    bool dragging() const { return drag_.has_value(); }

    /// Draws the drag, and the strokes that are still wet: finished, but not yet in the spectrogram's picture.
    void draw(QPainter& painter, const Canvas& canvas) const;
    void dry() { wet_.clear(); }

signals:
    /// Of the tool in hand or the nib.
    void changed();
    void dragChanged();

private:
    void add(const std::shared_ptr<const Tool>& tool);
    void findOutline();

    Document& document_;
    QActionGroup actions_{this};
    std::shared_ptr<const Tool> tool_; ///< Shared with the worker that finds an outline.
    Tool::Traits traits_;
    Nib nib_;
    std::optional<Drag> drag_;
    std::vector<Drag> wet_;
    std::optional<PaintPoint> hovered_;
    std::vector<PaintPoint> outline_;
    bool outlining_ = false;
};

} // namespace unbraid
