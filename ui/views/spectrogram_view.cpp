#include "ui/views/spectrogram_view.h"

#include "core/base/notes.h"
#include "core/hints/score_edits.h"
#include "ui/style/theme.h"
#include "ui/style/wording.h"
#include "ui/tools/select_tool.h"
#include "ui/views/piano.h"

#include <QMouseEvent>
#include <QPainter>
#include <set>

namespace unbraid {
namespace {

/// A short level dash for each column of pixels that has a pitch, joined where the pitch moves little.
void drawPitchLine(QPainter& painter, const PitchLine& line, const Canvas& canvas, const QPen& pen) {
    QList<QLineF> dashes;
    double before = -100;
    for (int x = qFloor(canvas.rect.left()); !line.hertz.empty() && x < canvas.rect.right(); ++x) {
        const float hertz = line.at(canvas.secondsAt(x + 0.5));
        const double y = hertz > 0 ? canvas.yOf(hertz) : -100;
        if (hertz > 0) {
            dashes << QLineF(x, std::abs(y - before) < 8 ? before : y, x + 1, y);
        }
        before = y;
    }
    painter.setPen(pen);
    painter.drawLines(dashes);
}

/// A frame a semitone high around each note.
void drawNotes(QPainter& painter, const std::vector<Note>& notes, const Canvas& canvas, const QColor& colour) {
    painter.setPen(colour);
    painter.setBrush(Qt::NoBrush);
    for (const Note& note : notes) {
        if (note.end > canvas.when.begin && note.begin < canvas.when.end) {
            const QRectF rect =
                canvas.rectOf({{note.begin, note.end}, hertzOfNote(note.key - 0.5), hertzOfNote(note.key + 0.5)});
            painter.drawRoundedRect(rect.adjusted(0.5, -1, -0.5, 1), 2, 2);
        }
    }
}

} // namespace

SpectrogramView::SpectrogramView(Workbench& bench)
    : SongPlot(bench, {Dimension::Time, Dimension::Frequency}, tr("Spectrogram"), {},
               {kSideMargin, kRulerHeight, 0, 0}),
      renderer_(bench.document.jobs()), piano_(new Piano(bench, this)) {
    setObjectName("spectrogram");
    setAccessibleDescription(tr("The song, with time from left to right and pitch from bottom to top"));
    const Document* document = &bench.document;
    connect(document, &Document::opened, &renderer_, &SpectrogramRenderer::clear);
    for (const auto signal : {&Document::projectChanged, &Document::currentStemChanged, &Document::shownFitChanged,
                              &Document::selectedComponentsChanged}) {
        connect(document, signal, this, &SpectrogramView::requestPicture);
    }
    connect(&bench.viewport, &Viewport::moved, this, &SpectrogramView::requestPicture);
    connect(&bench.viewport, &Viewport::lookChanged, this, &SpectrogramView::requestPicture);
    connect(&renderer_, &SpectrogramRenderer::pictureChanged, this, [this, &bench] {
        if (renderer_.showsLatestProject()) {
            bench.toolbox.dry();
        }
        redraw();
        emit pictureChanged();
    });

    connect(document, &Document::selectionChanged, this, &SpectrogramView::redrawOverlay);
    connect(&bench.toolbox, &Toolbox::changed, this, &SpectrogramView::redrawOverlay);
    connect(&bench.toolbox, &Toolbox::dragChanged, this, &SpectrogramView::redrawOverlay);
    connect(&bench.transport, &Transport::sungPitchChanged, this, &SpectrogramView::redrawOverlay);
    connect(&bench.transport, &Transport::positionChanged, this, &SpectrogramView::followPlayhead);
}

void SpectrogramView::layOut() {
    setTicks(Qt::TopEdge, timeTicks(canvas()));
    setTicks(Qt::LeftEdge, frequencyTicks(canvas()), canvas().logarithmic ? Piano::kWidth : 0);
}

void SpectrogramView::drawPicture(QPainter& painter) {
    renderer_.draw(painter, canvas());
    if (!renderer_.hasPicture()) {
        drawCaption(painter, area(), tr("Drawing the song…"));
    }
    const FitPtr fit = bench().document.shownFit();
    constexpr double kMostSecondsAPixel = 0.1; // From farther away, a melody is only specks.
    if (!fit || !bench().viewport.look().paint || canvas().secondsAt(1) - canvas().secondsAt(0) > kMostSecondsAPixel) {
        return;
    }
    painter.setRenderHint(QPainter::Antialiasing);
    std::set<StemId> scored;
    if (fit != scoredFit_.lock()) {
        scoredFit_ = fit;
        scoreParts_ = asCorrected(fit->scores, fit->recipe.hints.paint);
    }
    for (const ScorePart& part : scoreParts_) {
        if (const Stem* stem = bench().document.project().stem(part.stem);
            stem && !part.drums && part.stem != fit->recipe.rest()) {
            drawNotes(painter, part.notes, canvas(), QColor(stem->colour).lighter(150));
            scored.insert(part.stem);
        }
    }
    for (const FollowedLine& followed : fit->lines) {
        if (const Stem* stem = bench().document.project().stem(followed.stem);
            stem && !scored.contains(followed.stem)) {
            drawPitchLine(painter, followed.line, canvas(), {QColor(stem->colour).lighter(170), 1.2});
        }
    }
}

void SpectrogramView::drawOverlay(QPainter& painter) {
    const Workbench& bench = this->bench();
    if (bench.document.project().empty()) {
        return;
    }
    if (const std::optional<Patch>& selection = bench.document.selection()) {
        drawSelection(painter, canvas().rectOf(*selection));
    }
    painter.setRenderHint(QPainter::Antialiasing);
    bench.toolbox.draw(painter, canvas());
    drawPitchLine(painter, bench.transport.sungPitch(), canvas(), {QColor(0x7CFFB2), 2.5});
    if (pointer_ && bench.toolbox.inHand().sized) {
        const double radius = bench.toolbox.nib().size / 2.0;
        painter.setPen(withAlpha(Qt::white, 0.8));
        painter.setBrush(Qt::NoBrush);
        painter.drawEllipse(*pointer_, radius, radius);
    }
    drawPlayhead(painter, canvas());
}

void SpectrogramView::press(const QMouseEvent& event) {
    scrubbing_ = event.position().y() < area().top();
    if (scrubbing_) {
        moveTo(event);
    } else if (area().contains(event.position().toPoint())) {
        bench().toolbox.press(event.position(), canvas(), event.modifiers());
    }
}

void SpectrogramView::moveTo(const QMouseEvent& event) {
    Toolbox& toolbox = bench().toolbox;
    const PaintPoint point = canvas().pointAt(event.position());
    pointer_ = area().contains(event.position().toPoint()) ? std::optional(event.position()) : std::nullopt;
    setCursor(pointer_ ? toolbox.inHand().cursor : Qt::ArrowCursor);
    emit pointedAt(clockText(point.seconds) + " · " + pitchText(point.hertz));
    piano_->pointAt(pointer_ ? std::optional(point.hertz) : std::nullopt);
    if (scrubbing_) {
        bench().transport.seek(point.seconds);
    } else if (toolbox.dragging()) {
        toolbox.move(event.position(), canvas(), event.modifiers());
    } else if (toolbox.inHand().sized) {
        redrawOverlay();
    } else {
        toolbox.hover(pointer_ ? std::optional(point) : std::nullopt);
    }
}

void SpectrogramView::release(const QMouseEvent& event) {
    scrubbing_ = false;
    bench().toolbox.move(event.position(), canvas(), event.modifiers());
    bench().toolbox.release();
}

void SpectrogramView::resizeEvent(QResizeEvent* event) {
    SongPlot::resizeEvent(event);
    piano_->setGeometry(area().left() - Piano::kWidth, area().top(), Piano::kWidth, area().height());
    requestPicture();
}

void SpectrogramView::leaveEvent(QEvent* event) {
    SongPlot::leaveEvent(event);
    pointer_.reset();
    piano_->pointAt({});
    bench().toolbox.hover({});
    redrawOverlay();
}

void SpectrogramView::requestPicture() {
    const Workbench& bench = this->bench();
    const Document& document = bench.document;
    if (document.project().empty() || area().isEmpty()) {
        return;
    }
    Project project = document.project();
    // A first fit is shown as it grows. A refit is not, since it would flicker between two nearly equal pictures.
    if (const Split* split = document.currentSplit(); split && !split->fit && !split->draft && document.shownFit()) {
        project.setFit(split->source, document.shownFit());
    }
    renderer_.request({std::move(project), document.currentStem(), document.selectedComponents(), bench.viewport.look(),
                       bench.viewport.canvas(QRect({}, area().size() * devicePixelRatioF()))});
}

/// Turns the page when the playhead leaves it, but lets the user look elsewhere while the song plays.
void SpectrogramView::followPlayhead(double seconds) {
    const double before = std::exchange(lastPlayhead_, seconds);
    const bool jumped = std::abs(seconds - before) > 1;
    if ((jumped || canvas().when.contains(before)) && !bench().toolbox.dragging() && !scrubbing_) {
        bench().viewport.reveal(seconds);
    }
}

} // namespace unbraid
