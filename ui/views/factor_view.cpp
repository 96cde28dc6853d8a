#include "ui/views/factor_view.h"

#include "ui/style/theme.h"

#include <QMouseEvent>
#include <QPainter>

namespace unbraid {
namespace {

/// Stretches `image` over `target`, wherever it is the brighter. QPainter is slow at hundreds of thin lanes.
void lighten(QImage& picture, const QRect& target, const QImage& image) {
    const QRect visible = target & picture.rect();
    const auto* const source = reinterpret_cast<const QRgb*>(image.constBits());
    auto* const pixels = reinterpret_cast<QRgb*>(picture.bits());
    const QSizeF step(1.0 * image.width() / target.width(), 1.0 * image.height() / target.height());
    const Index sourceWidth = image.width();
    const Index width = picture.width();
    for (int y = visible.top(); y <= visible.bottom(); ++y) {
        const QRgb* const from = source + static_cast<int>((y - target.top()) * step.height()) * sourceWidth;
        for (int x = visible.left(); x <= visible.right(); ++x) {
            const QRgb colour = from[static_cast<int>((x - target.left()) * step.width())];
            QRgb& pixel = pixels[y * width + x];
            pixel = qGray(colour) > qGray(pixel) ? colour : pixel;
        }
    }
}

} // namespace

FactorView::FactorView(Workbench& bench, Axes axes, const QString& name, const QString& help, QMargins margins)
    : SongPlot(bench, axes, name, help, margins), upright_(axes.across == Dimension::Components) {
    connect(&bench.components, &ComponentModel::changed, this, &FactorView::redraw);
    connect(&bench.document, &Document::selectedComponentsChanged, this, &FactorView::redrawOverlay);
}

QRectF FactorView::laneOf(int row) const {
    const Extent extent = bench().viewport.extent(Dimension::Components);
    const double from = extent.fractionOf(static_cast<double>(row) / model().rowCount());
    const double size = 1 / (extent.size() * model().rowCount());
    const QRectF data = area();
    return upright_ ? QRectF(data.left() + from * data.width(), data.top(), size * data.width(), data.height())
                    : QRectF(data.left(), data.top() + from * data.height(), data.width(), size * data.height());
}

const Signature* FactorView::signatureOf(ComponentId component) const {
    const std::vector<Signature>& signatures = model().fit()->signatures;
    const auto found = std::ranges::find(signatures, component, &Signature::component);
    return found == signatures.end() ? nullptr : &*found;
}

void FactorView::drawPicture(QPainter& painter) {
    const double ratio = devicePixelRatioF();
    QImage picture(area().size() * ratio, QImage::Format_RGB32);
    picture.fill(kCanvasColour);
    for (int row = 0; row < model().rowCount(); ++row) {
        const QRectF lane = laneOf(row).translated(-area().topLeft());
        QRect pixels(QPoint(qFloor(ratio * lane.left()), qFloor(ratio * lane.top())),
                     QPoint(qFloor(ratio * lane.right()) - 1, qFloor(ratio * lane.bottom()) - 1));
        // A lane is never thinner than a pixel, and one that has the room leaves a gap.
        const int thickness = upright_ ? pixels.width() : pixels.height();
        const int drawn = std::max(1, (upright_ ? lane.width() : lane.height()) > 5 ? thickness - 1 : thickness);
        upright_ ? pixels.setWidth(drawn) : pixels.setHeight(drawn);
        if (pixels.intersects(picture.rect())) {
            lighten(picture, pixels, imageOf(model().rows()[row]));
        }
    }
    painter.drawImage(area(), picture);
}

void FactorView::drawOverlay(QPainter& painter) {
    const Document& document = bench().document;
    for (int row = 0; row < model().rowCount(); ++row) {
        if (std::ranges::count(document.selectedComponents(), model().rows()[row].id) > 0) {
            const QRectF lane = laneOf(row);
            const bool thick = std::min(lane.width(), lane.height()) > 12;
            painter.setPen(thick ? QPen(withAlpha(Qt::white, 0.7)) : QPen(Qt::NoPen));
            painter.setBrush(withAlpha(Qt::white, thick ? 0.06 : 0.3));
            painter.drawRect(thick ? lane.adjusted(0, 0, -1, -1) : lane);
        }
    }
    if (drag_ && model().fit()) {
        const bool painting = bench().toolbox.inHand().purpose == Tool::Purpose::Paint;
        QRectF covered = laneOf(rowAt(drag_->p1())) | laneOf(rowAt(drag_->p2()));
        if (bench().toolbox.inHand().purpose != Tool::Purpose::Select) {
            covered &= canvas().rectOf({stretchOf(drag_->p1(), drag_->p2())});
        }
        const QColor colour = painting ? QColor(document.project().stem(document.currentStem())->colour) : Qt::white;
        painter.fillRect(covered, withAlpha(colour, 0.4));
    }
    if (!upright_) {
        drawPlayhead(painter, canvas());
    }
}

void FactorView::press(const QMouseEvent& event) {
    drag_ = QLineF(event.position(), event.position());
    redrawOverlay();
}

void FactorView::moveTo(const QMouseEvent& event) {
    setCursor(bench().toolbox.inHand().purpose == Tool::Purpose::Select ? Qt::ArrowCursor : Qt::CrossCursor);
    emit pointedAt(model().fit() ? model().describe(rowAt(event.position())) : QString());
    if (drag_) {
        drag_->setP2(event.position());
        redrawOverlay();
    }
}

void FactorView::release(const QMouseEvent& event) {
    const std::optional<QLineF> drag = std::exchange(drag_, {});
    redrawOverlay();
    if (!drag || !model().fit()) {
        return;
    }
    const auto [first, last] = std::minmax({rowAt(drag->p1()), rowAt(event.position())});
    std::vector<ComponentId> components;
    for (int row = first; row <= last; ++row) {
        components.push_back(model().rows()[row].id);
    }
    if (bench().toolbox.inHand().purpose != Tool::Purpose::Select) {
        regroup(components, stretchOf(drag->p1(), event.position()));
        return;
    }
    if (event.modifiers().testAnyFlags(Qt::ControlModifier | Qt::ShiftModifier)) {
        for (const ComponentId id : bench().document.selectedComponents()) {
            std::erase(components, id);
            components.push_back(id);
        }
    }
    bench().document.selectComponents(components);
}

int FactorView::rowAt(QPointF pixel) const {
    const QRectF first = laneOf(0);
    const double row =
        upright_ ? (pixel.x() - first.left()) / first.width() : (pixel.y() - first.top()) / first.height();
    return std::clamp(qFloor(row), 0, model().rowCount() - 1);
}

/// The eraser gives components back to where the method put them.
void FactorView::regroup(const std::vector<ComponentId>& components, TimeRange when) {
    Document& document = bench().document;
    const Factors& factors = model().fit()->factors;
    const bool erasing = bench().toolbox.inHand().purpose == Tool::Purpose::Erase;
    Grouping grouping = document.currentSplit()->grouping;
    for (const ComponentId id : components) {
        grouping.assign(id, erasing ? factors.components[factors.indexOf(id)].stem : document.currentStem(), when);
    }
    std::erase_if(grouping.assignments,
                  [&](const Assignment& given) { return document.project().parentOf(given.stem) == nullptr; });
    document.edit(Document::tr("Regroup"),
                  [&](Project& project) { project.setGrouping(document.currentSource(), grouping); });
}

} // namespace unbraid
