#include "ui/panels/paint_bar.h"

#include "ui/style/layout.h"
#include "ui/style/theme.h"
#include "ui/style/wording.h"

namespace unbraid {

PaintBar::PaintBar(Workbench& bench, Commands& commands) {
    QToolButton* stem = chooserFor(commands.stems.pick, tr("Current stem"), tr("The stem that paint goes to (1 to 9)"));
    const auto showStem = [this, stem, &document = bench.document] {
        const Stem* current = document.currentSplit() ? document.project().stem(document.currentStem()) : nullptr;
        stem->setEnabled(current != nullptr);
        stem->setIcon(current ? swatch(current->colour) : QIcon());
        stem->setText(current ? literalInMenu(fontMetrics().elidedText(current->name, Qt::ElideRight, 100))
                              : tr("New stem"));
    };
    connect(&bench.document, &Document::projectChanged, this, showStem);
    connect(&bench.document, &Document::currentStemChanged, this, showStem);
    showStem();

    QSlider* size =
        newSlider(tr("Size"), tr("The width of the brush and the eraser ([ and ])"), Nib::kSmallest, Nib::kLargest);
    QSlider* strength = newSlider(tr("Strength"), tr("How sure you are of a stroke"), 10, 100);
    Toolbox& toolbox = bench.toolbox;
    connect(size, &QSlider::valueChanged, this,
            [&toolbox](int value) { toolbox.setNib({value, toolbox.nib().strength}); });
    connect(strength, &QSlider::valueChanged, this,
            [&toolbox](int value) { toolbox.setNib({toolbox.nib().size, value}); });
    const auto showNib = [=, &toolbox] {
        size->setValue(toolbox.nib().size);
        size->setEnabled(toolbox.inHand().sized);
        strength->setValue(toolbox.nib().strength);
        strength->setEnabled(toolbox.inHand().purpose != Tool::Purpose::Select);
    };
    connect(&toolbox, &Toolbox::changed, this, showNib);
    showNib();

    QToolButton* reach = chooserFor(filled(new QMenu(this), commands.hints.reaches), tr("Reach"),
                                    tr("How much of the song the next stroke or take may change"));
    for (QAction* choice : commands.hints.reaches) {
        const auto show = [reach, choice] {
            if (choice->isChecked()) {
                reach->setText(choice->iconText());
            }
        };
        connect(choice, &QAction::toggled, this, show);
        show();
    }

    QMenu* choices = commands.view.shows;
    QToolButton* shows = chooserFor(choices, tr("Show"), tr("What the spectrogram shows"));
    const auto showChoice = [=, &viewport = bench.viewport] {
        shows->setText(choices->actions().at(static_cast<int>(viewport.look().shows))->iconText());
    };
    connect(&bench.viewport, &Viewport::lookChanged, this, showChoice);
    showChoice();

    for (QSlider* slider : {size, strength}) {
        slider->setMinimumWidth(40);
        slider->setMaximumWidth(90);
    }
    QHBoxLayout* row = rowOf({stem, captionLabel(size->accessibleName()), size,
                              captionLabel(strength->accessibleName()), strength, reach, nullptr, shows,
                              buttonFor(commands.view.display, tr("Scale, resolution, brightness and contrast")),
                              buttonFor(commands.view.showAll)});
    row->setContentsMargins(6, 3, 6, 3);
    row->setSpacing(8);
    setLayout(row);
}

} // namespace unbraid
