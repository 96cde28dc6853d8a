#include "ui/views/overview.h"

#include "ui/document/doubts.h"
#include "ui/style/theme.h"
#include "ui/style/wording.h"

#include <QMouseEvent>
#include <QPainter>

namespace unbraid {
namespace {

/// The root mean square of each of `count` equal parts, against the largest.
std::vector<float> levelsOf(const Audio& song, Samples count) {
    std::vector<float> levels(count);
    for (Samples part = 0; part < count; ++part) {
        const Samples first = part * song.length() / count;
        const Samples length = (part + 1) * song.length() / count - first;
        for (int channel = 0; channel < song.channels() && length > 0; ++channel) {
            levels[part] += Eigen::Map<const Vector>(&song.channel(channel)[first], length).squaredNorm() / length;
        }
    }
    const float loudest = std::max(std::ranges::max(levels), 1e-8F);
    std::ranges::transform(levels, levels.begin(), [&](float power) { return std::sqrt(power / loudest); });
    return levels;
}

} // namespace

Overview::Overview(Workbench& bench)
    : SongPlot(bench, {Dimension::Time, Dimension::Frequency}, tr("Overview"),
               tr("Click to move the playhead, drag to move the view, or drag with Shift to set a loop. Amber marks "
                  "where a hint would pay most; N goes there."),
               {kSideMargin, 4, 0, 2}) {
    setObjectName("overview");
    setFixedHeight(40);
    connect(&bench.document, &Document::opened, this, &Overview::measureSong);
    for (const auto signal : {&Document::loopChanged, &Document::projectChanged, &Document::currentStemChanged}) {
        connect(&bench.document, signal, this, &Overview::redrawOverlay);
    }
}

Overview::~Overview() {
    bench().document.jobs().cancel(job_);
}

void Overview::drawPicture(QPainter& painter) {
    const QRectF data = area();
    const auto columns = static_cast<Index>(data.width());
    for (Index x = 0; x < columns && !levels_.empty(); ++x) {
        const auto first = levels_.begin() + x * std::ssize(levels_) / columns;
        const auto end = std::max(first + 1, levels_.begin() + (x + 1) * std::ssize(levels_) / columns);
        const double height = std::max(1.0, (data.height() - 4) * *std::max_element(first, end));
        painter.fillRect(QRectF(data.left() + x, data.center().y() - height / 2, 1, height), QColor(0x6F819C));
    }
    drawCaption(painter, {0, 0, kSideMargin, height()}, clockText(whole().when.end, 0),
                Qt::AlignRight | Qt::AlignVCenter);
}

void Overview::drawOverlay(QPainter& painter) {
    const QRectF data = area();
    const QRectF view = whole().rectOf({canvas().when}) & data;
    const QColor shade = withAlpha(kCanvasColour, 0.6);
    painter.fillRect(QRectF(data.topLeft(), view.bottomLeft()), shade);
    painter.fillRect(QRectF(view.topRight(), data.bottomRight()), shade);
    if (const std::optional<TimeRange>& loop = bench().document.loop()) {
        const QRectF rect = whole().rectOf({*loop}) & data;
        painter.fillRect(rect, QColor(80, 150, 255, 60));
        painter.fillRect(QRectF(rect.topLeft(), QSizeF(rect.width(), 3)), QColor(80, 150, 255));
    }
    for (const Doubt& doubt : shownDoubts(bench().document)) {
        const QRectF rect = whole().rectOf({doubt.when}) & data;
        painter.fillRect(QRectF(rect.left(), data.bottom() - 4, std::max(rect.width(), 2.0), 4), QColor(0xFFB020));
    }
    if (view.width() < data.width() - 1) {
        painter.setPen(withAlpha(Qt::white, 0.6));
        painter.drawRect(view.adjusted(0, 0, -1, -1));
    }
    drawPlayhead(painter, whole());
}

void Overview::press(const QMouseEvent& event) {
    grab_ = {handleAt(event), fractionAt(event), bench().viewport.extent(Dimension::Time)};
}

void Overview::moveTo(const QMouseEvent& event) {
    const double at = fractionAt(event);
    const double seconds = whole().when.end;
    emit pointedAt(clockText(at * seconds));
    if (!grab_) {
        const Handle handle = handleAt(event);
        setCursor(handle == Handle::ViewStart || handle == Handle::ViewEnd ? Qt::SizeHorCursor : Qt::ArrowCursor);
        return;
    }
    grab_->moved = grab_->moved || std::abs(at - grab_->at) * area().width() > 3;
    if (!grab_->moved) {
        return;
    }
    const Extent view = grab_->view;
    const double shift = at - (grab_->at < view.from || grab_->at > view.to ? view.at(0.5) : grab_->at);
    switch (grab_->handle) {
    case Handle::View:
        return bench().viewport.setExtent(Dimension::Time, {view.from + shift, view.to + shift});
    case Handle::ViewStart:
        return bench().viewport.setExtent(Dimension::Time, {std::min(at, view.to), view.to});
    case Handle::ViewEnd:
        return bench().viewport.setExtent(Dimension::Time, {view.from, at});
    case Handle::Loop:
        return bench().document.setLoop({{std::min(at, grab_->at) * seconds, std::max(at, grab_->at) * seconds}});
    }
}

void Overview::release(const QMouseEvent& /*event*/) {
    if (const std::optional<Grab> grab = std::exchange(grab_, {}); grab && !grab->moved) {
        bench().transport.seek(grab->at * whole().when.end);
    }
}

void Overview::measureSong() {
    levels_.clear();
    if (const AudioPtr song = bench().document.project().song().audio) {
        job_ = bench().document.jobs().start({.work = [this, song](const Task&) -> Job::Finish {
            return [this, levels = levelsOf(*song, 2048)] {
                levels_ = levels;
                redraw();
            };
        }});
    }
}

double Overview::fractionAt(const QMouseEvent& event) const {
    return whole().pointAt(event.position()).seconds / whole().when.end;
}

Overview::Handle Overview::handleAt(const QMouseEvent& event) const {
    const Extent view = bench().viewport.extent(Dimension::Time);
    const auto near = [&](double edge) {
        return view.size() * area().width() > 16 && std::abs(fractionAt(event) - edge) * area().width() < 5;
    };
    if (event.modifiers().testFlag(Qt::ShiftModifier)) {
        return Handle::Loop;
    }
    if (near(view.from) || near(view.to)) {
        return near(view.from) ? Handle::ViewStart : Handle::ViewEnd;
    }
    return Handle::View;
}

} // namespace unbraid
