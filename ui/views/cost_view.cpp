#include "ui/views/cost_view.h"

#include <qcustomplot.h>

namespace unbraid {

CostView::CostView(const Document& document)
    : Plot(tr("Cost"), tr("How far the model is from the song, at each iteration of the fit."),
           {38, kRulerHeight, 10, 20}),
      document_(document) {
    setObjectName("cost");
    chart().addGraph()->setPen(QPen(QColor(0x7FB0FF), 1.5));
    chart().graph()->setBrush(QColor(127, 176, 255, 30));
    const auto iterations = QSharedPointer<QCPAxisTickerFixed>::create();
    iterations->setScaleStrategy(QCPAxisTickerFixed::ssMultiples);
    chart().xAxis->setTicker(iterations);
    chart().yAxis->ticker()->setTickCount(3);
    chart().yAxis->setNumberFormat("g");
    chart().yAxis->setNumberPrecision(3);
    connect(&document, &Document::shownFitChanged, this, &CostView::redraw);
}

void CostView::layOut() {
    const FitPtr fit = document_.shownFit();
    QCPGraph& curve = *chart().graph();
    curve.data()->clear();
    for (std::size_t i = 0; fit && i < fit->costs.size(); ++i) {
        curve.addData(i + 1, fit->costs[i]);
    }
    curve.rescaleAxes();
    chart().xAxis->ticker()->setTickCount(std::max(1, area().width() / 36));
    chart().yAxis->scaleRange(1.15);
    for (QCPAxis* axis : {chart().xAxis, chart().yAxis}) {
        axis->setVisible(curve.dataCount() > 1);
    }
}

void CostView::drawPicture(QPainter& painter) {
    drawCaption(painter, {0, 0, width(), kRulerHeight}, accessibleName());
    if (!document_.shownFit()) {
        drawCaption(painter, rect().marginsRemoved({0, kRulerHeight, 0, 0}), tr("It falls as the fit improves."));
    }
}

} // namespace unbraid
