#include "core/project/wand.h"

#include "core/project/render.h"
#include "core/separate/note_under.h"

namespace unbraid {

Stroke wandStroke(const Project& project, StemId source, PaintPoint click) {
    const Audio& song = project.audio();
    const SampleRange range{song.sampleAt(click.seconds - kNoteReachSeconds),
                            song.sampleAt(click.seconds + kNoteReachSeconds)};
    const double start = static_cast<double>(range.begin) / song.rate();
    Stroke stroke{.tool = PaintTool::Harmonic, .click = click};
    if (range.length() > 0) {
        stroke.points = noteUnder(renderStem(project, source, range), {click.seconds - start, click.hertz});
    }
    std::ranges::for_each(stroke.points, [&](PaintPoint& point) { point.seconds += start; });
    return stroke;
}

} // namespace unbraid
