#include "ui/tools/wand_tool.h"

#include "core/project/wand.h"
#include "ui/document/edits.h"

namespace unbraid {

Tool::Traits WandTool::traits() const {
    return {.command = {"tool-wand", tr("Wand"),
                        tr("Click a note to take it with its overtones. Alt+click takes it away."), tr("W"), "wand"},
            .outlines = true};
}

std::vector<PaintPoint> WandTool::noteUnder(PaintPoint point, const Project& project, StemId source) const {
    return wandStroke(project, source, point).points;
}

void WandTool::finish(const Drag& drag, Document& document) const {
    const StemId source = document.currentSource();
    const auto use = [&document, source, away = drag.modifiers.testFlag(Qt::AltModifier),
                      strength = drag.nib.strength](Stroke stroke) {
        stroke.strength = static_cast<float>(strength) / 100;
        if (stroke.points.empty()) {
            document.tell(tr("No note sounds there. Point at one of the level lines."));
        } else if (source == document.currentSource() && !away) {
            addPaint(document, tr("Pick a note"), {stroke});
        } else if (source == document.currentSource() && document.currentSplit()) {
            stroke.stem = document.currentSplit()->recipe.rest();
            stroke.reach = document.reach();
            document.edit(tr("Remove a note"), [&](Project& project) {
                changeHints(project, source, [&](Hints& hints) { hints.paint.push_back(stroke); });
            });
        }
    };
    document.jobs().start(
        {.work = [use, source, click = drag.path.back(), project = document.project()](const Task&) -> Job::Finish {
            return std::bind_front(use, wandStroke(project, source, click));
        }});
}

} // namespace unbraid
