#include "ui/views/place_view.h"

#include "ui/style/theme.h"

#include <QMouseEvent>
#include <QPainter>

namespace unbraid {

PlaceView::PlaceView(Workbench& bench)
    : Plot(tr("Stereo field"), tr("Where each component stands, with the higher ones above. Click one to select it."),
           {16, 4, 16, 20}),
      bench_(bench) {
    setObjectName("places");
    setFixedHeight(130);
    connect(&bench.components, &ComponentModel::changed, this, &PlaceView::redraw);
    connect(&bench.document, &Document::selectedComponentsChanged, this, &PlaceView::redraw);
}

QPointF PlaceView::centreOf(int row) const {
    const Summary& summary = bench_.components.fit()->summary;
    const Index position = bench_.components.rows()[row].position;
    const Canvas field{QRectF(area()).adjusted(8, 8, -8, -8), {-1, 1}, 40, 4000};
    return field.pixelOf({summary.pans(position), std::clamp<double>(summary.pitches(position), 40, 4000)});
}

void PlaceView::layOut() {
    const QRectF data = area();
    setTicks(Qt::BottomEdge,
             {{data.left() + 8, tr("left")}, {data.center().x(), tr("centre")}, {data.right() - 8, tr("right")}});
}

void PlaceView::drawPicture(QPainter& painter) {
    painter.fillRect(QRect(area().center().x(), 0, 1, height()), withAlpha(Qt::white, 0.12));
    painter.setRenderHint(QPainter::Antialiasing);
    for (int row = 0; row < dots(); ++row) {
        const ComponentModel::Row& component = bench_.components.rows()[row];
        const bool selected = std::ranges::count(bench_.document.selectedComponents(), component.id) > 0;
        const double radius = 2 + 8 * std::sqrt(bench_.components.fit()->summary.energies(component.position));
        painter.setPen(selected ? QPen(Qt::white, 1.5) : QPen(Qt::NoPen));
        painter.setBrush(withAlpha(component.longest.colour, 0.8));
        painter.drawEllipse(centreOf(row), radius, radius);
    }
}

void PlaceView::mousePressEvent(QMouseEvent* event) {
    std::vector<ComponentId> nearest;
    double reach = 14;
    for (int row = 0; row < dots(); ++row) {
        if (const double distance = QLineF(centreOf(row), event->position()).length(); distance < reach) {
            reach = distance;
            nearest = {bench_.components.rows()[row].id};
        }
    }
    bench_.document.selectComponents(nearest);
}

int PlaceView::dots() const {
    const FitPtr& fit = bench_.components.fit();
    return fit ? static_cast<int>(fit->summary.pans.size()) : 0;
}

} // namespace unbraid
