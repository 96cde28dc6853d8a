#include "ui/views/beat_ruler.h"

#include "ui/document/markers.h"
#include "ui/style/theme.h"
#include "ui/style/wording.h"

#include <QLocale>
#include <QMouseEvent>
#include <QPainter>
#include <bit>

namespace unbraid {
namespace {

constexpr int kLaneHeight = 14;
constexpr QRgb kMarkerColour = 0xB9A2FF;

} // namespace

BeatRuler::BeatRuler(Workbench& bench)
    : SongPlot(bench, {Dimension::Time, Dimension::Frequency}, tr("Beat ruler"),
               tr("Drag along the bars to loop them. K sets a marker."), {kSideMargin, 0, 0, 0}) {
    setObjectName("beats");
    setFixedHeight(2 * kLaneHeight);
    QFont small = font();
    small.setPixelSize(10);
    setFont(small);
    connect(&bench.pulse, &Pulse::changed, this, &BeatRuler::redraw);
    connect(&bench.document, &Document::paceChanged, this, &BeatRuler::redraw);
    connect(&bench.document, &Document::projectChanged, this, &BeatRuler::redrawOverlay);
    connect(&bench.document, &Document::loopChanged, this, &BeatRuler::redrawOverlay);
}

void BeatRuler::drawPicture(QPainter& painter) {
    drawBeats(painter);
    const Pulse& pulse = bench().pulse;
    const Pace pace = bench().document.pace();
    QStringList facts;
    if (const double tempo = pulse.beats().tempo(); tempo > 0) {
        facts << tr("%L1 bpm").arg(qRound(tempo * pace.speed));
    }
    if (pulse.key()) {
        facts << keyText(pulse.key()->transposed(qRound(pace.semitones)));
    }
    drawCaption(painter, {0, 0, kSideMargin, height()}, facts.join('\n'), Qt::AlignRight | Qt::AlignVCenter);
    setAccessibleDescription(facts.join(", "));
}

void BeatRuler::drawBeats(QPainter& painter) const {
    constexpr double kLeastPixels = 4;
    constexpr double kLabelPixels = 34;
    const Beats& beats = bench().pulse.beats();
    const Canvas shown = canvas();
    const auto tick = [&](double seconds, int length, QRgb colour) {
        painter.fillRect(QRectF(std::round(shown.xOf(seconds)), height() - length, 1, length), QColor(colour));
    };
    if (pixelsBetween(beats.beats) > kLeastPixels) {
        for (const double beat : beats.beats) {
            tick(beat, 4, 0x4A5260);
        }
    }
    const double barPixels = std::max(pixelsBetween(beats.bars), 0.01);
    const auto labelled = std::bit_ceil(static_cast<std::size_t>(std::ceil(kLabelPixels / barPixels)));
    painter.setFont(font());
    painter.setPen(QColor(0x98A1AE));
    for (std::size_t bar = 0; bar < beats.bars.size(); ++bar) {
        if (bar % labelled == 0) {
            tick(beats.bars[bar], kLaneHeight - 1, 0x7B838F);
            painter.drawText(QPointF(shown.xOf(beats.bars[bar]) + 3, height() - 5), locale().toString(bar + 1ULL));
        } else if (barPixels > kLeastPixels) {
            tick(beats.bars[bar], 6, 0x7B838F);
        }
    }
}

void BeatRuler::drawOverlay(QPainter& painter) {
    if (const std::optional<TimeRange>& loop = bench().document.loop()) {
        const QRectF rect = canvas().rectOf({*loop});
        painter.fillRect(QRectF(rect.left(), kLaneHeight, rect.width(), kLaneHeight), QColor(80, 150, 255, 90));
    }
    painter.setFont(font());
    painter.setPen(Qt::white);
    for (const Marker& marker : bench().document.project().markers()) {
        const QRectF flag = flagOf(marker);
        painter.fillRect(flag, QColor(0x3B3360));
        painter.fillRect(QRectF(flag.left(), 0, 1, height()), QColor(kMarkerColour));
        painter.drawText((flag & area()).adjusted(4, 0, 0, 0), Qt::AlignVCenter, marker.name);
        if (marker.isRegion()) {
            painter.fillRect(QRectF(flag.left(), flag.bottom() - 1, canvas().rectOf({marker.when}).width(), 2),
                             QColor(kMarkerColour));
        }
    }
    drawPlayhead(painter, canvas());
}

void BeatRuler::press(const QMouseEvent& event) {
    pressed_ = event.position();
    dragged_ = false;
}

void BeatRuler::moveTo(const QMouseEvent& event) {
    const double now = canvas().pointAt(event.position()).seconds;
    dragged_ = dragged_ || (pressed_ && std::abs(event.position().x() - pressed_->x()) > 3);
    if (!pressed_ || !dragged_) {
        const std::vector<double>& bars = bench().pulse.beats().bars;
        const Index bar = std::ranges::upper_bound(bars, now) - bars.begin();
        emit pointedAt(clockText(now) + (bar > 0 ? " · " + tr("bar %L1").arg(bar) : QString()));
        return;
    }
    const auto [begin, end] =
        std::minmax({snappedTo(steps(), canvas().pointAt(*pressed_).seconds), snappedTo(steps(), now)});
    bench().document.setLoop({{begin, end}});
    bench().document.setSelection(Patch{{begin, end}});
    const auto count =
        static_cast<int>(std::ranges::lower_bound(steps(), end) - std::ranges::lower_bound(steps(), begin));
    emit pointedAt(&steps() == &bench().pulse.beats().bars ? tr("%n bar(s)", "", count) : tr("%n beat(s)", "", count));
}

void BeatRuler::release(const QMouseEvent& event) {
    Document& document = bench().document;
    Transport& transport = bench().transport;
    if (!std::exchange(pressed_, {})) {
        return;
    }
    if (dragged_) {
        if (document.loop() && !document.loop()->contains(transport.position())) {
            transport.seek(document.loop()->begin);
        }
    } else if (const std::optional<Marker> marker = markerUnder(event.position())) {
        loopFor(document, *marker);
        transport.seek(marker->when.begin);
    } else {
        transport.seek(snappedTo(steps(), canvas().pointAt(event.position()).seconds));
    }
}

void BeatRuler::mouseDoubleClickEvent(QMouseEvent* event) {
    if (markerUnder(event->position())) {
        emit renameAsked();
    }
}

double BeatRuler::pixelsBetween(const std::vector<double>& moments) const {
    return moments.size() < 2
               ? 0
               : (canvas().xOf(moments.back()) - canvas().xOf(moments.front())) / (std::ssize(moments) - 1);
}

const std::vector<double>& BeatRuler::steps() const {
    constexpr double kRoomyPixels = 24;
    const Beats& beats = bench().pulse.beats();
    return pixelsBetween(beats.beats) > kRoomyPixels ? beats.beats : beats.bars;
}

QRectF BeatRuler::flagOf(const Marker& marker) const {
    const QRectF span = canvas().rectOf({marker.when});
    const bool inView = marker.when.end >= canvas().when.begin;
    const double named = inView ? fontMetrics().horizontalAdvance(marker.name) + 8 : 0;
    return {std::round(span.left()), 1, std::max(span.width(), named), kLaneHeight - 1};
}

std::optional<Marker> BeatRuler::markerUnder(QPointF pixel) const {
    std::optional<Marker> topmost;
    for (const Marker& marker : bench().document.project().markers()) {
        topmost = flagOf(marker).contains(pixel) ? marker : topmost;
    }
    return topmost;
}

} // namespace unbraid
