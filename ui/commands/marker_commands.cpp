#include "ui/commands/marker_commands.h"

#include "ui/document/markers.h"

#include <QInputDialog>

namespace unbraid {

MarkerCommands::MarkerCommands(Workbench& bench, QWidget* window)
    : QObject(window), bench_(bench), document_(bench.document) {
    loopBars = newAction(this,
                         {"loop-bars", tr("Loop four &bars"),
                          tr("Repeat four bars, from the one that the playhead is in"), tr("Shift+L")},
                         [this] { loopFourBars(); });
    snap = newSwitch(this, {"snap", tr("Snap selections to b&eats"), tr("Begin and end each selection on a beat")},
                     Pulse::setSnaps);
    snap->setChecked(Pulse::snaps());
    add = newAction(this,
                    {"add-marker", tr("&Add a marker or a loop region"),
                     tr("Mark the playhead, or keep the selection as a region to loop"), tr("K")},
                    [this] { addMarker(); });
    rename = newAction(
        this,
        {"rename-marker", tr("&Rename the marker…"), tr("Name the marker at or before the playhead"), tr("Shift+K")},
        [this, window] { askForName(window); });
    remove = newAction(
        this,
        {"delete-marker", tr("&Delete the marker"), tr("Remove the marker at or before the playhead"), tr("Ctrl+K")},
        [this] {
            changeMarkers(document_, tr("Delete marker"),
                          [this](std::vector<Marker>& markers) { markers.erase(markers.begin() + current()); });
        });
    const auto secondsIn = [this] {
        return bench_.transport.position() - document_.project().markers()[current()].when.begin;
    };
    previous = newAction(this,
                         {"previous-marker", tr("&Previous marker"),
                          tr("Go back to a marker, and loop it if it is a region"), tr("Ctrl+Left")},
                         [=, this] {
                             const double grace =
                                 bench_.transport.playing() ? 1 : 0.01; // Or a second press would never get past it.
                             goTo(secondsIn() > grace ? current() : std::max<std::size_t>(current(), 1) - 1);
                         });
    next = newAction(
        this,
        {"next-marker", tr("&Next marker"), tr("Go on to a marker, and loop it if it is a region"), tr("Ctrl+Right")},
        [=, this] { goTo(secondsIn() < -0.01 ? 0 : (current() + 1) % document_.project().markers().size()); });
    connect(&document_, &Document::projectChanged, this, &MarkerCommands::updateActions);
    connect(&bench.pulse, &Pulse::changed, this, &MarkerCommands::updateActions);
    updateActions();
}

void MarkerCommands::loopFourBars() {
    constexpr Index kBars = 4;
    const std::vector<double>& bars = bench_.pulse.beats().bars;
    const Index now = std::ranges::upper_bound(bars, bench_.transport.position() + 0.05) - bars.begin() - 1;
    const Index first = std::max<Index>(std::min(now, std::ssize(bars) - 1 - kBars), 0);
    const TimeRange when{bars[first], bars[std::min(first + kBars, std::ssize(bars) - 1)]};
    document_.setSelection(Patch{when});
    document_.setLoop(when);
    if (!when.contains(bench_.transport.position())) {
        bench_.transport.seek(when.begin);
    }
}

void MarkerCommands::addMarker() {
    const double now = bench_.transport.position();
    const TimeRange when = document_.selection().value_or(Patch{{now, now}}).when;
    changeMarkers(document_, tr("Add marker"), [&](std::vector<Marker>& markers) {
        const QString pattern = when.end > when.begin ? tr("Loop %L1") : tr("Marker %L1");
        int number = 1;
        while (std::ranges::count(markers, pattern.arg(number), &Marker::name) > 0) {
            ++number;
        }
        if (std::ranges::count(markers, when, &Marker::when) == 0) {
            markers.push_back({pattern.arg(number), when});
        }
    });
    document_.setSelection({});
    document_.tell(tr("Double-click a marker in the beat ruler to name it."));
}

std::size_t MarkerCommands::current() const {
    const std::vector<Marker>& markers = document_.project().markers();
    const std::size_t last = markerAt(document_.project(), bench_.transport.position()).value_or(0);
    return visited_ < last && markers[visited_].when.begin == markers[last].when.begin ? visited_ : last;
}

void MarkerCommands::askForName(QWidget* window) {
    const Marker old = document_.project().markers()[current()];
    const QString name =
        QInputDialog::getText(window, tr("Rename the marker"), tr("Name:"), QLineEdit::Normal, old.name).simplified();
    if (!name.isEmpty()) {
        changeMarkers(document_, tr("Rename marker"), [&](std::vector<Marker>& markers) {
            std::ranges::replace(markers, old, Marker{name, old.when});
        });
    }
}

void MarkerCommands::goTo(std::size_t index) {
    const Marker marker = document_.project().markers()[index];
    visited_ = index;
    loopFor(document_, marker);
    bench_.transport.seek(marker.when.begin);
    bench_.viewport.reveal(marker.when.begin);
}

void MarkerCommands::updateActions() {
    for (QAction* action : {add, snap}) {
        action->setEnabled(!document_.project().empty());
    }
    for (QAction* action : {rename, remove, previous, next}) {
        action->setEnabled(!document_.project().markers().empty());
    }
    loopBars->setEnabled(bench_.pulse.beats().bars.size() > 1);
}

} // namespace unbraid
