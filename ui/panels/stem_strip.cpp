#include "ui/panels/stem_strip.h"

#include "ui/document/edits.h"
#include "ui/panels/stem_wave.h"
#include "ui/style/layout.h"
#include "ui/style/theme.h"

#include <QApplication>
#include <QLineEdit>
#include <QMouseEvent>
#include <QPainter>

namespace unbraid {
namespace {

constexpr int kSilentDecibels = -40; // The bottom of the volume slider, where the gain is 0.
constexpr int kFullnessSteps = 20;
constexpr int kPanSteps = 10;

int depthOf(const Project& project, StemId stem) {
    const Split* parent = project.parentOf(stem);
    return parent && parent->source != kSongStem ? 1 + depthOf(project, parent->source) : 0;
}

} // namespace

StemStrip::StemStrip(Workbench& bench, StemId stem)
    : bench_(bench), stem_(stem), colour_(explained(new QToolButton, tr("Colour"), tr("Change this stem’s colour"))),
      name_(explained(new QLineEdit, tr("Name"), tr("The stem’s name, which its exported file gets too"))),
      mute_(newToggle(tr("Without"), tr("Hear the song without it"), tr("Hear the song without this stem (M)"),
                      &Stem::muted)),
      solo_(newToggle(tr("Alone"), tr("Hear it alone"), tr("Hear this stem alone (S). Shift+click adds it to others"),
                      &Stem::soloed)),
      volume_(
          newSlider(tr("Volume"), tr("How loud this stem is in your mix. Double-click to reset"), kSilentDecibels, 12)),
      decibels_(captionLabel()),
      pan_(newSlider(tr("Pan"), tr("Move this stem to the left or the right. Double-click to reset"), -kPanSteps,
                     kPanSteps)),
      fullness_(newSlider(
          tr("Cleaner or fuller"),
          tr("Cleaner lets less of the others through; fuller loses less of this stem. Double-click to reset"),
          -kFullnessSteps, kFullnessSteps)) {
    setToolTip(tr("Double-click to rename. Drag into another program to take the stem there"));
    name_->setObjectName("stemName");
    name_->setMaxLength(80);
    name_->installEventFilter(this);
    mute_->setObjectName("mute");
    solo_->setObjectName("solo");
    volume_->setObjectName("volume");
    pan_->setObjectName("pan");
    fullness_->setObjectName("fullness");
    colour_->setFocusPolicy(Qt::TabFocus);
    decibels_->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
    decibels_->setMinimumWidth(fontMetrics().horizontalAdvance(tr("%L1 dB").arg(kSilentDecibels)));

    layOut();
    bindSlider(volume_, [](Stem& changed, int decibels) {
        changed.gain = decibels > kSilentDecibels ? std::pow(10.0F, decibels / 20.0F) : 0;
    });
    bindSlider(pan_, [](Stem& changed, int steps) { changed.pan = static_cast<float>(steps) / kPanSteps; });
    bindSlider(fullness_,
               [](Stem& changed, int steps) { changed.fullness = static_cast<float>(steps) / kFullnessSteps; });
    connect(colour_, &QToolButton::clicked, this, &StemStrip::recolourAsked);
    connect(name_, &QLineEdit::editingFinished, this, &StemStrip::endRenaming);
    connect(&bench.document, &Document::projectChanged, this, &StemStrip::showStem);
    connect(&bench.transport, &Transport::positionChanged, this, &StemStrip::showLevel);
    name_->setReadOnly(true);
    endRenaming();
}

void StemStrip::layOut() {
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(8 + 12 * std::min(depthOf(bench_.document.project(), stem_), 4), 5, 8, 10);
    column->setSpacing(2);
    column->addLayout(rowOf({colour_, name_}));
    column->addWidget(new StemWave(bench_, stem_));
    QHBoxLayout* listening = rowOf({solo_, mute_});
    auto* sliders = new QGridLayout;
    sliders->addWidget(captionLabel(tr("Left")), 0, 0);
    sliders->addWidget(pan_, 0, 1);
    sliders->addWidget(captionLabel(tr("Right")), 0, 2, Qt::AlignRight);
    sliders->addWidget(captionLabel(tr("Cleaner")), 1, 0);
    sliders->addWidget(fullness_, 1, 1);
    sliders->addWidget(captionLabel(tr("Fuller")), 1, 2, Qt::AlignRight);
    sliders->setHorizontalSpacing(7);
    column->addLayout(listening);
    column->addLayout(rowOf({volume_, decibels_}));
    column->addLayout(sliders);
    listening->setSpacing(4);
    pan_->setEnabled(bench_.document.project().audio().channels() <= 2);
    colour_->setEnabled(stem_ != kSongStem);
    if (stem_ == kSongStem) { // It has no others to be set against.
        for (const QLayout* row : std::initializer_list<QLayout*>{listening, sliders}) {
            for (int item = 0; item < row->count(); ++item) {
                row->itemAt(item)->widget()->hide();
            }
        }
    }
}

void StemStrip::beginRenaming() {
    if (stem_ != kSongStem) {
        name_->setReadOnly(false);
        name_->setAttribute(Qt::WA_TransparentForMouseEvents, false);
        name_->selectAll();
        name_->setFocus();
    }
}

void StemStrip::paintEvent(QPaintEvent* /*event*/) {
    if (const Stem* stem = bench_.document.project().stem(stem_); stem && meter_ > 0) {
        const QRect inside = layout()->contentsRect();
        QPainter(this).fillRect(QRectF(inside.left(), inside.bottom() + 4, inside.width() * meter_, 3),
                                QColor(stem->colour));
    }
}

void StemStrip::mousePressEvent(QMouseEvent* event) {
    pressed_ = event->pos();
    bench_.document.setCurrentStem(stem_);
    parentWidget()->setFocus();
}

void StemStrip::mouseMoveEvent(QMouseEvent* event) {
    if (pressed_ && event->buttons() == Qt::LeftButton &&
        (event->pos() - *pressed_).manhattanLength() > 2 * QApplication::startDragDistance()) {
        pressed_.reset();
        emit dragged();
    }
}

void StemStrip::mouseDoubleClickEvent(QMouseEvent* /*event*/) {
    beginRenaming();
}

bool StemStrip::eventFilter(QObject* watched, QEvent* event) {
    if (auto* slider = qobject_cast<QSlider*>(watched); slider && event->type() == QEvent::MouseButtonDblClick) {
        slider->setValue(0);
        return true;
    }
    if (watched == name_ && event->type() == QEvent::ShortcutOverride &&
        static_cast<QKeyEvent*>(event)->key() == Qt::Key_Escape) {
        name_->clear();
        endRenaming();
    }
    return false;
}

QToolButton* StemStrip::newToggle(const QString& label, const QString& name, const QString& tip, bool Stem::* field) {
    QToolButton* button = explained(new QToolButton, name, tip);
    button->setText(label);
    button->setCheckable(true);
    button->setFixedHeight(20);
    button->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
    button->setFocusPolicy(Qt::TabFocus);
    connect(button, &QToolButton::clicked, this, [=, this](bool on) {
        const bool onlyThis =
            on && field == &Stem::soloed && !QApplication::keyboardModifiers().testFlag(Qt::ShiftModifier);
        bench_.document.edit(name, [&](Project& project) {
            for (Stem stem : std::vector(project.stems())) {
                stem.*field = stem.id == stem_ ? on : stem.*field && !onlyThis;
                project.setStem(stem);
            }
        });
        if (on) {
            bench_.document.setCurrentStem(stem_);
            bench_.transport.play();
        }
    });
    return button;
}

/// A drag is one undo step, and so is a run of key presses.
void StemStrip::bindSlider(QSlider* slider, const std::function<void(Stem&, int)>& set) {
    slider->installEventFilter(this);
    for (const auto signal : {&QSlider::sliderPressed, &QSlider::sliderReleased}) {
        connect(slider, signal, this, [this] { gesture_ = newGesture(); });
    }
    connect(slider, &QSlider::valueChanged, this, [=, this](int value) {
        const QUndoStack& history = bench_.document.undoStack();
        if (gesture_ == Gesture::None || history.undoText() != slider->accessibleName()) {
            gesture_ = newGesture();
        }
        changeStem(bench_.document, slider->accessibleName(), stem_, [&](Stem& stem) { set(stem, value); }, gesture_);
    });
}

void StemStrip::endRenaming() {
    const QString name = name_->isReadOnly() ? QString() : name_->text().simplified();
    name_->setReadOnly(true);
    name_->setFocusPolicy(Qt::NoFocus);
    name_->setAttribute(Qt::WA_TransparentForMouseEvents);
    if (name_->hasFocus()) {
        parentWidget()->setFocus();
    }
    if (!name.isEmpty()) {
        changeStem(bench_.document, tr("Rename"), stem_, [&](Stem& stem) { stem.name = name; });
    }
    showStem();
}

void StemStrip::showStem() {
    const Stem* stem = bench_.document.project().stem(stem_);
    if (!stem) {
        return;
    }
    setAccessibleName(stem->name);
    colour_->setIcon(swatch(stem->colour));
    if (name_->isReadOnly()) {
        name_->setText(stem->name);
        name_->setCursorPosition(0);
    }
    mute_->setChecked(stem->muted);
    solo_->setChecked(stem->soloed);
    const QSignalBlocker quietVolume(volume_);
    const QSignalBlocker quietFullness(fullness_);
    const QSignalBlocker quietPan(pan_);
    pan_->setValue(qRound(stem->pan * kPanSteps));
    volume_->setValue(qRound(20 * std::log10(std::max(stem->gain, 1e-5F))));
    fullness_->setValue(qRound(stem->fullness * kFullnessSteps));
    decibels_->setText(stem->gain > 0 ? tr("%L1 dB").arg(volume_->value()) : tr("off"));
}

void StemStrip::showLevel() {
    constexpr double kRangeDecibels = 54;
    constexpr double kFall = 0.03;
    const Transport& transport = bench_.transport;
    const double level = 1 + 20 * std::log10(transport.level(stem_) + 1e-9) / kRangeDecibels;
    const double next = transport.playing() ? std::clamp(std::max(level, meter_ - kFall), 0.0, 1.0) : 0;
    if (std::exchange(meter_, next) != next) {
        update(0, height() - 12, width(), 12);
    }
}

} // namespace unbraid
