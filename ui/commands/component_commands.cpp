#include "ui/commands/component_commands.h"

#include "core/project/factor_export.h"
#include "core/project/render.h"
#include "ui/commands/side_files.h"
#include "ui/commands/stem_commands.h"
#include "ui/controls/controls.h"
#include "ui/document/edits.h"
#include "ui/style/theme.h"

#include <set>

namespace unbraid {

ComponentCommands::ComponentCommands(Workbench& bench, QWidget* window)
    : QObject(window), bench_(bench), document_(bench.document) {
    listen = newSwitch(this, {"listen", tr("&Listen"), tr("Hear the selected components alone"), tr("L"), "play"},
                       [this](bool on) { audition(on); });
    listen->setIcon(themedIcon("play", "pause"));
    selectSimilar = newAction(this,
                              {"select-similar", tr("Select si&milar"),
                               tr("Add the components that sound and move like the selected ones"), tr("Shift+S")},
                              [this] { addSimilar(); });
    giveTo = newStemMenu(
        document_, tr("&Give to"),
        [this](StemId stem) { assignComponents(document_, document_.selectedComponents(), stem); }, true, window);
    giveTo->setObjectName("give-to");
    connect(giveTo, &QMenu::aboutToShow, this, [this] {
        giveTo->addSeparator();
        giveTo->addAction(themedIcon("add"), tr("A &new stem"), this,
                          [this] { assignToNewStem(document_, document_.selectedComponents()); });
    });

    const auto by = [this](const Command& command, ClusterBy way) {
        return newAction(this, command, [=, this] { suggestGrouping(way); });
    };
    suggest = filled(
        new QMenu(tr("&Suggest a grouping"), window),
        {by({"group-timbre", tr("By &timbre"), tr("Components of a like tone colour share a stem")}, ClusterBy::Timbre),
         by({"group-shift", tr("By t&ransposition"),
             tr("Components that are one sound at different pitches share a stem")},
            ClusterBy::Shift),
         by({"group-pan", tr("By stereo &place"), tr("Components that stand together share a stem")}, ClusterBy::Pan)});
    ungroup = newAction(
        this, {"ungroup", tr("&Reset the grouping"), tr("Give every component back to where the method put it")},
        [this] {
            document_.edit(Document::tr("Regroup"),
                           [&](Project& project) { project.setGrouping(document_.currentSource(), {}); });
        });

    sort = new QMenu(tr("S&ort by"), window);
    for (int column = 0; column < ComponentModel::ColumnCount; ++column) {
        const QString name = bench.components.headerData(column, Qt::Horizontal, Qt::DisplayRole).toString();
        sort->addAction(newSwitch(
            this, {"sort-components", name, tr("Put the components in this order, in the list and the plots")},
            [&bench, column](bool) { bench.components.sort(column); }));
    }
    exportNumPy = newAction(
        this, {"export-factors", tr("Export &factors…"), tr("Write W, H and their frequencies as NumPy files")},
        [this, window] { writeFactors(window); });

    connect(&bench.components, &ComponentModel::changed, this, &ComponentCommands::updateActions);
    connect(&document_, &Document::projectChanged, this, &ComponentCommands::updateActions);
    connect(&document_, &Document::selectedComponentsChanged, this, &ComponentCommands::updateActions);
    connect(&bench.transport, &Transport::positionChanged, this,
            [this] { listen->setChecked(listen->isChecked() && bench_.transport.auditioning()); });
    connect(&document_, &Document::selectedComponentsChanged, this, [this] {
        if (listen->isChecked()) {
            audition(!document_.selectedComponents().empty());
        }
    });
    updateActions();
}

void ComponentCommands::audition(bool on) {
    Transport& transport = bench_.transport;
    if (!on) {
        transport.pause();
        return;
    }
    Project project = document_.project();
    project.setFit(document_.currentSource(), document_.shownFit());
    const SampleRange rest = document_.samplesOf({transport.position()});
    transport.audition([project, source = document_.currentSource(), components = document_.selectedComponents()](
                           SampleRange range) { return renderComponents(project, source, components, range); },
                       rest.length() > 0 ? rest : project.audio().range());
    listen->setChecked(transport.auditioning());
}

void ComponentCommands::addSimilar() {
    const Fit& fit = *document_.shownFit();
    std::set<ComponentId> found;
    for (const ComponentId id : document_.selectedComponents()) {
        for (const Index like : similarComponents(fit.summary, fit.factors.grid, fit.factors.indexOf(id))) {
            found.insert(fit.factors.components[like].id);
        }
    }
    document_.selectComponents({found.begin(), found.end()});
}

void ComponentCommands::suggestGrouping(ClusterBy by) {
    const FitPtr fit = document_.shownFit();
    const std::vector<StemId> stems = document_.currentSplit()->recipe.stems;
    const std::vector<int> groups = clusterComponents(fit->summary, fit->factors.grid, std::ssize(stems), by);
    Grouping grouping;
    for (std::size_t i = 0; i < groups.size(); ++i) {
        grouping.assign(fit->factors.components[i].id, stems[groups[i]]);
    }
    document_.edit(Document::tr("Regroup"),
                   [&](Project& project) { project.setGrouping(document_.currentSource(), grouping); });
    bench_.components.sort(bench_.components.sortColumn());
}

void ComponentCommands::writeFactors(QWidget* window) {
    const FitPtr fit = document_.shownFit();
    const QString chosen = askWhereToSave(window, tr("Export factors"), document_.project().song().name + "-W",
                                          {{tr("NumPy arrays (*.npy)"), "npy"}});
    const QString prefix = QString(chosen).remove(QRegularExpression("(-W|-H|-hertz)?\\.npy$"));
    // The dialog has asked about the file that was chosen, but not about the two beside it.
    QStringList others = {prefix + "-W.npy", prefix + "-H.npy", prefix + "-hertz.npy"};
    others.removeIf([&](const QString& path) { return path == chosen || !QFileInfo::exists(path); });
    if (chosen.isEmpty()) {
        return;
    }
    Question question(window, tr("Replace these files?"), QDir::toNativeSeparators(others.join('\n')));
    question.setStandardButtons(QMessageBox::Yes | QMessageBox::Cancel);
    if (others.isEmpty() || question.exec() == QMessageBox::Yes) {
        writeAndTell(document_, prefix + "-*.npy", [&] { exportFactors(*fit, prefix); });
    }
}

void ComponentCommands::updateActions() {
    const FitPtr fit = document_.shownFit();
    for (QAction* action : {listen, selectSimilar, giveTo->menuAction()}) {
        action->setEnabled(fit && !document_.selectedComponents().empty());
    }
    for (QAction* action :
         suggest->actions() + sort->actions() + QList{suggest->menuAction(), sort->menuAction(), exportNumPy}) {
        action->setEnabled(fit != nullptr);
    }
    suggest->actions().back()->setEnabled(fit && fit->summary.pans.size() > 0);
    ungroup->setEnabled(fit && !document_.currentSplit()->grouping.assignments.empty());
    for (int column = 0; column < ComponentModel::ColumnCount; ++column) {
        sort->actions().at(column)->setChecked(column == bench_.components.sortColumn());
    }
}

} // namespace unbraid
