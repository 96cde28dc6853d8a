#include "ui/panels/separate_panel.h"

#include "core/project/separator.h"
#include "ui/document/edits.h"
#include "ui/panels/card.h"
#include "ui/panels/method_form.h"
#include "ui/style/layout.h"
#include "ui/style/theme.h"

#include <QScrollBar>
#include <QTimer>

namespace unbraid {

SeparatePanel::SeparatePanel(Workbench& bench, Commands& commands)
    : document_(bench.document), model_(bench.document), target_(noteLabel()), obstacle_(plainLabel()),
      hints_(new QWidget) {
    HintCommands& hints = commands.hints;
    auto* page = new QWidget;
    auto* column = new QVBoxLayout(page);
    column->setContentsMargins(10, 8, 10, 8);
    column->setSpacing(6);
    addKaraoke(column, commands.karaoke);
    column->addWidget(
        (new Card("find", tr("Vocals, drums and bass"), tr("One click, then correct it")))->standFor(hints.findAll));
    for (qsizetype n = 0; QAction * separator : commands.starts.separators) {
        if (whyMissing(separatorPrograms()[n++]).isEmpty()) {
            column->addWidget(buttonFor(separator, Qt::ToolButtonTextOnly));
        }
    }
    addWays(column, commands);
    column->addWidget(hints_);
    column->addWidget(obstacle_);
    column->addWidget(createAdvanced(hints.separateAfresh));
    column->addStretch(1);
    obstacle_->setObjectName("obstacle");
    (new QVBoxLayout(hints_))->setContentsMargins(0, 6, 0, 0);
    hints_->layout()->setSpacing(0);

    setWidget(page);
    setWidgetResizable(true);
    setFocusPolicy(Qt::NoFocus);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    connect(&model_, &HintModel::modelReset, this, &SeparatePanel::listHints);
    connect(&document_, &Document::projectChanged, this, &SeparatePanel::showTarget);
    connect(&document_, &Document::currentStemChanged, this, &SeparatePanel::showTarget);
    listHints();
    showTarget();
}

/// One card takes the other's place, so that saving is a second click on the same spot.
void SeparatePanel::addKaraoke(QLayout* column, const KaraokeCommands& karaoke) {
    Card* hear =
        (new Card("karaoke", tr("Karaoke: remove the vocals"), tr("Hear it with one click")))->standFor(karaoke.hear);
    Card* save = (new Card("export", tr("Save the karaoke"), tr("Just as you hear it")))->standFor(karaoke.save);
    column->addWidget(hear);
    column->addWidget(save);
    save->hide();
    connect(karaoke.save, &QAction::enabledChanged, this, [=](bool ready) {
        hear->setVisible(!ready);
        save->setVisible(ready);
    });
}

/// They stay behind one card until it is clicked, or the song is split.
void SeparatePanel::addWays(QLayout* column, Commands& commands) {
    const HintCommands& hints = commands.hints;
    auto* another = new Card("wand", tr("Pull out another part"), tr("Hum it, paint it, or load a MIDI score"));
    QWidget* ways = stackOf(
        {target_,
         (new Card("microphone", tr("Sing along"), tr("Hum, play or load the notes")))
             ->open({commands.sound.singAlongAction(), hints.loadGuide, hints.loadScore}),
         (new Card("example", tr("Use an example"), tr("Show how it sounds alone")))
             ->open({hints.markExample, hints.loadExample, commands.sound.recordExampleAction(), hints.useDrumExample}),
         (new Card("brush", tr("Paint it"), tr("Draw on the picture")))->standFor(hints.paintPart),
         (new Card("layers", tr("Start from stems"), tr("Refine another tool’s result")))
             ->open(QList{commands.starts.loadFiles, commands.starts.loadFolder} + commands.starts.separators)},
        nullptr);
    ways->layout()->setSpacing(column->spacing());
    column->addWidget(another);
    column->addWidget(ways);
    const auto reveal = [=](bool on) {
        const bool focused = another->hasFocus();
        ways->setVisible(on);
        another->setVisible(!on);
        if (on && focused) {
            ways->findChild<Card*>()->setFocus();
        }
    };
    reveal(false);
    connect(another, &Card::clicked, this, [=] { reveal(true); });
    connect(&document_, &Document::opened, this, [=] { reveal(false); });
    connect(&document_, &Document::projectChanged, this, [=, this] {
        if (!document_.project().splits().empty()) {
            reveal(true);
        }
    });
}

QWidget* SeparatePanel::createAdvanced(QAction* separateAfresh) {
    auto* afresh = explainedButton<QPushButton>(separateAfresh->iconText(), separateAfresh->toolTip());
    connect(afresh, &QPushButton::clicked, separateAfresh, &QAction::trigger);
    auto* form = new MethodForm(document_);
    form->layout()->addWidget(afresh);
    form->hide();

    auto* disclosure = explained(new QToolButton, tr("Advanced"), tr("Choose the method and its settings"));
    disclosure->setObjectName("disclosure");
    disclosure->setText(disclosure->accessibleName());
    disclosure->setIcon(themedIcon("collapsed", "expanded"));
    disclosure->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    disclosure->setFocusPolicy(Qt::TabFocus);
    disclosure->setCheckable(true);
    QWidget* advanced = stackOf({disclosure, form}, form);
    connect(disclosure, &QToolButton::toggled, form, [=, this](bool on) {
        form->setVisible(on);
        QTimer::singleShot(50, this, [=, this] { verticalScrollBar()->setValue(on ? advanced->y() : 0); });
    });
    return advanced;
}

void SeparatePanel::listHints() {
    while (const std::unique_ptr<QLayoutItem> item{hints_->layout()->takeAt(0)}) {
        item->widget()->hide();
        item->widget()->deleteLater(); // Its own button may be what removed the hint.
    }
    hints_->setVisible(model_.rowCount() > 0);
    hints_->layout()->addWidget(headingLabel(tr("Hints so far")));
    for (int row = 0; row < model_.rowCount(); ++row) {
        const QModelIndex index = model_.index(row);
        auto* colour = new QLabel;
        colour->setPixmap(index.data(Qt::DecorationRole).value<QIcon>().pixmap(QSize(12, 12), devicePixelRatioF()));
        QLabel* text = plainLabel(index.data().toString());
        text->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
        text->setWordWrap(true);
        auto* remove = explained(new QToolButton, tr("Remove hint"), tr("Take this hint back"));
        remove->setObjectName("remove-hint");
        remove->setIcon(themedIcon("close"));
        remove->setIconSize({12, 12});
        remove->setFocusPolicy(Qt::TabFocus);
        connect(remove, &QToolButton::clicked, this, [this, row] { model_.removeHint(row); });

        auto* line = new QWidget;
        QHBoxLayout* layout = rowOf({colour, text, remove});
        layout->setStretchFactor(text, 1);
        layout->setContentsMargins(0, 2, 0, 2);
        line->setLayout(layout);
        hints_->layout()->addWidget(line);
    }
}

void SeparatePanel::showTarget() {
    const Project& project = document_.project();
    const Split* split = document_.currentSplit();
    if (!hintNeedsNewStem(document_)) {
        target_->setText(tr("Or tell it more about “%1”:").arg(project.stem(document_.currentStem())->name));
    } else if (split && split->source != kSongStem) {
        target_->setText(tr("Or point at another part of “%1”:").arg(project.stem(split->source)->name));
    } else {
        target_->setText(split ? tr("Or point at another part:") : tr("Point at the part you want:"));
    }
    obstacle_->setText(split ? whyUnfit(split->recipe) : QString());
    obstacle_->setVisible(!obstacle_->text().isEmpty());
}

} // namespace unbraid
