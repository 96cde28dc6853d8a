#include "ui/commands/view_commands.h"

#include "ui/style/theme.h"

namespace unbraid {
namespace {

/// From the notes that were followed or, failing those, from where its power lies. There is room on both sides.
std::optional<Patch> rangeOfCurrentStem(const Workbench& bench) {
    constexpr double kRoom = 1.25;
    const StemId stem = bench.document.currentStem();
    std::vector<float> pitches;
    if (const FitPtr fit = bench.document.shownFit()) {
        for (const FollowedLine& followed : fit->lines) {
            std::ranges::copy_if(followed.line.hertz, std::back_inserter(pitches),
                                 [&](float hertz) { return followed.stem == stem && hertz > 0; });
        }
    }
    if (!pitches.empty()) {
        std::ranges::sort(pitches);
        const std::size_t strays = pitches.size() / 30;
        return Patch{{}, pitches[strays] / kRoom, pitches[pitches.size() - 1 - strays] * kRoom};
    }
    const StemShape* shape = bench.shapes.of(stem);
    return shape ? std::optional(Patch{{}, shape->band.lowHertz / kRoom, shape->band.highHertz * kRoom}) : std::nullopt;
}

} // namespace

ViewCommands::ViewCommands(Workbench& bench, QWidget* window)
    : QObject(window), zoom(new QMenu(tr("&Zoom and scroll"), window)), shows(new QMenu(tr("&Show"), window)),
      display(new QMenu(tr("&Display"), window)), viewport_(bench.viewport) {
    addZoomActions(bench);
    addShowActions();
    addDisplayActions();
}

template <class Value>
QAction* ViewCommands::choice(const Command& command, Value Look::* field, Value value) {
    QAction* action = newSwitch(this, command, [=, this](bool on) {
        if constexpr (std::is_same_v<Value, bool>) {
            viewport_.changeLook([&](Look& look) { look.*field = on; });
        } else {
            viewport_.changeLook([&](Look& look) { look.*field = value; });
        }
    });
    const auto follow = [=, this] { action->setChecked(viewport_.look().*field == value); };
    connect(&viewport_, &Viewport::lookChanged, action, follow);
    follow();
    return action;
}

void ViewCommands::addZoomActions(Workbench& bench) {
    const auto zoomTime = [this, &bench](double factor) {
        const double playhead = viewport_.canvas({0, 0, 1, 1}).xOf(bench.transport.position());
        viewport_.zoom(Dimension::Time, factor, playhead >= 0 && playhead <= 1 ? playhead : 0.5);
    };
    const auto zoomBand = [this](double factor) { return [=, this] { viewport_.zoom(Dimension::Frequency, factor); }; };
    const auto pan = [this](Dimension dimension, double by) { return [=, this] { viewport_.pan(dimension, by); }; };
    const QString scrollHelp = tr("Dragging with the middle button does this too");
    QAction* in =
        newAction(this, {"zoom-in", tr("Zoom &in"), tr("Show less time. The wheel does this at the pointer"), tr("+")},
                  [=] { zoomTime(2); });
    in->setShortcuts({in->shortcut(), Qt::Key_Equal, QKeySequence::ZoomIn});
    showAll = newAction(this, {"show-all", tr("Show the &whole song"), tr("Zoom all the way out"), tr("0"), "fit"},
                        [this] { viewport_.showAll(); });
    showSelection = newAction(
        this, {"zoom-selection", tr("Zoom to the &selection"), tr("Fill the view with the selection"), tr("Z")},
        [this, &bench] { viewport_.show(*bench.document.selection()); });
    showSelection->setEnabled(false);
    showStem = newAction(this,
                         {"zoom-stem", tr("Zoom to the stem’s &notes"),
                          tr("Fill the height of the view with the range of the current stem"), tr("Shift+Z")},
                         [this, &bench] {
                             if (std::optional<Patch> range = rangeOfCurrentStem(bench)) {
                                 range->when = viewport_.canvas({0, 0, 1, 1}).when;
                                 viewport_.show(*range);
                             }
                         });
    connect(&bench.document, &Document::selectionChanged, this,
            [this, &bench] { showSelection->setEnabled(bench.document.selection().has_value()); });
    filled(
        zoom,
        {in,
         newAction(this,
                   {"zoom-out", tr("Zoom &out"), tr("Show more time. The wheel does this at the pointer"), tr("-")},
                   [=] { zoomTime(0.5); }),
         newAction(this,
                   {"zoom-in-frequency", tr("Zoom in on &frequency"),
                    tr("Show fewer frequencies. Alt and the wheel do this too"), tr("Alt++")},
                   zoomBand(1.5)),
         newAction(this,
                   {"zoom-out-frequency", tr("Zoom out of fre&quency"),
                    tr("Show more frequencies. Alt and the wheel do this too"), tr("Alt+-")},
                   zoomBand(1 / 1.5)),
         showSelection, showStem, showAll, nullptr,
         newAction(this, {"scroll-left", tr("Scroll &left"), scrollHelp, tr("Alt+Left")}, pan(Dimension::Time, -0.25)),
         newAction(this, {"scroll-right", tr("Scroll &right"), scrollHelp, tr("Alt+Right")},
                   pan(Dimension::Time, 0.25)),
         newAction(this, {"scroll-up", tr("Scroll &up"), scrollHelp, tr("Alt+Up")}, pan(Dimension::Frequency, 0.25)),
         newAction(this, {"scroll-down", tr("Scroll &down"), scrollHelp, tr("Alt+Down")},
                   pan(Dimension::Frequency, -0.25))});
}

void ViewCommands::addShowActions() {
    using enum Look::Shows;
    auto* group = new QActionGroup(this);
    const auto add = [&](const Command& command, Look::Shows value) {
        shows->addAction(group->addAction(choice(command, &Look::shows, value)));
    };
    add({"show-stems", tr("&All stems"), tr("The song, tinted by each stem’s share of it"), tr("Ctrl+1")}, Stems);
    add({"show-current", tr("&Current stem"), tr("Only what the current stem has"), tr("Ctrl+2")}, CurrentStem);
    add({"show-song", tr("&Plain song"), tr("The song with no tint"), tr("Ctrl+3")}, Look::Shows::Song);
    add({"show-model", tr("&Model"), tr("The sound as the separation has rebuilt it"), tr("Ctrl+4")}, Model);
    add({"show-missed", tr("&What the model misses"), tr("The sound that the separation could not rebuild"),
         tr("Ctrl+5")},
        Missed);
}

void ViewCommands::addDisplayActions() {
    const auto adjust = [this](const Command& command, int Look::* field, int by) {
        return newAction(this, command, [=, this] { viewport_.changeLook([&](Look& look) { look.*field += by; }); });
    };
    auto* windows = new QActionGroup(this);
    const auto window = [&](const Command& command, int milliseconds) {
        return windows->addAction(choice(command, &Look::windowMilliseconds, milliseconds));
    };
    display->setIcon(themedIcon("display"));
    filled(display,
           {choice({"logarithmic", tr("&Logarithmic frequency"), tr("Give every octave the same height")},
                   &Look::logarithmic, true),
            choice({"show-paint", tr("&Paint and pitch lines"),
                    tr("Lay your strokes and the pitch that was followed over the song")},
                   &Look::paint, true),
            nullptr,
            window({"window-short", tr("Sharp in &time"), tr("Frames of 23 ms, for drums and consonants")}, 23),
            window({"window-usual", tr("&Balanced"), tr("Frames of 93 ms, for most music")}, Look().windowMilliseconds),
            window({"window-long", tr("Sharp in p&itch"), tr("Frames of 372 ms, for bass and chords")}, 372), nullptr,
            adjust({"brighter", tr("B&righter"), tr("Show quieter sound"), tr("Ctrl+Up")}, &Look::brightness, 5),
            adjust({"darker", tr("&Darker"), tr("Show only louder sound"), tr("Ctrl+Down")}, &Look::brightness, -5),
            adjust({"more-contrast", tr("&More contrast"), tr("Spread the colours over fewer decibels"),
                    tr("Ctrl+Shift+Up")},
                   &Look::contrast, 5),
            adjust({"less-contrast", tr("L&ess contrast"), tr("Spread the colours over more decibels"),
                    tr("Ctrl+Shift+Down")},
                   &Look::contrast, -5)});
}

} // namespace unbraid
