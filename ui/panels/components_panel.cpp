#include "ui/panels/components_panel.h"

#include "ui/style/layout.h"
#include "ui/views/place_view.h"

#include <QHeaderView>
#include <QScopedValueRollback>
#include <QTreeView>

namespace unbraid {

ComponentsPanel::ComponentsPanel(Workbench& bench, ComponentCommands& commands)
    : bench_(bench),
      list_(explained(new QTreeView, tr("Components"), tr("Drag components onto a stem to give them to it"))) {
    list_->setObjectName("components");
    list_->setModel(&bench.components);
    list_->setRootIsDecorated(false);
    list_->setUniformRowHeights(true);
    list_->setIconSize({12, 12});
    list_->setSelectionMode(QAbstractItemView::ExtendedSelection);
    list_->setDragDropMode(QAbstractItemView::DragOnly);
    list_->setContextMenuPolicy(Qt::ActionsContextMenu);
    list_->addActions({commands.listen, commands.selectSimilar, commands.giveTo->menuAction()});
    list_->setSortingEnabled(true);
    list_->sortByColumn(bench.components.sortColumn(), Qt::AscendingOrder);
    QHeaderView* header = list_->header();
    header->setSortIndicatorShown(false);
    header->setStretchLastSection(false);
    header->setSectionResizeMode(QHeaderView::ResizeToContents);
    header->setSectionResizeMode(ComponentModel::StemColumn, QHeaderView::Stretch);
    header->setResizeContentsPrecision(20);

    auto* places = new PlaceView(bench);
    constexpr auto kText = Qt::ToolButtonTextOnly;
    auto* column = new QVBoxLayout(this);
    column->addWidget(list_, 1);
    column->addWidget(places);
    column->addLayout(rowOf(
        {buttonFor(commands.listen, Qt::ToolButtonTextBesideIcon), nullptr, buttonFor(commands.selectSimilar, kText)}));
    column->addLayout(rowOf({buttonFor(commands.giveTo, tr("Give the selected components to a stem"), kText), nullptr,
                             buttonFor(commands.suggest, tr("Share all components out among the stems"), kText)}));
    setObjectName("componentsPanel");

    const auto showFit = [=, this] {
        const FitPtr& fit = bench_.components.fit();
        const bool placed = fit && fit->summary.pans.size() > 0;
        list_->setColumnHidden(ComponentModel::PanColumn, !placed);
        places->setVisible(placed);
        showSelection();
    };
    connect(&bench.components, &ComponentModel::changed, this, showFit);
    connect(&bench.document, &Document::selectedComponentsChanged, this, &ComponentsPanel::showSelection);
    connect(list_->selectionModel(), &QItemSelectionModel::selectionChanged, this, &ComponentsPanel::takeSelection);
    showFit();
}

void ComponentsPanel::showSelection() {
    if (copying_) {
        return;
    }
    const QScopedValueRollback guard(copying_, true);
    const ComponentModel& model = bench_.components;
    QItemSelection selection;
    for (int row = 0; row < model.rowCount(); ++row) {
        if (std::ranges::count(bench_.document.selectedComponents(), model.rows()[row].id) > 0) {
            selection.select(model.index(row, 0), model.index(row, 0));
        }
    }
    list_->selectionModel()->select(selection, QItemSelectionModel::ClearAndSelect | QItemSelectionModel::Rows);
    if (!selection.isEmpty()) {
        list_->scrollTo(selection.front().topLeft());
    }
}

void ComponentsPanel::takeSelection() {
    if (copying_) {
        return;
    }
    const QScopedValueRollback guard(copying_, true);
    std::vector<ComponentId> components;
    for (const QModelIndex& index : list_->selectionModel()->selectedRows()) {
        components.push_back(bench_.components.rows()[index.row()].id);
    }
    bench_.document.selectComponents(components);
}

} // namespace unbraid
