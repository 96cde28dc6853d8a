#include "ui/sound/devices_dialog.h"

#include "ui/controls/controls.h"
#include "ui/sound/level_meter.h"
#include "ui/sound/studio.h"

#include <QComboBox>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLabel>
#include <QPushButton>
#include <QSpinBox>

namespace unbraid {
namespace {

/// A chosen device that is missing stays in the list, so that it is used again when it is back.
void listDevices(QComboBox& box, const SoundSystem& system, Direction direction) {
    const Devices devices = system.devices().value_or(Devices());
    const std::vector<Device>& present = devices.of(direction);
    const QString& chosen = system.choice().of(direction);
    box.clear();
    box.addItem(present.empty() ? DevicesDialog::tr("None found") : DevicesDialog::tr("The system’s choice"),
                QString());
    for (const Device& device : present) {
        box.addItem(device.name, device.id);
    }
    if (!chosen.isEmpty() && !devices.find(direction, chosen)) {
        box.addItem(DevicesDialog::tr("%1 (not connected)").arg(system.chosenName(direction)), chosen);
    }
    box.setCurrentIndex(std::max(0, box.findData(chosen)));
    box.setEnabled(!present.empty());
}

QSpinBox* countInBox() {
    auto* box = explained(new QSpinBox, DevicesDialog::tr("Count-in"),
                          DevicesDialog::tr("How long the song, or a beep a second, plays before a take begins"));
    box->setRange(0, Studio::kLongestCountIn);
    box->setSuffix(DevicesDialog::tr(" s"));
    box->setValue(Studio::countIn());
    QObject::connect(box, &QSpinBox::valueChanged, &Studio::setCountIn);
    return box;
}

} // namespace

DevicesDialog::DevicesDialog(SoundSystem& system, QWidget* parent)
    : QDialog(parent), system_(system),
      output_(explained(new QComboBox, tr("Play on"), tr("The speakers or headphones to play on"))),
      input_(explained(new QComboBox, tr("Record from"), tr("The microphone to sing into"))),
      buffer_(explained(new QComboBox, tr("Buffer"),
                        tr("Choose a longer one if the sound stutters. Takes stay in time with any."))),
      meter_(new LevelMeter), note_(plainLabel()) {
    setWindowTitle(tr("Sound devices"));
    setMinimumWidth(440);
    for (const int milliseconds : {25, 50, 100, 200, 400}) {
        buffer_->addItem(tr("%1 ms").arg(locale().toString(milliseconds)), milliseconds / 1000.0);
        if (milliseconds / 1000.0 <= system.choice().bufferSeconds) {
            buffer_->setCurrentIndex(buffer_->count() - 1);
        }
    }
    note_->setMinimumHeight(3 * fontMetrics().lineSpacing());
    auto* rescan = explainedButton<QPushButton>(tr("&Look again"), tr("Find devices that were just plugged in"));
    auto* close = explainedButton<QPushButton>(tr("Close"), tr("Close this window. Your choices are remembered."));
    auto* buttons = new QDialogButtonBox;
    buttons->addButton(rescan, QDialogButtonBox::ResetRole);
    buttons->addButton(close, QDialogButtonBox::AcceptRole);

    auto* form = new QFormLayout(this);
    form->addRow(tr("&Play on:"), output_);
    form->addRow(tr("&Record from:"), input_);
    form->addRow(tr("Level:"), meter_);
    form->addRow(tr("&Count-in:"), countInBox());
    form->addRow(tr("&Buffer:"), buffer_);
    form->addRow(note_);
    form->addRow(buttons);

    for (QComboBox* box : {output_, input_, buffer_}) {
        // A sound server's names are long, and come after the dialog has taken its size.
        box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
        box->setMinimumContentsLength(40);
        connect(box, &QComboBox::activated, this, &DevicesDialog::applyChoice);
    }
    connect(rescan, &QPushButton::clicked, this, [this] {
        fault_.clear();
        system_.rescan();
    });
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(&system, &SoundSystem::devicesChanged, this, &DevicesDialog::showDevices);
    connect(&system, &SoundSystem::reported, this, &DevicesDialog::showStatus);
    system.watchDevices(true);
    showDevices();
}

void DevicesDialog::done(int result) {
    system_.disconnect(this);
    system_.watchDevices(false);
    system_.card().listen(false);
    QDialog::done(result);
}

void DevicesDialog::showDevices() {
    const Devices devices = system_.devices().value_or(Devices());
    if (const std::size_t count = devices.outputs.size() + devices.inputs.size();
        count > std::exchange(count_, count)) {
        fault_.clear(); // What was plugged in may be the cure.
    }
    listDevices(*output_, system_, Direction::Output);
    listDevices(*input_, system_, Direction::Input);
    if (!system_.devices()) {
        note_->setText(tr("Looking for devices…"));
    } else if (!fault_.isEmpty()) {
        note_->setText(fault_);
    } else if (devices.outputs.empty()) {
        note_->setText(tr("No speakers or headphones were found. You can still separate and export."));
    } else if (devices.inputs.empty()) {
        note_->setText(tr("No microphone was found. Plug one in, and look again."));
    } else {
        note_->setText(tr("Sing a few notes to see the level. Wear headphones if you can, so that the microphone "
                          "hears only you."));
    }
    system_.card().listen(fault_.isEmpty() && !devices.inputs.empty());
}

void DevicesDialog::showStatus(const SoundStatus& status) {
    status.listening ? meter_->showPeak(status.inputPeak) : meter_->clear();
    if (!status.fault.isEmpty()) {
        fault_ = status.fault;
        showDevices();
    }
}

void DevicesDialog::applyChoice() {
    fault_.clear();
    system_.choose(
        {output_->currentData().toString(), input_->currentData().toString(), buffer_->currentData().toDouble()});
    showDevices();
}

} // namespace unbraid
