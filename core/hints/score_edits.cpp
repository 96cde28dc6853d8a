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

} // namespace

Objections::Objections(StemId stem, std::vector<Stroke> paint) : strokes_(std::move(paint)) {
    for (Stroke& stroke : strokes_) {
        const bool erases = stroke.tool == PaintTool::Eraser;
        stroke = onFundamentals(std::move(stroke));
        stroke.stem = stroke.stem == stem && !erases ? stem : kCounted;
        stroke.tool = erases ? PaintTool::Brush : stroke.tool;
    }
}

std::vector<bool> Objections::take(float key, std::span<const double> seconds) const {
    return covered(strokes_, key, seconds);
}

std::vector<Note> Objections::leaveOf(std::span<const Note> notes) const {
    std::vector<Note> left;
    for (const Note& note : notes) {
        const std::vector<bool> taken = strokes_.empty() ? std::vector<bool>() : take(note.key, probesOf(note));
        if (std::ranges::count(taken, true) == 0) {
            left.push_back(note);
            continue;
        }
        const auto at = [&](auto probe) {
            return std::lerp(note.begin, note.end, static_cast<double>(probe - taken.begin()) / std::ssize(taken));
        };
        for (auto first = taken.begin(); first != taken.end();) {
            const auto end = std::find(first, taken.end(), !*first);
            if (!*first && at(end) - at(first) >= std::min(kShortestPiece, (note.end - note.begin) / 2)) {
                left.push_back({at(first), at(end), note.key});
            }
            first = end;
        }
    }
    return left;
}

std::vector<ScorePart> withNotesHandedOver(std::vector<ScorePart> parts, std::span<const Stroke> paint) {
    for (ScorePart& taker : parts) {
        std::vector<Stroke> claims;
        for (const Stroke& stroke : paint) {
            claims.push_back(onFundamentals(stroke));
            if (stroke.stem == taker.stem && stroke.tool != PaintTool::Eraser && !stroke.points.empty() &&
                sizeOf(stroke) < kLargestOnNotes) {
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
        part.notes = Objections(part.stem, paint).leaveOf(part.notes);
    }
    return parts;
}

} // namespace unbraid
