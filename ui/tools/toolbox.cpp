#include "ui/tools/toolbox.h"

#include "ui/tools/harmonic_tool.h"
#include "ui/tools/select_tool.h"
#include "ui/tools/shape_tools.h"

#include <QPainter>

namespace unbraid {

Toolbox::Toolbox(Document& document, Transport& transport) : document_(document) {
    add(std::make_unique<SelectTool>(transport));
    add(std::make_unique<BrushTool>());
    add(std::make_unique<HarmonicTool>());
    add(std::make_unique<BoxTool>());
    add(std::make_unique<TimeRangeTool>());
    add(std::make_unique<BandTool>());
    add(std::make_unique<LassoTool>());
    add(std::make_unique<EraserTool>());
    actions().front()->trigger();
    connect(&document, &Document::opened, this, [this] { actions().front()->trigger(); });
}

void Toolbox::pick(const QString& id) {
    findChild<QAction*>(id)->trigger();
}

void Toolbox::setNib(Nib nib) {
    nib = {std::clamp(nib.size, Nib::kSmallest, Nib::kLargest), std::clamp(nib.strength, 10, 100)};
    if (std::exchange(nib_, nib) != nib) {
        emit changed();
    }
}

void Toolbox::press(QPointF pixel, const Canvas& canvas, Qt::KeyboardModifiers modifiers) {
    drag_ = Drag{{canvas.pointAt(pixel)}, canvas, document_.wholeSong(), nib_, modifiers};
    emit dragChanged();
}

void Toolbox::move(QPointF pixel, const Canvas& canvas, Qt::KeyboardModifiers modifiers) {
    if (!drag_) {
        return;
    }
    drag_->canvas = canvas;
    drag_->modifiers = modifiers;
    // Points closer than this add nothing to a stroke but the time that it takes to draw.
    const double spacing = traits_.sized ? std::max(2.0, nib_.size / 8.0) : 2;
    std::vector<PaintPoint>& path = drag_->path;
    if (path.size() > 1 && QLineF(canvas.pixelOf(path.back()), canvas.pixelOf(path.end()[-2])).length() < spacing) {
        path.pop_back();
    }
    if (const PaintPoint point = canvas.pointAt(pixel); point != path.back()) {
        path.push_back(point);
    }
    emit dragChanged();
}

void Toolbox::release() {
    if (const std::optional<Drag> drag = std::exchange(drag_, {})) {
        const int steps = document_.undoStack().index();
        tool_->finish(*drag, document_);
        if (document_.undoStack().index() != steps) {
            wet_.push_back(*drag);
        }
        emit dragChanged();
    }
}

void Toolbox::cancel() {
    drag_.reset();
    wet_.clear();
    emit dragChanged();
}

void Toolbox::draw(QPainter& painter, const Canvas& canvas) const {
    Project project = document_.project();
    // The first stroke on a song makes a stem, and is shown in the colour that it will have.
    const StemId stem = document_.currentSplit() ? document_.currentStem() : project.addStem(kSongStem, {}, {});
    const auto preview = [&](Drag drag) {
        drag.canvas = canvas;
        painter.save();
        tool_->preview(painter, drag, QColor(project.stem(stem)->colour));
        painter.restore();
    };
    std::ranges::for_each(wet_, preview);
    if (drag_) {
        preview(*drag_);
    }
}

void Toolbox::add(std::unique_ptr<Tool> tool) {
    const auto take = [this, taken = tool.get()](bool) {
        cancel();
        tool_ = taken;
        traits_ = taken->traits();
        emit changed();
    };
    actions_.addAction(newSwitch(this, tool->traits().command, take));
    tools_.push_back(std::move(tool));
}

} // namespace unbraid
