#include "ui/views/piano.h"

#include "core/base/notes.h"
#include "ui/controls/controls.h"
#include "ui/style/wording.h"

#include <QKeyEvent>
#include <QPainter>

namespace unbraid {
namespace {

constexpr int kLowestKey = 21;
constexpr int kHighestKey = 108;

bool isBlackKey(int note) {
    return std::string_view("WBWBWWBWBWBW")[note % 12] == 'B';
}

} // namespace

Piano::Piano(Workbench& bench, QWidget* parent) : QWidget(parent), bench_(bench) {
    explained(this, tr("Piano"), tr("Click a key to hear its note, or use the up and down arrows"))
        ->setObjectName("piano");
    setFocusPolicy(Qt::TabFocus);
    setMouseTracking(true);
    setCursor(Qt::PointingHandCursor);
    connect(&bench.viewport, &Viewport::moved, this, qOverload<>(&Piano::update));
    connect(&bench.viewport, &Viewport::lookChanged, this, [this] { setVisible(bench_.viewport.look().logarithmic); });
}

void Piano::pointAt(std::optional<double> hertz) {
    const std::optional<int> note = hertz ? std::optional(qRound(noteOfHertz(*hertz))) : std::nullopt;
    if (std::exchange(marked_, note) != note) {
        update();
    }
}

void Piano::paintEvent(QPaintEvent* /*event*/) {
    const Canvas canvas = bench_.viewport.canvas(rect());
    QPainter painter(this);
    const auto fill = [&](double low, double high, double length, const QColor& colour) {
        const int top = qRound(canvas.yOf(hertzOfNote(high)));
        painter.fillRect(0, top, qRound(length * (width() - 2)),
                         std::max(qRound(canvas.yOf(hertzOfNote(low))) - top, 1), colour);
    };
    fill(kLowestKey - 0.5, kHighestKey + 0.5, 1, QColor(0xC9CED6));
    for (int note = kLowestKey; note < kHighestKey; ++note) {
        if (isBlackKey(note)) {
            fill(note, note, 1, QColor(0x7B838F));
            fill(note - 0.5, note + 0.5, 0.62, QColor(0x15181D));
        } else if (!isBlackKey(note + 1)) {
            fill(note + 0.5, note + 0.5, 1, QColor(0x7B838F));
        }
    }
    if (const std::optional<int> note = hasFocus() ? struck_ : marked_;
        note && *note >= kLowestKey && *note <= kHighestKey) {
        fill(*note - 0.5, *note + 0.5, 1, palette().highlight().color());
    }
}

void Piano::mousePressEvent(QMouseEvent* event) {
    pointAt(bench_.viewport.canvas(rect()).pointAt(event->position()).hertz);
    if (event->button() == Qt::LeftButton && marked_) {
        strike(*marked_);
    }
}

void Piano::mouseMoveEvent(QMouseEvent* event) {
    pointAt(bench_.viewport.canvas(rect()).pointAt(event->position()).hertz);
    if (event->buttons() == Qt::LeftButton && marked_ && marked_ != struck_) {
        strike(*marked_);
    }
}

void Piano::keyPressEvent(QKeyEvent* event) {
    if (event->key() == Qt::Key_Up || event->key() == Qt::Key_Down) {
        strike(struck_ + (event->key() == Qt::Key_Up ? 1 : -1));
    } else if (event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter) {
        strike(struck_);
    } else {
        event->ignore();
    }
}

void Piano::leaveEvent(QEvent* /*event*/) {
    pointAt({});
}

void Piano::strike(int note) {
    if (note >= kLowestKey && note <= kHighestKey) {
        struck_ = note;
        setAccessibleDescription(noteText(hertzOfNote(note)));
        bench_.document.tell(pitchText(hertzOfNote(note)));
        bench_.transport.strike(hertzOfNote(note));
        update();
    }
}

} // namespace unbraid
