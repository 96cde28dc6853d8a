#include "ui/panels/stems_panel.h"

#include "ui/panels/stem_strip.h"
#include "ui/style/layout.h"

#include <QListView>
#include <QStyledItemDelegate>

namespace unbraid {
namespace {

/// Draws only the background of a row, and makes it as high as its strip.
class StripDelegate : public QStyledItemDelegate {
public:
    using QStyledItemDelegate::QStyledItemDelegate;

    QString displayText(const QVariant& /*value*/, const QLocale& /*locale*/) const override { return {}; }

    QSize sizeHint(const QStyleOptionViewItem& /*option*/, const QModelIndex& index) const override {
        const QWidget* strip = static_cast<const QListView*>(parent())->indexWidget(index);
        return {0, strip ? strip->sizeHint().height() : 0};
    }

    void updateEditorGeometry(QWidget* strip, const QStyleOptionViewItem& option,
                              const QModelIndex& /*index*/) const override {
        strip->setGeometry(option.rect);
    }
};

} // namespace

StemsPanel::StemsPanel(Workbench& bench, Commands& commands)
    : bench_(bench), commands_(commands), model_(bench.document),
      list_(explained(new QListView, tr("Stems"), tr("Paint and other hints go to the selected stem"))) {
    list_->setObjectName("stems");
    list_->setItemDelegate(new StripDelegate(list_));
    list_->setModel(&model_);
    list_->setDragDropMode(QAbstractItemView::DropOnly);
    list_->setDragDropOverwriteMode(true);
    list_->setEditTriggers(QAbstractItemView::NoEditTriggers);
    list_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    list_->setVerticalScrollMode(QAbstractItemView::ScrollPerPixel);
    list_->setContextMenuPolicy(Qt::CustomContextMenu);

    StemCommands& stems = commands.stems;
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(6, 4, 6, 4);
    column->setSpacing(2);
    QLabel* heading = headingLabel(tr("Stems"));
    heading->setIndent(6);
    column->addLayout(
        rowOf({heading, nullptr, buttonFor(stems.add), buttonFor(stems.splitAgain),
               buttonFor(stems.merge, tr("Merge the current stem into another")), buttonFor(stems.remove)}));
    column->addWidget(list_);
    setMinimumWidth(190);

    connect(&model_, &StemModel::modelReset, this, &StemsPanel::addStrips);
    connect(&bench.document, &Document::currentStemChanged, this, &StemsPanel::showCurrent);
    connect(list_->selectionModel(), &QItemSelectionModel::selectionChanged, this,
            [this](const QItemSelection& chosen) {
                chosen.isEmpty() ? showCurrent() : bench_.document.setCurrentStem(model_.stemAt(chosen.front().top()));
            });
    connect(list_, &QListView::customContextMenuRequested, this, [this](QPoint at) {
        QMenu menu(this);
        filled(&menu, commands_.stems.forCurrentStem())->exec(list_->viewport()->mapToGlobal(at));
    });
    connect(stems.rename, &QAction::triggered, this,
            [this] { static_cast<StemStrip*>(list_->indexWidget(list_->currentIndex()))->beginRenaming(); });
    addStrips();
}

void StemsPanel::addStrips() {
    QWidget* before = list_;
    for (int row = 0; row < model_.rowCount(); ++row) {
        const StemId stem = model_.stemAt(row);
        auto* strip = new StemStrip(bench_, stem);
        list_->setIndexWidget(model_.index(row), strip);
        for (QWidget* control : strip->findChildren<QWidget*>()) {
            if ((control->focusPolicy() & Qt::TabFocus) != 0) {
                setTabOrder(std::exchange(before, control), control);
            }
        }
        connect(strip, &StemStrip::dragged, this, [=, this] { commands_.files.dragStem(stem, this); });
        connect(strip, &StemStrip::recolourAsked, this, [=, this] {
            bench_.document.setCurrentStem(stem);
            commands_.stems.recolour->trigger();
        });
    }
    list_->doItemsLayout();
    showCurrent();
}

void StemsPanel::showCurrent() {
    const QModelIndex current = model_.indexOf(bench_.document.currentStem());
    if (current.isValid()) {
        list_->selectionModel()->setCurrentIndex(current, QItemSelectionModel::ClearAndSelect);
    }
}

} // namespace unbraid
