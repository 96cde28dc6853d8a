#include "ui/views/activations_view.h"

#include "core/base/notes.h"
#include "ui/style/wording.h"

#include <QPainter>

namespace unbraid {
namespace {

/// A piano roll in fewer than `most` rows, with no note lost, and scaled so that the loudest in view are bright.
Matrix inRows(const Matrix& roll, double most) {
    const Index rows = std::clamp<Index>(most - 2, 1, roll.rows());
    Matrix pooled = Matrix::Zero(rows, roll.cols());
    for (Index shift = 0; shift < roll.rows(); ++shift) {
        auto row = pooled.row(shift * rows / roll.rows());
        row = row.cwiseMax(roll.row(shift));
    }
    return pooled / std::max(0.7F * pooled.maxCoeff(), 1e-20F);
}

} // namespace

ActivationsView::ActivationsView(Workbench& bench)
    : FactorView(bench, {Dimension::Time, Dimension::Components}, tr("Activations (H)"),
                 tr("When each component sounds. Drag a brush down over some, or around a stretch of them, to give "
                    "them to the current stem."),
                 {kSideMargin, 3, 0, 3}) {
    setObjectName("activations");
}

/// Labels a piano roll with its Cs, a lane that has the room with its note, and else each run of lanes with its stem.
void ActivationsView::layOut() {
    constexpr double kLabelHeight = 12;
    constexpr double kRollLabelHeight = 22; // A roll has a C in every octave, and needs only some named.
    std::vector<Tick> ticks;
    const auto add = [&](const Tick& tick, double room) {
        if (tick.pixel > area().top() + 3 && tick.pixel < area().bottom() - 3 &&
            (ticks.empty() || std::abs(tick.pixel - ticks.back().pixel) >= room)) {
            ticks.push_back(tick);
        }
    };
    const std::vector<ComponentModel::Row>& rows = model().rows();
    for (int row = 0, first = 0; row < std::ssize(rows); ++row) {
        const Signature* signature = signatureOf(rows[row].id);
        if (signature && signature->roll.rows() > 1) {
            for (const Tick& tick : rollTicks(row, *signature)) {
                add(tick, kRollLabelHeight);
            }
        } else if (laneOf(row).height() >= kLabelHeight) {
            add({laneOf(row).center().y(), noteText(model().fit()->summary.pitches(rows[row].position))}, kLabelHeight);
        } else if (row + 1 == std::ssize(rows) || rows[row + 1].longest.stem != rows[row].longest.stem) {
            const QRectF run = (laneOf(std::exchange(first, row + 1)) | laneOf(row)) & QRectF(area());
            const Stem* stem = bench().document.project().stem(rows[row].longest.stem);
            if (stem && run.height() >= kLabelHeight / 2) {
                add({run.center().y(), fontMetrics().elidedText(stem->name, Qt::ElideRight, kSideMargin)},
                    kLabelHeight);
            }
        }
    }
    setTicks(Qt::LeftEdge, ticks);
}

void ActivationsView::drawPicture(QPainter& painter) {
    const FitPtr& fit = model().fit();
    if (!fit) {
        return;
    }
    if (measured_.lock() != fit) {
        measured_ = fit;
        peaks_ = Vector::Constant(fit->summary.activations.rows(), 1e-20F);
        for (const auto& frame : fit->summary.activations.colwise()) {
            peaks_ = peaks_.cwiseMax(frame);
        }
    }
    columns_ = inColumns(fit->summary.activations);
    FactorView::drawPicture(painter);
}

QImage ActivationsView::imageOf(const ComponentModel::Row& row) {
    const Signature* signature = signatureOf(row.id);
    // A faint component is drawn brighter than it is, but not so bright that it looks like a leading one.
    const Matrix values = signature ? inRows(inColumns(signature->roll), laneOf(0).height() * devicePixelRatioF())
                                    : columns_.row(row.position) / std::sqrt(peaks_(row.position) * peaks_.maxCoeff());
    const Eigen::ArrayXXf levels = 38 + 217 * values.array().max(0).min(1).sqrt();
    const Canvas shown = bench().viewport.canvas(QRectF(0, 0, values.cols(), 1));
    QImage image(values.cols(), values.rows(), QImage::Format_RGB32);
    for (int y = 0; y < image.height(); ++y) {
        auto* const line = reinterpret_cast<QRgb*>(image.scanLine(y));
        for (const ComponentModel::Share& share : row.shares) {
            const QRect part = shown.rectOf({share.when}).toAlignedRect() & image.rect();
            const Glows::Table& glows = glowsOf(share.colour);
            for (int x = part.left(); x <= part.right(); ++x) {
                line[x] = glows[static_cast<std::uint8_t>(levels(values.rows() - 1 - y, x))];
            }
        }
    }
    return image;
}

TimeRange ActivationsView::stretchOf(QPointF from, QPointF to) const {
    constexpr double kUprightPixels = 16;
    const auto [begin, end] = std::minmax({canvas().pointAt(from).seconds, canvas().pointAt(to).seconds});
    return std::abs(from.x() - to.x()) < kUprightPixels ? TimeRange() : TimeRange{begin, end};
}

Matrix ActivationsView::inColumns(const Matrix& frames) const {
    const Grid& grid = model().fit()->factors.grid;
    const Canvas shown = bench().viewport.canvas(QRectF(0, 0, area().width(), 1));
    Matrix columns(frames.rows(), area().width());
    for (Index x = 0; x < columns.cols(); ++x) {
        Index frame = grid.frameAt(shown.secondsAt(x));
        columns.col(x) = frames.col(frame);
        for (const Index end = grid.frameAt(shown.secondsAt(x + 1)); ++frame < end;) {
            columns.col(x) = columns.col(x).cwiseMax(frames.col(frame));
        }
    }
    return columns;
}

std::vector<Tick> ActivationsView::rollTicks(int row, const Signature& signature) const {
    const QRectF lane = laneOf(row);
    std::vector<Tick> ticks;
    for (int note = 120; note >= 12; note -= 12) {
        const double shift = signature.binsPerOctave * std::log2(hertzOfNote(note) / signature.rootHertz) + 0.5;
        if (shift > 0 && shift < signature.roll.rows()) {
            ticks.push_back(
                {lane.bottom() - lane.height() * shift / signature.roll.rows(), noteText(hertzOfNote(note))});
        }
    }
    return ticks;
}

} // namespace unbraid
