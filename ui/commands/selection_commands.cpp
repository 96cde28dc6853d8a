#include "ui/commands/selection_commands.h"

#include "core/separate/divide.h"
#include "ui/document/doubts.h"
#include "ui/document/edits.h"
#include "ui/sound/mix.h"
#include "ui/style/wording.h"

namespace unbraid {

Transport::Source soundOfPatch(const Project& project, const Patch& patch) {
    SoundSource mix = mixerSound(project, std::make_shared<PeakLog>());
    if (patch.wholeBand()) {
        return mix;
    }
    // The patch is cut out as a box of paint would be, by a split that has nothing else.
    const Audio& song = project.audio();
    Recipe recipe{.stems = {0, 1}};
    recipe.hints.paint = {boxOver(patch, {{0, song.seconds()}, 1, song.rate() / 2.0})};
    return [mix, masker = Masker::forSplit(nullptr, recipe, {}, song), length = song.length()](SampleRange range) {
        const SampleRange needed = Dividend::needed(masker.grid().shape, range);
        return divide({mix(needed), needed.begin, length}, masker, range).front();
    };
}

SelectionCommands::SelectionCommands(Workbench& bench, QWidget* window) : QObject(window), document_(bench.document) {
    Transport& transport = bench.transport;
    selectAll = newAction(this, {"select-all", tr("Select &all"), tr("Select the whole song"), QKeySequence::SelectAll},
                          [this] { document_.setSelection(Patch()); });
    selectNone = newAction(this,
                           {"select-none", tr("Select &nothing"),
                            tr("Drop the selection, or the stroke that is being drawn"), Qt::Key_Escape},
                           [this, &bench] {
                               bench.toolbox.cancel();
                               document_.setSelection({});
                               document_.selectComponents({});
                           });
    const auto moveEdge = [this, &transport](double TimeRange::* edge) {
        Patch patch = document_.selection().value_or(Patch());
        patch.when.*edge = transport.position();
        if (patch.when.begin >= patch.when.end) {
            patch.when = {};
            patch.when.*edge = transport.position();
        }
        document_.setSelection(patch);
    };
    beginHere = newAction(
        this, {"select-from", tr("Select fro&m the playhead"), tr("Begin the selection at the playhead"), tr("I")},
        [=] { moveEdge(&TimeRange::begin); });
    endHere =
        newAction(this, {"select-to", tr("Select t&o the playhead"), tr("End the selection at the playhead"), tr("O")},
                  [=] { moveEdge(&TimeRange::end); });
    play = newAction(this,
                     {"play-selection", tr("Play the sele&ction"), tr("Hear only the selected time and frequencies"),
                      tr("P"), "play-selection"},
                     [this, &transport] {
                         const Patch patch = *document_.selection();
                         transport.audition(soundOfPatch(document_.project(), patch), document_.samplesOf(patch.when));
                     });

    const auto step = [&bench](double direction) {
        const TimeRange shown = bench.viewport.canvas({0, 0, 1, 1}).when;
        bench.transport.seek(bench.transport.position() + direction * std::min(5.0, (shown.end - shown.begin) / 20));
    };
    back = newAction(this, {"step-back", tr("Step &back"), tr("Move the playhead a little earlier"), tr(",")},
                     [=] { step(-1); });
    forward = newAction(this, {"step-forward", tr("Step &forward"), tr("Move the playhead a little later"), tr(".")},
                        [=] { step(1); });
    nextDoubt = newAction(this,
                          {"next-doubt", tr("&Next doubtful stretch"),
                           tr("Go to where a hint for the current stem would pay most"), tr("N")},
                          [this, &bench] { goToDoubt(bench); });

    const auto resize = [&toolbox = bench.toolbox](double factor) {
        toolbox.setNib({qRound(toolbox.nib().size * factor), toolbox.nib().strength});
    };
    smallerBrush =
        newAction(this, {"smaller-brush", tr("&Smaller brush"), tr("Narrow the brush and the eraser"), tr("[")},
                  [=] { resize(0.8); });
    largerBrush = newAction(this, {"larger-brush", tr("&Larger brush"), tr("Widen the brush and the eraser"), tr("]")},
                            [=] { resize(1.25); });

    connect(&document_, &Document::selectionChanged, this, &SelectionCommands::updateActions);
    updateActions();
}

void SelectionCommands::goToDoubt(Workbench& bench) {
    const std::vector<Doubt> doubts = shownDoubts(document_);
    if (doubts.empty()) {
        document_.tell(tr("No stretch is more doubtful than the others."));
        return;
    }
    constexpr double kAlreadyThere = 0.05;
    const auto next = std::ranges::upper_bound(doubts, bench.transport.position() + kAlreadyThere, {},
                                               [](const Doubt& doubt) { return doubt.when.begin; });
    const Doubt& doubt = next == doubts.end() ? doubts.front() : *next;
    bench.transport.seek(doubt.when.begin);
    bench.viewport.reveal(doubt.when.begin);
    document_.tell(tr("“%1” is hard to tell from the rest until %2. Listen, and give a hint if it is wrong.")
                       .arg(document_.project().stem(doubt.stem)->name, clockText(doubt.when.end, 0)));
}

void SelectionCommands::updateActions() {
    for (QAction* action : findChildren<QAction*>()) {
        action->setEnabled(!document_.project().empty());
    }
    play->setEnabled(document_.selection().has_value());
}

} // namespace unbraid
