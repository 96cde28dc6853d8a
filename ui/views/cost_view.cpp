#include "ui/views/cost_view.h"

#include <qcustomplot.h>

namespace unbraid {

CostView::CostView(const Document& document)
    : Plot(tr("Cost"),
           tr("How far the model is from the song, at each iteration of the fit, as a percentage of the first."),
           {38, kRulerHeight, 14, 20}),
      document_(document) {
    setObjectName("cost");
    chart().addGraph()->setPen(QPen(QColor(0x7FB0FF), 1.5));
    chart().graph()->setBrush(QColor(127, 176, 255, 30));
    const auto iterations = QSharedPointer<QCPAxisTickerFixed>::create();
    iterations->setScaleStrategy(QCPAxisTickerFixed::ssMultiples);
    chart().xAxis->setTicker(iterations);
    chart().yAxis->ticker()->setTickCount(3);
    chart().yAxis->setNumberFormat("g");
    chart().yAxis->setNumberPrecision(4);
    connect(&document, &Document::shownFitChanged, this, &CostView::redraw);
}

void CostView::layOut() {
    const FitPtr fit = document_.shownFit();
    QCPGraph& curve = *chart().graph();
    curve.data()->clear();
    for (std::size_t i = 0; fit && i < fit->costs.size(); ++i) {
        curve.addData(i + 1, 100 * fit->costs[i] / std::max<double>(std::abs(fit->costs.front()), 1e-30));
    }
    curve.rescaleAxes();
    chart().xAxis->ticker()->setTickCount(std::max(1, area().width() / 36));
    const QCPRange costs = chart().yAxis->range();
    chart().yAxis->setRange(costs.center(), std::max(1.3 * costs.size(), 2.0), Qt::AlignCenter);
    for (QCPAxis* axis : {chart().xAxis, chart().yAxis}) {
        axis->setVisible(curve.dataCount() > 1);
    }
}

void CostView::drawPicture(QPainter& painter) {
    drawCaption(painter, {0, 0, width(), kRulerHeight}, tr("Cost (%)"));
}

} // namespace unbraid
