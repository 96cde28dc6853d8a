#include "ui/commands/hint_commands.h"

#include "core/base/error.h"
#include "core/hints/midi_file.h"
#include "core/project/drum_example.h"
#include "core/project/named_stems.h"
#include "core/project/render.h"
#include "ui/commands/side_files.h"
#include "ui/document/edits.h"
#include "ui/style/wording.h"

#include <QActionGroup>

namespace unbraid {

HintCommands::HintCommands(Workbench& bench, FileActions& files, QWidget* window)
    : QObject(window), bench_(bench), document_(bench.document), files_(files), window_(window) {
    findAll = newAction(this,
                        {"find-all", tr("&Find vocals, drums and bass"),
                         tr("Make these three stems with no help, to correct afterwards"), tr("Ctrl+F"), "find"},
                        [this] { find({Part::Vocals, Part::Drums, Part::Bass}); });
    const QString onlyOne = tr("Make this one stem with no help");
    findOne = {newAction(this, {"find-vocals", tr("Find &vocals"), onlyOne}, [this] { find({Part::Vocals}); }),
               newAction(this, {"find-drums", tr("Find &drums"), onlyOne}, [this] { find({Part::Drums}); }),
               newAction(this, {"find-bass", tr("Find &bass"), onlyOne}, [this] { find({Part::Bass}); })};

    loadGuide =
        newAction(this,
                  {"load-guide", tr("Load a &guide…"),
                   tr("Use a take that was sung or played along with any stretch of the song"), tr("Ctrl+G"), "open"},
                  [this] { readGuide(files_.askForAudio(tr("Load a guide"))); });
    loadScore =
        newAction(this,
                  {"load-score", tr("Load a MIDI s&core…"),
                   tr("Make a stem of each track of a MIDI file of this piece"), tr("Ctrl+M")},
                  [this] {
                      for (const QString& path : askForFiles(window_, tr("Load a MIDI score"),
                                                             tr("MIDI files (*.mid *.midi *.kar *.rmi)"), false)) {
                          readScore(path);
                      }
                  });
    loadExample =
        newAction(this, {"load-example", tr("&Load an example…"), tr("Use a recording of that kind of sound alone")},
                  [this] { readExample(files_.askForAudio(tr("Load an example"))); });
    markExample = newAction(this,
                            {"mark-example", tr("&Use the selection as an example"),
                             tr("Learn a part from a selected stretch in which it plays alone")},
                            [this] { markSelectionAsExample(); });
    useDrumExample = newAction(
        this,
        {"drum-example", tr("Use the built-in dru&ms"), tr("Learn what drums sound like from Unbraid’s own example")},
        [this] { addExample(partName(Part::Drums), tr("Built-in drums"), drumExample()); });

    paintPart = newAction(
        this, {"paint-part", tr("&Paint a part"), tr("Take the brush, with a stem to paint for"), {}, "brush"},
        [this] { beginPainting(); });
    fillSelection = newAction(
        this, {"fill-selection", tr("&Fill with paint"), tr("Give the selection to the current stem"), tr("Shift+F")},
        [this] {
            addPaint(document_, Document::tr("Paint"), {boxOver(*document_.selection(), document_.wholeSong())});
            document_.setSelection({});
        });
    reaches = {
        newSwitch(this, {"reach-here", tr("Only &here"), tr("The next stroke or take changes only its own stretch")},
                  [this](bool) { document_.setReach(Reach::Here); }),
        newSwitch(this, {"reach-song", tr("&Whole song"), tr("What the next stroke or take shows is found everywhere")},
                  [this](bool) { document_.setReach(Reach::Song); })};
    auto* either = new QActionGroup(this);
    for (QAction* reach : reaches) {
        either->addAction(reach);
    }
    importPaintFile =
        newAction(this, {"import-paint", tr("&Import paint…"), tr("Add the strokes of a paint file")}, [this] {
            for (const QString& path : askForFiles(window_, tr("Import paint"), tr("Paint (*.json)"), false)) {
                readPaint(path);
            }
        });
    exportPaintFile =
        newAction(this, {"export-paint", tr("Export &paint…"), tr("Write the strokes as a file for the command line")},
                  [this] { writePaint(); });
    separateAfresh =
        newAction(this,
                  {"separate", tr("Separate &afresh"),
                   tr("Run the method from its start. With no hints, it takes the sound apart by itself"), tr("F5")},
                  [this] { refit(); });

    for (const auto signal : {&Document::projectChanged, &Document::currentStemChanged, &Document::selectionChanged,
                              &Document::reachChanged}) {
        connect(&document_, signal, this, &HintCommands::updateActions);
    }
    updateActions();
}

void HintCommands::find(const std::vector<Part>& parts) {
    const StemId source = document_.currentSource();
    std::optional<StemId> first;
    document_.edit(tr("Find parts"), [&](Project& project) {
        for (const Part part : parts) {
            const Split* split = project.splitOf(source);
            if (split && std::ranges::count(split->recipe.hints.finds, part, &Find::part) > 0) {
                continue;
            }
            const StemId stem = addFind(project, source, part);
            first = first.value_or(stem);
        }
    });
    first ? document_.setCurrentStem(*first) : document_.tell(tr("That has been looked for already."));
}

void HintCommands::addExample(const QString& stemName, const QString& name, const AudioPtr& audio) {
    addHint(document_, tr("Add example"), stemName,
            [&](Hints& hints, StemId stem) { hints.examples.push_back({stem, name, audio}); });
}

void HintCommands::markSelectionAsExample() {
    const TimeRange when = document_.selection()->when;
    const QString name = clockText(when.begin) + "–" + clockText(when.end);
    const auto work = [this, name, project = document_.project(), source = document_.currentSource(),
                       range = document_.samplesOf(when)](const Task&) -> Job::Finish {
        return std::bind_front(&HintCommands::addExample, this, plainStemName(), name,
                               share(renderStem(project, source, range)));
    };
    document_.jobs().start({.work = work});
    document_.setSelection({});
}

void HintCommands::readGuide(const QString& path) {
    files_.readAudio(path, [this](const QString& name, const AudioPtr& audio) {
        addHint(document_, tr("Add guide"), tr("Sung part"), [&](Hints& hints, StemId stem) {
            hints.guides.push_back({stem, name, audio, 0, document_.reach(), kAnywhere});
        });
    });
}

void HintCommands::readExample(const QString& path) {
    files_.readAudio(path, std::bind_front(&HintCommands::addExample, this, plainStemName()));
}

void HintCommands::readScore(const QString& path) {
    const StemId source = document_.currentSource();
    std::optional<StemId> first;
    document_.edit(tr("Add score"), [&](Project& project) {
        std::vector<ScorePart> parts = readScoreFile(path);
        QStringList stems;
        for (ScorePart& part : parts) {
            part.name = QFileInfo(path).fileName();
            const StemId stem = stemFor(project, source, part.track.left(1).toUpper() + part.track.mid(1));
            stems << project.stem(stem)->name;
            first = first.value_or(stem);
        }
        importScore(project, source, parts, stems);
        changeHints(project, source, [](Hints&) {}); // The method may not take a score.
    });
    if (first) {
        document_.setCurrentStem(*first);
    }
}

void HintCommands::beginPainting() {
    if (hintNeedsNewStem(document_)) {
        addStem(document_, tr("Add stem"), document_.currentSource());
    }
    bench_.toolbox.pick("tool-brush");
}

void HintCommands::readPaint(const QString& path) {
    document_.edit(tr("Import paint"), [&](Project& project) {
        importPaint(project, document_.currentSource(), readPaintFile(path), restStemName());
        changeHints(project, document_.currentSource(), [](Hints&) {}); // The method may not take paint.
    });
}

void HintCommands::writePaint() {
    const PaintFile paint = exportPaint(document_.project(), document_.currentSource());
    const QString path =
        askWhereToSave(window_, tr("Export paint"), document_.project().song().name, {{tr("Paint (*.json)"), "json"}});
    if (!path.isEmpty()) {
        writeAndTell(document_, path, [&] { writePaintFile(path, paint); });
    }
}

void HintCommands::refit() {
    const StemId source = document_.currentSource();
    document_.edit(tr("Separate afresh"), [&](Project& project) {
        if (!project.splitOf(source)) {
            addNamedStem(project, source, plainStemName());
        }
        if (const QString reason = whyUnfit(project.splitOf(source)->recipe); !reason.isEmpty()) {
            throw Error(reason);
        }
        project.setGrouping(source, {});
        project.dropFit(source);
    });
    document_.fitter().resume();
}

void HintCommands::updateActions() {
    for (QAction* action : findChildren<QAction*>()) {
        action->setEnabled(!document_.project().empty());
    }
    const Split* split = document_.currentSplit();
    exportPaintFile->setEnabled(split && !split->recipe.hints.paint.empty());
    // Paint for the rest takes from whichever stems have a start.
    const bool started =
        split && std::ranges::any_of(split->recipe.hints.starts, [&](const Clip& start) {
            return start.stem == document_.currentStem() || document_.currentStem() == split->recipe.rest();
        });
    const bool heeded = !split || findMethod(split->recipe.method).heedsReach;
    reaches[heeded && staysLocal(document_.reach(), started) ? 0 : 1]->setChecked(true);
    reaches[0]->setEnabled(heeded && !document_.project().empty());
    for (QAction* action : {markExample, fillSelection}) {
        action->setEnabled(document_.selection().has_value());
    }
}

} // namespace unbraid
