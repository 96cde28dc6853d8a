#include "ui/window/editor_page.h"

#include "ui/panels/components_panel.h"
#include "ui/panels/paint_bar.h"
#include "ui/panels/separate_panel.h"
#include "ui/panels/stems_panel.h"
#include "ui/style/layout.h"
#include "ui/views/plot_area.h"

#include <QSettings>
#include <QTabBar>
#include <QTabWidget>

namespace unbraid {
namespace {

QString layoutKey(const QObject* part) {
    return "layout/" + part->objectName();
}

} // namespace

EditorPage::EditorPage(Workbench& bench, Commands& commands)
    : plots_(new PlotArea(bench)), tabs_(new QTabWidget), document_(bench.document), toolbox_(bench.toolbox) {
    setObjectName("editor");
    auto* stems = new StemsPanel(bench, commands);
    tabs_->setDocumentMode(true);
    tabs_->tabBar()->setDrawBase(false);
    tabs_->tabBar()->setUsesScrollButtons(false);
    tabs_->tabBar()->setAccessibleName(tr("Side panel"));
    const auto addTab = [this](QWidget* panel, const QString& name, const QString& tip) {
        tabs_->setTabToolTip(tabs_->addTab(panel, name), tip);
    };
    addTab(new SeparatePanel(bench, commands), tr("Separate"), tr("Point at the parts that you want"));
    addTab(commands.sound.createTakesPanel(nullptr), tr("Takes"), tr("What you have sung, played or loaded"));
    addTab(new ComponentsPanel(bench, commands.components), tr("Components"),
           tr("The pieces that the stems are made of"));

    plots_->setContextMenuPolicy(Qt::CustomContextMenu);
    connect(plots_, &PlotArea::customContextMenuRequested, this, [this, &commands](QPoint at) {
        QMenu menu(this);
        filled(&menu, {commands.selection.play, commands.sound.loopAction(), commands.view.showSelection,
                       commands.view.showStem, commands.hints.fillSelection, commands.hints.markExample, nullptr,
                       commands.markers.add, commands.markers.rename, commands.markers.remove, nullptr,
                       commands.components.listen, commands.components.selectSimilar,
                       commands.components.giveTo->menuAction()})
            ->exec(plots_->mapToGlobal(at));
    });
    addWidget(stems);
    addWidget(stackOf({new PaintBar(bench, commands), commands.sound.createRecordingBar(nullptr), plots_}, plots_));
    addWidget(tabs_);
    setChildrenCollapsible(false);
    setStretchFactor(1, 1);

    addSwitch({"show-stems-panel", tr("S&tems"), tr("Show the list of stems"), tr("F6")},
              [=](bool on) { stems->setVisible(on); });
    addSwitch(
        {"show-factors", tr("&Factors"), tr("Once there are stems, show the pieces that they are made of"), tr("F7")},
        [this](bool) { showFactors(); });
    addSwitch({"show-side-panel", tr("Side &panel"), tr("Show the jobs, the hints and the takes"), tr("F8")},
              [this](bool on) { tabs_->setVisible(on); });
    connect(commands.stems.rename, &QAction::triggered, this, [this] { switches_.front()->setChecked(true); });
    connect(plots_, &PlotArea::markerRenameAsked, commands.markers.rename, &QAction::trigger);
    connect(&bench.document, &Document::shownFitChanged, this, &EditorPage::showFactors);
    connect(&bench.document, &Document::projectChanged, this, &EditorPage::showFactors);
    connect(&bench.toolbox, &Toolbox::dragChanged, this, &EditorPage::showFactors);
    resetLayout();
}

void EditorPage::saveLayout() const {
    QSettings settings;
    for (const QSplitter* splitter : findChildren<const QSplitter*>() + QList<const QSplitter*>{this}) {
        settings.setValue(layoutKey(splitter), splitter->saveState());
    }
    for (const QAction* action : switches_) {
        settings.setValue(layoutKey(action), action->isChecked());
    }
}

void EditorPage::restoreLayout() {
    const QSettings settings;
    for (QSplitter* splitter : findChildren<QSplitter*>() + QList<QSplitter*>{this}) {
        splitter->restoreState(settings.value(layoutKey(splitter)).toByteArray());
    }
    for (QAction* action : switches_) {
        action->setChecked(settings.value(layoutKey(action), true).toBool());
    }
}

void EditorPage::resetLayout() {
    constexpr int kStemsWidth = 204;
    constexpr int kTabsWidth = 264;
    for (QAction* action : switches_) {
        action->setChecked(true);
    }
    setSizes({kStemsWidth, std::max(width() - kStemsWidth - kTabsWidth, 400), kTabsWidth});
    plots_->resetSizes();
    tabs_->setCurrentIndex(0);
}

/// A stem that is split again has no fit at first, but the picture should not jump for that.
void EditorPage::showFactors() {
    const bool exist =
        document_.shownFit() ||
        std::ranges::any_of(document_.project().splits(), [](const Split& split) { return split.fit != nullptr; });
    if (!toolbox_.dragging()) { // The picture must not move under a stroke.
        plots_->showFactors(exist && switches_[1]->isChecked());
        tabs_->setTabVisible(tabs_->count() - 1, exist);
    }
}

void EditorPage::addSwitch(const Command& command, const std::function<void(bool)>& show) {
    switches_ << newSwitch(this, command, [](bool) {});
    connect(switches_.back(), &QAction::toggled, this, show);
}

} // namespace unbraid
