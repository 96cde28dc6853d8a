#include "ui/sound/takes_panel.h"

#include "ui/controls/controls.h"
#include "ui/sound/take_details.h"

#include <QHeaderView>
#include <QLabel>
#include <QTreeView>
#include <QVBoxLayout>

namespace unbraid {

TakesPanel::TakesPanel(Document& document, Transport& transport, QWidget* parent)
    : QWidget(parent), model_(document),
      invitation_(plainLabel(tr("No takes yet. Press R and sing along with the part that you want. One chorus is "
                                "enough to start with."))),
      list_(explained(new QTreeView, tr("Takes and examples"),
                      tr("Double-click a name to change it. Where takes overlap, the lower one counts."))),
      details_(new TakeDetails(document, transport)) {
    invitation_->setAlignment(Qt::AlignTop);
    invitation_->setForegroundRole(QPalette::PlaceholderText);
    list_->setModel(&model_);
    list_->setRootIsDecorated(false);
    list_->setHeaderHidden(true);
    list_->setIconSize({10, 10});
    list_->setMinimumHeight(3 * fontMetrics().lineSpacing());
    list_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    list_->header()->setStretchLastSection(false);
    list_->header()->setSectionResizeMode(TakeModel::Name, QHeaderView::Stretch);
    list_->header()->setSectionResizeMode(TakeModel::When, QHeaderView::ResizeToContents);

    auto* column = new QVBoxLayout(this);
    column->addWidget(invitation_, 1);
    column->addWidget(list_, 1);
    column->addWidget(details_);

    connect(&model_, &TakeModel::modelReset, this, &TakesPanel::chooseAfterReset);
    connect(&model_, &TakeModel::dataChanged, this, &TakesPanel::showChosen);
    connect(list_->selectionModel(), &QItemSelectionModel::currentRowChanged, this, &TakesPanel::showChosen);
    chooseAfterReset();
}

/// Chooses the recording that is new, or else the last.
void TakesPanel::chooseAfterReset() {
    const std::vector<std::weak_ptr<const Audio>> before = std::exchange(listed_, {});
    int chosen = model_.rowCount() - 1;
    for (int row = 0; row < model_.rowCount(); ++row) {
        const AudioPtr& audio = model_.at(row).audio;
        if (std::ranges::none_of(before, [&](const auto& known) { return known.lock() == audio; })) {
            chosen = row;
        }
        listed_.emplace_back(audio);
    }
    list_->setCurrentIndex(model_.index(chosen, TakeModel::Name));
    showChosen();
}

void TakesPanel::showChosen() {
    const QModelIndex chosen = list_->currentIndex();
    invitation_->setVisible(model_.rowCount() == 0);
    list_->setVisible(model_.rowCount() > 0);
    details_->setVisible(chosen.isValid());
    if (chosen.isValid()) {
        details_->present(model_.at(chosen.row()));
    }
}

} // namespace unbraid
