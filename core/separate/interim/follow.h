// Following one part's pitch through a song, drawn toward whatever the user has told of it.
#pragma once

#include "core/dsp/comb.h"
#include "core/dsp/pitch_line.h"
#include "core/hints/stroke.h"

namespace unbraid::interim {

/// What is known of a part in one frame.
struct Cue {
    enum class Kind { Untold, Rest, Sung, Traced };

    Kind kind = Kind::Untold;
    float pitch = 0; ///< An index into the `pitches`.

    static Cue rest() { return {Kind::Rest}; }
    bool sounding() const { return kind == Kind::Sung || kind == Kind::Traced; }
};

/// A cue a frame.
using Cues = std::vector<Cue>;

/// Marks the frames under a traced path.
void cueAlongPath(Cues& cues, const std::vector<PaintPoint>& path, const Grid& grid);

/// Marks a stem's harmonic strokes, less what was erased. Short gaps between them count as rests.
void cueByStrokes(Cues& cues, std::span<const Stroke> paint, StemId stem, const Grid& grid);

/// The range of a part's fundamental, in hertz. The default is a singer's.
struct Compass {
    double lowest = 110;
    double highest = 800;
};

/// The likeliest line. Where nothing is told, it looks in the range of what is, or else in `compass`.
PitchLine followLine(const Matrix& salience, const Cues& cues, const Grid& grid, Compass compass = {});

} // namespace unbraid::interim
