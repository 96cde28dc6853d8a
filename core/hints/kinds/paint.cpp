// A stem's own harmonic strokes give notes. All its other strokes are paint for it, and other stems' are paint against.
#include "core/base/notes.h"
#include "core/hints/aim.h"
#include "core/hints/paint_raster.h"
#include "core/hints/reading.h"

#include <algorithm>
#include <map>

namespace unbraid {
namespace {

constexpr float kLeastTeaching = 0.25F; // Of a full coat.
/// Under a stroke that is aimed against the stem. With one coat, the network leaves most of a sound that it is sure of.
constexpr float kExtraCoats = 2;
/// In the frames of a stroke that is aimed at the stem's sound. A broad one says less of its timbre.
constexpr float kExtraTeaching = 4;

enum Coat : StemId { For, Picked, Against, Aimed, Swept };

void addCoat(Matrix& paint, const Matrix& coat, float thickness) {
    if (coat.size() > 0) {
        paint.conservativeResizeLike(Matrix::Zero(coat.rows(), coat.cols()));
        paint += thickness * coat;
    }
}

Vector framesUnder(const Matrix& coat) {
    return (coat.colwise().maxCoeff().array() > kLeastTeaching).cast<float>();
}

bool erases(const Stroke& eraser, PaintPoint point) {
    Stroke probe = eraser; // As a brush, it shows where it has been.
    probe.tool = PaintTool::Brush;
    return rasterizePaint({&probe, 1}, {&probe.stem, 1}, {&point.seconds, 1}, {&point.hertz, 1})[0].sum() > 0.5F;
}

/// Writes the stroke's notes, but for those that one of `later` erases.
void writeTrace(const Stroke& stroke, std::span<const Stroke> later, const learned::Hearing& hearing,
                learned::Cue& cue) {
    const auto frameAt = [&](double seconds) { return std::round(hearing.frameAt(seconds)); };
    std::map<Index, double> keys;
    for (std::size_t i = 0; i < stroke.points.size(); ++i) {
        const PaintPoint& from = stroke.points[i > 0 ? i - 1 : 0];
        const PaintPoint& to = stroke.points[i];
        const double first = frameAt(from.seconds);
        const double last = frameAt(to.seconds);
        const double end = std::min<double>(std::max(first, last) + 1, hearing.frames());
        for (Index frame = std::max(std::min(first, last), 0.0); frame < end; ++frame) {
            keys[frame] = std::lerp(noteOfHertz(std::max(from.hertz, 1.0)), noteOfHertz(std::max(to.hertz, 1.0)),
                                    first == last ? 1 : (frame - first) / (last - first));
        }
    }
    for (const auto& [frame, key] : keys) {
        const PaintPoint point{hearing.secondsAt(frame), hertzOfNote(key)};
        if (std::ranges::none_of(later,
                                 [&](const Stroke& s) { return s.tool == PaintTool::Eraser && erases(s, point); })) {
            cue.addNote(frame, key);
        }
    }
}

/// Where a score is left with no note under a stroke against the stem, the network would find the overtones again by
/// their timbre. So there the stroke counts at all frequencies, but for the stem's own paint.
void widenInRests(learned::Cue& cue) {
    for (Index frame = 0; frame < cue.paintAgainst.cols(); ++frame) {
        if (cue.said(learned::Cue::NotesExact, frame) > 0 && (cue.notes.size() == 0 || cue.notes.col(frame).isZero())) {
            auto against = cue.paintAgainst.col(frame);
            against.setConstant(against.maxCoeff());
            if (cue.paintFor.size() > 0) {
                against.array() *= 1 - cue.paintFor.col(frame).array();
            }
        }
    }
}

} // namespace

void readPaint(const Subject& subject, learned::Cue& cue, const Task& task) {
    const Hints& hints = subject.hints;
    const StemId stem = subject.stem;
    const std::vector<Stroke> sweeps = sweepsAgainst(hints, stem);
    std::vector<Stroke> areas;
    for (std::size_t n = 0; n < hints.paint.size(); ++n) {
        const Stroke& stroke = hints.paint[n];
        if (stroke.tool == PaintTool::Harmonic && stroke.stem == stem) {
            writeTrace(stroke, std::span(hints.paint).subspan(n + 1), subject.hearing, cue);
        } else {
            areas.push_back(stroke);
            areas.back().stem = stroke.stem == stem                      ? (isAimed(stroke) ? Picked : For)
                                : std::ranges::count(sweeps, stroke) > 0 ? Swept
                                : isAimed(stroke)                        ? Aimed
                                                                         : Against;
        }
    }
    task.check();
    const Eigen::ArrayXd seconds = subject.hearing.seconds();
    std::vector<Matrix> coats =
        rasterizePaint(areas, std::array<StemId, 5>{For, Picked, Against, Aimed, Swept},
                       {seconds.data(), seconds.data() + seconds.size()}, learned::bandGrid(0).rowHertz());
    cue.paintFor = std::move(coats[For]);
    addCoat(cue.paintFor, coats[Picked], 1);
    cue.paintAgainst = std::move(coats[Against]);
    cue.swept = std::move(coats[Swept]);
    addCoat(cue.paintAgainst, cue.swept, 1);
    addCoat(cue.paintAgainst, coats[Aimed], 1);
    widenInRests(cue);
    addCoat(cue.paintAgainst, coats[Aimed], kExtraCoats); // These are not widened.
    if (cue.paintFor.size() > 0) {
        cue.teaching = cue.teaching.cwiseMax(framesUnder(cue.paintFor));
    }
    if (coats[Picked].size() > 0) {
        cue.teaching += kExtraTeaching * framesUnder(coats[Picked]);
    }
}

} // namespace unbraid
