#include "ui/views/spectra_view.h"

#include <QPainter>

namespace unbraid {
namespace {

/// A column of pixels for each column of `magnitudes`, which peak at 1.
QImage imageOfSpectra(const ConstMatrixRef& magnitudes, const std::vector<RowSpan>& spans, const Glows::Table& glows) {
    const Eigen::ArrayXXf roots = magnitudes.array().max(0).min(1).sqrt();
    const Matrix levels = 230 * (roots * (0.3F + 0.7F * roots)).sqrt();
    QImage image(levels.cols(), std::ssize(spans), QImage::Format_RGB32);
    auto* pixel = reinterpret_cast<QRgb*>(image.bits());
    for (Index up = std::ssize(spans) - 1; up >= 0; --up) {
        const auto& [first, last, blend] = spans[up];
        for (Index x = 0; x < levels.cols(); ++x) {
            const float* const column = levels.col(x).data();
            *pixel++ = glows[static_cast<std::uint8_t>(blend ? column[first] + *blend * (column[last] - column[first])
                                                             : *std::max_element(column + first, column + last + 1))];
        }
    }
    return image;
}

} // namespace

SpectraView::SpectraView(Workbench& bench)
    : FactorView(bench, {Dimension::Components, Dimension::Frequency}, tr("Spectra (W)"),
                 tr("What each component sounds like. Drag a brush across some to give them to the current stem."),
                 {4, kRulerHeight, 4, 0}) {
    setObjectName("spectra");
}

void SpectraView::drawPicture(QPainter& painter) {
    drawCaption(painter, {0, 0, width(), kRulerHeight}, accessibleName());
    if (model().fit()) {
        spans_ = rowSpans(model().fit()->factors.grid.rowHertz(), pixelCanvas());
        FactorView::drawPicture(painter);
    }
}

QImage SpectraView::imageOf(const ComponentModel::Row& row) {
    const Signature* signature = signatureOf(row.id);
    if (!signature) {
        return imageOfSpectra(model().fit()->summary.spectra.col(row.position), spans_, glowsOf(row.longest.colour));
    }
    // The top rows are shifted out of the analysed band by most notes, so the fit leaves them free to grow. Each row is
    // therefore drawn by the share of the playing in which it is heard.
    Matrix pattern = signature->pattern;
    const Vector played = signature->roll.rowwise().sum();
    for (Index room = 1; room < std::min(played.size(), pattern.rows()); ++room) {
        pattern.row(pattern.rows() - room) *= played.head(room).sum() / std::max(played.sum(), 1e-20F);
    }
    // An empty row on each side keeps the pattern from being smeared over the frequencies that it does not cover.
    Matrix framed = Matrix::Zero(pattern.rows() + 2, pattern.cols());
    framed.middleRows(1, pattern.rows()) = pattern / std::max(pattern.maxCoeff(), 1e-20F);
    std::vector<double> hertz(framed.rows());
    for (Index i = 0; i < framed.rows(); ++i) {
        hertz[i] = signature->lowestHertz * std::exp2((i - 1.0) / signature->binsPerOctave);
    }
    return imageOfSpectra(framed, rowSpans(hertz, pixelCanvas()), glowsOf(row.longest.colour));
}

Canvas SpectraView::pixelCanvas() const {
    return bench().viewport.canvas(QRect({}, area().size() * devicePixelRatioF()));
}

} // namespace unbraid
