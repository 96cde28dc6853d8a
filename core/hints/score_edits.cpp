#include "core/hints/score_edits.h"

#include "core/base/notes.h"
#include "core/hints/paint_raster.h"

#include <algorithm>

namespace unbraid {
namespace {

constexpr double kProbeSeconds = 0.02;
constexpr double kShortestPiece = 0.2;
constexpr float kLargestOnNotes = 2; // Seconds times octaves. A larger stroke sweeps over other parts' notes too.
constexpr StemId kCounted = -1;

bool claimsNotes(const Stroke& stroke) {
    return stroke.tool != PaintTool::Eraser && !stroke.points.empty() && sizeOf(stroke) < kLargestOnNotes;
}

/// It covers only the notes that it lies on. A harmonic stroke's overtones may well cross others that are right.
Stroke onFundamentals(Stroke stroke) {
    if (stroke.tool == PaintTool::Harmonic) {
        stroke.size = {0.05, 1.0 / 12};
        stroke.tool = PaintTool::Brush;
    }
    return stroke;
}

/// The middles of its equal slices.
std::vector<double> probesOf(const Note& note) {
    std::vector<double> seconds(std::max(std::lround((note.end - note.begin) / kProbeSeconds), 1L));
    for (double n = 0.5; double& at : seconds) {
        at = std::lerp(note.begin, note.end, n++ / static_cast<double>(seconds.size()));
    }
    return seconds;
}

/// Whether the strokes of kCounted cover the key, at each of `seconds`.
std::vector<bool> covered(std::span<const Stroke> strokes, float key, std::span<const double> seconds) {
    const double hertz = hertzOfNote(key);
    const Matrix coat = rasterizePaint(strokes, {&kCounted, 1}, seconds, {&hertz, 1})[0];
    std::vector<bool> under(seconds.size());
    for (Index n = 0; n < coat.cols(); ++n) {
        under[n] = coat(0, n) >= 0.5F;
    }
    return under;
}

/// The paint, with the strokes that take notes from `stem` as those of kCounted.
std::vector<Stroke> objectionsTo(StemId stem, std::span<const Stroke> paint) {
    std::vector<Stroke> strokes;
    for (const Stroke& stroke : paint) {
        const bool erases = stroke.tool == PaintTool::Eraser;
        Stroke& objection = strokes.emplace_back(onFundamentals(stroke));
        objection.stem = stroke.stem == stem && !erases ? stem : kCounted;
        objection.tool = erases ? PaintTool::Brush : objection.tool;
    }
    return strokes;
}

void cut(const Note& note, const std::vector<bool>& under, CutNotes& into) {
    if (std::ranges::count(under, true) == 0) {
        into.left.push_back(note);
        return;
    }
    const auto at = [&](auto probe) {
        return std::lerp(note.begin, note.end, static_cast<double>(probe - under.begin()) / std::ssize(under));
    };
    for (auto first = under.begin(); first != under.end();) {
        const auto end = std::find(first, under.end(), !*first);
        const bool stays = !*first && at(end) - at(first) >= std::min(kShortestPiece, (note.end - note.begin) / 2);
        (stays ? into.left : into.taken).push_back({at(first), at(end), note.key});
        first = end;
    }
}

} // namespace

CutNotes cutByPaint(const ScorePart& part, std::span<const Stroke> paint, TimeRange when) {
    const std::vector<Stroke> objections = objectionsTo(part.stem, paint);
    CutNotes notes;
    for (const Note& note : part.notes) {
        if (note.end >= when.begin && note.begin <= when.end) {
            cut(note, paint.empty() ? std::vector<bool>() : covered(objections, note.key, probesOf(note)), notes);
        }
    }
    return notes;
}

Vector silencedByPaint(const Hints& hints, StemId stem, std::span<const double> seconds) {
    Vector silenced = Vector::Zero(std::ssize(seconds));
    const auto during = [&](TimeRange when) {
        const auto first = std::ranges::lower_bound(seconds, when.begin);
        return silenced.segment(first - seconds.begin(), std::lower_bound(first, seconds.end(), when.end) - first);
    };
    std::vector<TimeRange> sounding;
    for (const ScorePart& part : hints.scores) {
        if (part.stem == stem && !part.drums && !seconds.empty()) {
            const CutNotes notes = cutByPaint(part, hints.paint, {seconds.front(), seconds.back()});
            for (const Note& note : notes.taken) {
                during({note.begin, note.end}).setOnes();
            }
            for (const Stroke& stroke : hints.paint) {
                if (stroke.stem != stem && claimsNotes(stroke)) { // What it took is no longer among the part's notes.
                    during({stroke.when().begin - stroke.size.seconds / 2, stroke.when().end + stroke.size.seconds / 2})
                        .setOnes();
                }
            }
            for (const Note& note : notes.left) {
                sounding.push_back({note.begin, note.end});
            }
        }
    }
    for (const Stroke& stroke : hints.paint) {
        if (stroke.stem == stem && stroke.tool != PaintTool::Eraser && !stroke.points.empty()) {
            sounding.push_back(stroke.when());
        }
    }
    for (const Guide& guide : hints.guides) {
        if (guide.stem == stem) {
            sounding.push_back(guide.range());
        }
    }
    std::ranges::for_each(sounding, [&](TimeRange when) { during(when).setZero(); });
    return silenced;
}

std::vector<ScorePart> withNotesHandedOver(std::vector<ScorePart> parts, std::span<const Stroke> paint) {
    for (ScorePart& taker : parts) {
        std::vector<Stroke> claims;
        for (const Stroke& stroke : paint) {
            claims.push_back(onFundamentals(stroke));
            if (stroke.stem == taker.stem && claimsNotes(stroke)) {
                claims.back().stem = kCounted;
            }
        }
        if (taker.drums || std::ranges::count(claims, kCounted, &Stroke::stem) == 0) {
            continue;
        }
        const auto stays = [&](const Note& note) {
            const std::vector<bool> under = covered(claims, note.key, probesOf(note));
            return 2 * std::ranges::count(under, true) <= std::ssize(under);
        };
        for (ScorePart& giver : parts) {
            if (giver.stem != taker.stem && !giver.drums) {
                const auto given = std::ranges::stable_partition(giver.notes, stays);
                taker.notes.insert(taker.notes.end(), given.begin(), given.end());
                giver.notes.erase(given.begin(), given.end());
            }
        }
        std::ranges::stable_sort(taker.notes, {}, &Note::begin);
    }
    return parts;
}

std::vector<ScorePart> asCorrected(std::span<const ScoreMatch> scores, const std::vector<Stroke>& paint) {
    std::vector<ScorePart> parts;
    for (const ScoreMatch& score : scores) {
        parts.insert(parts.end(), score.parts.begin(), score.parts.end());
    }
    parts = withNotesHandedOver(std::move(parts), paint);
    for (ScorePart& part : parts) {
        part.notes = cutByPaint(part, paint, {-HUGE_VAL, HUGE_VAL}).left;
    }
    return parts;
}

} // namespace unbraid
