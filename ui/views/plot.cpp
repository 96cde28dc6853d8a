#include "ui/views/plot.h"

#include "core/base/safe_file.h"
#include "ui/style/theme.h"

#include <QPdfWriter>
#include <QToolTip>
#include <qcustomplot.h>

namespace unbraid {
namespace {

constexpr QRgb kLabelColour = 0x98A1AE;
constexpr QRgb kTickColour = 0x4A5260;

/// Hands the drawing of part of a layer to a function.
class Sheet : public QCPLayerable {
public:
    Sheet(QCustomPlot* chart, const QString& layer, std::function<void(QPainter&)> draw)
        : QCPLayerable(chart, layer), draw_(std::move(draw)) {}

protected:
    void applyDefaultAntialiasingHint(QCPPainter* /*painter*/) const override {}
    void draw(QCPPainter* painter) override { draw_(*painter); }

private:
    std::function<void(QPainter&)> draw_;
};

} // namespace

Plot::Plot(const QString& name, const QString& help, QMargins margins)
    : margins_(margins), chart_(new QCustomPlot(this)) {
    setAccessibleName(name);
    setAccessibleDescription(help);
    setStatusTip(help);
    setMouseTracking(true);
    setMinimumSize(margins.left() + margins.right() + 60, margins.top() + margins.bottom() + 30);

    chart_->setAttribute(Qt::WA_TransparentForMouseEvents);
    chart_->setFocusPolicy(Qt::NoFocus);
    chart_->setLocale(QLocale());
    chart_->setBackground(QColor(kCanvasColour));
    chart_->axisRect()->setAutoMargins(QCP::msNone);
    chart_->axisRect()->setMargins(margins);
    QFont small = font();
    small.setPixelSize(10);
    for (QCPAxis* axis : chart_->axisRect()->axes()) {
        axis->setVisible(false);
        axis->grid()->setVisible(false);
        axis->setBasePen(Qt::NoPen);
        axis->setTickPen(QColor(kTickColour));
        axis->setTickLength(0, 3);
        axis->setSubTicks(false);
        axis->setTickLabelPadding(3);
        axis->setTickLabelColor(kLabelColour);
        axis->setTickLabelFont(small);
    }
    const auto addSheet = [this](const QString& layer, void (Plot::*draw)(QPainter&)) {
        new Sheet(chart_, layer, [this, draw](QPainter& painter) {
            painter.setClipRect(area());
            (this->*draw)(painter);
        });
    };
    addSheet("main", &Plot::drawPicture);
    addSheet("overlay", &Plot::drawOverlay);
    connect(chart_, &QCustomPlot::beforeReplot, this, &Plot::layOut);
}

void Plot::saveAll(const QWidget& frame, const QString& path) {
    const auto drawOn = [&](QPaintDevice& device) {
        QCPPainter painter(&device);
        painter.setMode(QCPPainter::pmVectorized, device.devType() != QInternal::Image);
        painter.fillRect(frame.rect(), kCanvasColour);
        for (const Plot* plot : frame.findChildren<Plot*>()) {
            if (plot->isVisibleTo(&frame)) {
                painter.save();
                painter.translate(plot->mapTo(&frame, QPoint()));
                plot->chart_->toPainter(&painter, plot->width(), plot->height());
                painter.restore();
            }
        }
    };
    SafeFile file(path);
    if (path.endsWith(".pdf", Qt::CaseInsensitive)) {
        QPdfWriter pdf(&file);
        pdf.setResolution(72);
        pdf.setPageSize(QPageSize(frame.size(), QPageSize::Point, {}, QPageSize::ExactMatch));
        pdf.setPageMargins({});
        drawOn(pdf);
    } else {
        QImage image(2 * frame.size(), QImage::Format_RGB32);
        image.setDevicePixelRatio(2);
        drawOn(image);
        if (!image.save(&file, "PNG")) {
            file.fail(tr("There is not enough memory for the picture."));
        }
    }
    file.commit();
}

void Plot::redraw() {
    if (isVisible()) {
        chart_->replot(QCustomPlot::rpQueuedReplot);
    }
}

void Plot::redrawOverlay() {
    if (isVisible()) {
        chart_->layer("overlay")->replot();
    }
}

void Plot::setTicks(Qt::Edge edge, const std::vector<Tick>& ticks, int gap) {
    const auto ticker = QSharedPointer<QCPAxisTickerText>::create();
    for (const Tick& tick : ticks) {
        ticker->addTick(tick.pixel, tick.label);
    }
    const QRectF data = area();
    QCPAxis* axis = edge == Qt::LeftEdge ? chart_->yAxis : (edge == Qt::TopEdge ? chart_->xAxis2 : chart_->xAxis);
    axis->setRange(edge == Qt::LeftEdge ? QCPRange(data.top(), data.bottom()) : QCPRange(data.left(), data.right()));
    axis->setRangeReversed(edge == Qt::LeftEdge);
    axis->setTicker(ticker);
    axis->setOffset(gap);
    axis->setVisible(true);
}

void Plot::drawCaption(QPainter& painter, const QRect& rect, const QString& text, int alignment) const {
    QFont small = font();
    small.setPixelSize(11);
    painter.save();
    painter.setClipping(false);
    painter.setFont(small);
    painter.setPen(QColor(kLabelColour));
    painter.drawText(rect.adjusted(6, 0, -6, 0), alignment | Qt::TextWordWrap, text);
    painter.restore();
}

bool Plot::event(QEvent* event) {
    if (event->type() != QEvent::ToolTip) {
        return QWidget::event(event);
    }
    const auto* help = static_cast<QHelpEvent*>(event);
    const bool shown = !area().contains(help->pos()) && !statusTip().isEmpty();
    QToolTip::showText(help->globalPos(), shown ? "<p>" + statusTip().toHtmlEscaped() : QString(), this);
    return true;
}

void Plot::resizeEvent(QResizeEvent* /*event*/) {
    chart_->setBufferDevicePixelRatio(devicePixelRatioF());
    chart_->setGeometry(rect());
}

void Plot::showEvent(QShowEvent* /*event*/) {
    redraw();
}

void Plot::leaveEvent(QEvent* /*event*/) {
    emit pointedAt({});
}

} // namespace unbraid
