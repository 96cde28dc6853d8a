#include "ui/commands/stem_commands.h"

#include "ui/document/edits.h"
#include "ui/style/theme.h"
#include "ui/style/wording.h"

#include <QColorDialog>

namespace unbraid {

QMenu* newStemMenu(Document& document, const QString& title, const std::function<void(StemId)>& choose,
                   bool withCurrent, QWidget* parent) {
    auto* menu = new QMenu(title, parent);
    QObject::connect(menu, &QMenu::aboutToShow, menu, [=, &document] {
        menu->clear();
        const Split* split = document.currentSplit();
        for (const StemId id : split ? split->recipe.stems : std::vector<StemId>()) {
            if (const Stem& stem = *document.project().stem(id); withCurrent || id != document.currentStem()) {
                menu->addAction(swatch(stem.colour), literalInMenu(stem.name), menu, [=] { choose(id); });
            }
        }
    });
    return menu;
}

StemCommands::StemCommands(Workbench& bench, QWidget* window) : QObject(window), document_(bench.document) {
    add = newAction(this,
                    {"add-stem", tr("&Add stem"), tr("Make another stem beside the current one"), tr("Ctrl+T"), "add"},
                    [this] { addStem(document_, tr("Add stem"), document_.currentSource()); });
    splitAgain = newAction(
        this, {"split-stem", tr("S&plit again"), tr("Divide the current stem further"), tr("Ctrl+Shift+T"), "split"},
        [this] { addStem(document_, tr("Split again"), document_.currentStem()); });
    rename = newAction(this, {"rename-stem", tr("&Rename"), tr("Give the current stem another name"), tr("F2")}, [] {});
    recolour = newAction(this, {"recolour-stem", tr("C&olour…"), tr("Give the current stem another colour")},
                         [this, window] { askForColour(window); });
    const auto mergeInto = [this](StemId into) {
        document_.edit(tr("Merge stems"), [&](Project& project) { project.mergeStems(document_.currentStem(), into); });
        document_.setCurrentStem(into);
    };
    merge = newStemMenu(document_, tr("Merge &into"), mergeInto, false, window);
    merge->setIcon(themedIcon("merge"));
    merge->setObjectName("merge-stem");
    remove = newAction(this,
                       {"delete-stem", tr("&Delete"),
                        tr("Give the current stem’s sound back to the rest. Deleting a rest undoes its split"),
                        tr("Ctrl+Del"), "delete"},
                       [this] {
                           document_.edit(tr("Delete stem"),
                                          [&](Project& project) { project.removeStem(document_.currentStem()); });
                       });

    mute = newSwitch(
        this, {"mute-stem", tr("Hear the song &without it"), tr("Silence the current stem"), tr("M")}, [this](bool on) {
            changeStem(document_, tr("Mute"), document_.currentStem(), [&](Stem& stem) { stem.muted = on; });
        });
    solo = newSwitch(
        this, {"solo-stem", tr("Hear it a&lone"), tr("Hear the current stem alone"), tr("S")}, [this](bool on) {
            changeStem(document_, tr("Solo"), document_.currentStem(), [&](Stem& stem) { stem.soloed = on; });
        });
    compare = newSwitch(this,
                        {"compare", tr("Hear the &original"), tr("Switch between your mix and the song as it came"),
                         tr("C"), "compare"},
                        [&bench](bool on) { bench.transport.setComparing(on); });
    connect(&bench.transport, &Transport::comparingChanged, compare, &QAction::setChecked);

    pick = new QMenu(tr("&Current stem"), window);
    for (int number = 1; number <= 9; ++number) {
        const Command command{
            "pick-stem", {}, tr("Make this the stem that paint and other hints go to"), Qt::Key_0 + number};
        pick->addAction(newAction(this, command,
                                  [=, this] { document_.setCurrentStem(document_.project().leaves()[number - 1]); }));
    }
    connect(&document_, &Document::projectChanged, this, &StemCommands::updateActions);
    connect(&document_, &Document::currentStemChanged, this, &StemCommands::updateActions);
    updateActions();
}

QList<QAction*> StemCommands::forCurrentStem() const {
    return {add, splitAgain, nullptr, rename, recolour, merge->menuAction(), remove, nullptr, mute, solo};
}

void StemCommands::askForColour(QWidget* window) {
    const StemId id = document_.currentStem();
    const QColor colour =
        QColorDialog::getColor(document_.project().stem(id)->colour, window, tr("Colour of the stem"));
    if (colour.isValid()) {
        changeStem(document_, tr("Change colour"), id, [&](Stem& stem) { stem.colour = colour.rgb() & RGB_MASK; });
    }
}

void StemCommands::updateActions() {
    const Project& project = document_.project();
    const Stem* current = project.stem(document_.currentStem());
    const bool split = document_.currentSplit() != nullptr;
    for (QAction* action : {add, mute, solo, compare}) {
        action->setEnabled(current != nullptr);
    }
    for (QAction* action : {splitAgain, rename, recolour, merge->menuAction(), remove, pick->menuAction()}) {
        action->setEnabled(split);
    }
    mute->setChecked(current && current->muted);
    solo->setChecked(current && current->soloed);

    const std::vector<StemId> leaves = project.leaves();
    const QList<QAction*> picks = pick->actions();
    for (Index i = 0; i < picks.size(); ++i) {
        picks[i]->setVisible(i < std::ssize(leaves));
        if (i < std::ssize(leaves)) {
            picks[i]->setText(literalInMenu(project.stem(leaves[i])->name));
            picks[i]->setIcon(swatch(project.stem(leaves[i])->colour));
        }
    }
}

} // namespace unbraid
