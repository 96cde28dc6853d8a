#include "ui/tools/toolbox.h"

#include "ui/tools/harmonic_tool.h"
#include "ui/tools/select_tool.h"
#include "ui/tools/shape_tools.h"
#include "ui/tools/wand_tool.h"

#include <QPainter>

namespace unbraid {

Toolbox::Toolbox(Document& document, Transport& transport, const Pulse& pulse) : document_(document) {
    add(std::make_shared<SelectTool>(transport, pulse));
    add(std::make_shared<BrushTool>());
    add(std::make_shared<HarmonicTool>());
    add(std::make_shared<WandTool>());
    add(std::make_shared<BoxTool>());
    add(std::make_shared<TimeRangeTool>());
    add(std::make_shared<BandTool>());
    add(std::make_shared<LassoTool>());
    add(std::make_shared<EraserTool>());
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

void Toolbox::hover(std::optional<PaintPoint> point) {
    hovered_ = traits_.outlines && !document_.project().empty() ? point : std::nullopt;
    if (hovered_ && !outlining_) {
        findOutline();
    } else if (!hovered_ && !std::exchange(outline_, {}).empty()) {
        emit dragChanged();
    }
}

/// One at a time, and then again if the pointer has moved on.
void Toolbox::findOutline() {
    const auto show = [this, point = *hovered_](const std::vector<PaintPoint>& note) {
        outlining_ = false;
        outline_ = hovered_ ? note : std::vector<PaintPoint>();
        emit dragChanged();
        if (hovered_ && *hovered_ != point) {
            findOutline();
        }
    };
    const auto work = [show, tool = tool_, point = *hovered_, project = document_.project(),
                       source = document_.currentSource()](const Task&) -> Job::Finish {
        return std::bind_front(show, tool->noteUnder(point, project, source));
    };
    outlining_ = true;
    document_.jobs().start({.work = work, .abandoned = [this] { outlining_ = false; }});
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
    painter.save();
    drawHarmonics(painter, outline_, canvas, Qt::white);
    painter.restore();
    if (drag_) {
        preview(*drag_);
    }
}

void Toolbox::add(const std::shared_ptr<const Tool>& tool) {
    const auto take = [this, taken = tool](bool) {
        cancel();
        hover({});
        tool_ = taken;
        traits_ = taken->traits();
        emit changed();
    };
    actions_.addAction(newSwitch(this, tool->traits().command, take));
}

} // namespace unbraid
