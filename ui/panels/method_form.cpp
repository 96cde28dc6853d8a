#include "ui/panels/method_form.h"

#include "ui/document/edits.h"
#include "ui/style/layout.h"

#include <QComboBox>
#include <QFormLayout>
#include <QSpinBox>
#include <QWheelEvent>

namespace unbraid {
namespace {

/// A field that the wheel changes only once it has the focus, so that scrolling past it starts no fit.
template <class Field>
class Steady : public Field {
public:
    Steady() {
        this->setFocusPolicy(Qt::StrongFocus);
        this->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
        this->setMinimumWidth(100);
    }

protected:
    void wheelEvent(QWheelEvent* event) override { this->hasFocus() ? Field::wheelEvent(event) : event->ignore(); }
};

/// A number of either kind, with no trailing zeros.
class NumberField : public Steady<QDoubleSpinBox> {
public:
    explicit NumberField(const Setting& setting) : least_(setting.minimum) {
        const bool whole = setting.kind == Setting::Kind::Integer;
        setDecimals(whole ? 0 : 6);
        setRange(setting.automatic ? 0 : setting.minimum, setting.maximum);
        setSingleStep(whole ? 1 : std::min(0.1, setting.maximum / 20));
        setSpecialValueText(setting.automatic ? MethodForm::tr("automatic") : QString());
        setKeyboardTracking(false);
    }

    QString textFromValue(double value) const override {
        return locale().toString(value, 'f', QLocale::FloatingPointShortest).remove(locale().groupSeparator());
    }

    /// Steps over the values between "automatic" and the least that is allowed.
    void stepBy(int steps) override {
        const double next = value() + steps * singleStep();
        next > 0 && next < least_ ? setValue(steps > 0 ? least_ : 0) : Steady::stepBy(steps);
    }

protected:
    /// After Enter, Space plays again.
    void keyPressEvent(QKeyEvent* event) override {
        const bool entered = event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter;
        Steady::keyPressEvent(event);
        if (entered) {
            clearFocus();
        }
    }

private:
    double least_;
};

} // namespace

MethodForm::MethodForm(Document& document)
    : document_(document), method_(explained(new Steady<QComboBox>, tr("Method"), tr("How the sound is taken apart"))),
      purpose_(noteLabel()), preset_(explained(new Steady<QComboBox>, tr("Preset"),
                                               tr("Our defaults, or the settings of the method’s paper"))),
      fields_(new QFormLayout) {
    method_->setObjectName("method");
    preset_->setObjectName("preset");
    preset_->setPlaceholderText(tr("Your own settings"));
    for (const Method& method : methods()) {
        method_->addItem(method.title, method.name);
        method_->setItemData(method_->count() - 1, method.purpose, Qt::ToolTipRole);
    }
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->addWidget(method_);
    column->addWidget(purpose_);
    column->addWidget(preset_);
    column->addLayout(fields_);
    fields_->setRowWrapPolicy(QFormLayout::WrapLongRows);
    fields_->setVerticalSpacing(4);

    connect(method_, &QComboBox::activated, this, [this] {
        if (const QString name = method_->currentData().toString(); name != recipe().method) {
            change(tr("Change method"), [&](Recipe& recipe) {
                recipe.method = name;
                recipe.settings.clear();
            });
        }
    });
    connect(preset_, &QComboBox::activated, this, [this] {
        change(tr("Change settings"), [&](Recipe& recipe) { recipe.settings = preset_->currentData().toMap(); });
    });
    connect(&document, &Document::projectChanged, this, &MethodForm::showRecipe);
    connect(&document, &Document::currentStemChanged, this, &MethodForm::showRecipe);
    showRecipe();
}

Recipe MethodForm::recipe() const {
    const Split* split = document_.currentSplit();
    return split ? split->recipe : Recipe();
}

void MethodForm::change(const QString& text, const std::function<void(Recipe&)>& change) {
    const StemId source = document_.currentSource();
    document_.edit(text, [&](Project& project) {
        if (!project.splitOf(source)) {
            addNamedStem(project, source, plainStemName());
        }
        Recipe recipe = project.splitOf(source)->recipe;
        change(recipe);
        project.setRecipe(source, std::move(recipe));
    });
    showRecipe(); // A value that was refused goes back.
}

void MethodForm::addFields(const Method& method) {
    show_.clear();
    while (fields_->rowCount() > 0) {
        fields_->itemAt(0, QFormLayout::FieldRole)->widget()->disconnect(this);
        fields_->removeRow(0);
    }
    for (const Setting& setting : method.settings) {
        addField(setting);
    }
    QWidget* before = preset_;
    for (int row = 0; row < fields_->rowCount(); ++row) {
        QWidget* field = fields_->itemAt(row, QFormLayout::FieldRole)->widget();
        setTabOrder(std::exchange(before, field), field);
    }
    preset_->clear();
    preset_->addItem(tr("Default settings"), Settings());
    for (const Preset& preset : method.presets) {
        preset_->addItem(preset.label, preset.settings);
    }
}

void MethodForm::addField(const Setting& setting) {
    const auto set = [this, &setting](const QVariant& value) {
        change(tr("Change settings"), [&](Recipe& recipe) { recipe.settings[setting.key] = setting.checked(value); });
    };
    QWidget* field = nullptr;
    if (setting.kind == Setting::Kind::Choice) {
        auto* box = new Steady<QComboBox>;
        for (const Setting::Choice& choice : setting.choices) {
            if (shownStereo_ || !choice.needsStereo) {
                box->addItem(choice.label, choice.key);
            }
        }
        constexpr int kWholeRow = 190; // A long choice goes below its label.
        box->setMinimumWidth(std::clamp(box->sizeHint().width(), box->minimumWidth(), kWholeRow));
        connect(box, &QComboBox::activated, this, [=] { set(box->currentData()); });
        show_[setting.key] = [box](const QVariant& value) { box->setCurrentIndex(std::max(box->findData(value), 0)); };
        field = box;
    } else {
        auto* box = new NumberField(setting);
        connect(box, &QDoubleSpinBox::valueChanged, this,
                [=](double value) { set(box->decimals() == 0 ? QVariant(qRound(value)) : QVariant(value)); });
        show_[setting.key] = [box](const QVariant& value) {
            const QSignalBlocker quiet(box);
            if (box->value() != value.toDouble()) { // Or a fit that ends would wipe out what is being typed.
                box->setValue(value.toDouble());
            }
        };
        field = box;
    }
    field->setObjectName("setting-" + setting.key);
    fields_->addRow(setting.label, explained(field, setting.label, setting.help));
}

void MethodForm::showRecipe() {
    const Recipe shown = recipe();
    const Method& method = findMethod(shown.method);
    const bool stereo = !document_.project().empty() && document_.project().audio().channels() > 1;
    if (shownMethod_ != method.name || shownStereo_ != stereo) {
        shownMethod_ = method.name;
        shownStereo_ = stereo;
        addFields(method);
    }
    method_->setCurrentIndex(method_->findData(method.name));
    purpose_->setText(method.purpose);
    const Settings values = method.complete(shown.settings);
    for (const auto& [key, show] : show_) {
        show(values[key]);
    }
    int preset = preset_->count() - 1;
    while (preset >= 0 && method.complete(preset_->itemData(preset).toMap()) != values) {
        --preset;
    }
    preset_->setCurrentIndex(preset);
}

} // namespace unbraid
