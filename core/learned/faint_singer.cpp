#include "core/learned/faint_singer.h"

namespace unbraid::learned {

bool passesOverSinger(const Reply& reply, const Heard& heard, const Cue& cue, const Vector& counted) {
    constexpr float kFewestSteps = 20;    // Half-frames with a note: about a second.
    constexpr float kMostOnLine = 0.45F;  // Of an answer's notes. One that is the line has about 0.7 there.
    constexpr float kBeyondChance = 1.6F; // Times the part of the instruments' notes that lies on the line.
    for (const Cue::Said told : {Cue::NotesExact, Cue::RoughKnown, Cue::Vocals, Cue::Drums, Cue::Bass, Cue::Chordal}) {
        if (!cue.said.row(told).isZero()) {
            return false;
        }
    }
    if (cue.notes.size() == 0) {
        return false;
    }
    const auto steps = Eigen::seqN(0, reply.notes.cols(), 2);
    const Matrix line = (cue.notes(Eigen::all, steps).array() > 0.2F).cast<float>();
    const Vector weights = counted(steps).cwiseProduct(line.colwise().maxCoeff().transpose());
    const auto onLine = [&](const Matrix& notes) {
        return (notes.cwiseProduct(line) * weights).sum() / ((notes * weights).sum() + 1e-9F);
    };
    if (weights.sum() < kFewestSteps || onLine(reply.notes) > kMostOnLine) {
        return false;
    }
    const FeatureMap families = familyNotes(heard);
    const FeatureMap instruments{families.frames, families.cells.middleRows(kInstruments.first, kInstruments.count)};
    return onLine(families.plane(Singers)) > kBeyondChance * onLine(anyonesNotes(instruments));
}

} // namespace unbraid::learned
