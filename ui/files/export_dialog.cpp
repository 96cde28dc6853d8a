#include "ui/files/export_dialog.h"

#include "core/base/error.h"
#include "core/base/paths.h"
#include "core/media/limits.h"
#include "core/project/mixer.h"
#include "ui/controls/controls.h"
#include "ui/files/folder_field.h"
#include "ui/style/wording.h"

#include <QButtonGroup>
#include <QCheckBox>
#include <QComboBox>
#include <QDialogButtonBox>
#include <QFileInfo>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QListWidget>
#include <QPushButton>
#include <QRadioButton>
#include <QSettings>

namespace unbraid {
namespace {

constexpr auto kFormatKey = "files/exportFormat";
constexpr auto kBitrateKey = "files/exportBitrate";
constexpr auto kShapeKey = "files/exportShape";
constexpr auto kNotesKey = "files/exportNotes";
constexpr int kListedFiles = 4;
constexpr std::array kBitrates = {320, 256, 192, 160, 128, 96, 64};

/// The first few file names, a line each.
QString fileList(const QStringList& paths) {
    const bool all = paths.size() <= kListedFiles;
    QStringList lines;
    for (const QString& path : paths.mid(0, all ? kListedFiles : kListedFiles - 1)) {
        lines << QFileInfo(path).fileName();
    }
    if (!all) {
        lines << ExportDialog::tr("and %n more", "", static_cast<int>(paths.size() - lines.size()));
    }
    return lines.join(u'\n');
}

} // namespace

ExportDialog::ExportDialog(const Document& document, const QString& folder, QWidget* parent)
    : QDialog(parent), project_(document.project()), pace_(document.pace()), shape_(new QButtonGroup(this)),
      stems_(explained(new QListWidget, tr("Stems"), tr("Tick the stems to export"))),
      stretch_(explained(new QComboBox, tr("Range"), tr("How much of the song to export"))),
      format_(explained(new QComboBox, tr("Format"),
                        tr("32-bit float WAV is exact. FLAC is smaller, and Ogg and MP3 are smallest."))),
      bitrate_(explained(new QComboBox, tr("Bit rate"), tr("For Ogg and MP3. A lower one gives smaller files."))),
      paced_(explainedButton<QCheckBox>(tr("&At the speed and in the key that you hear"),
                                        tr("Untick it for the speed and the key of the original"))),
      notes_(explainedButton<QCheckBox>(tr("Also the notes, as MI&DI"),
                                        tr("Write a MIDI file for each stem that has pitch, in time with the song"))),
      name_(explained(new QLineEdit(project_.song().name), tr("Name"), tr("What the name of each file begins with"))),
      folder_(new FolderField(folder)), outcome_(plainLabel()),
      export_(explainedButton<QPushButton>(tr("Export"), tr("Write the files"))) {
    setWindowTitle(tr("Export"));
    setMinimumWidth(500);
    fillChoices(document);
    outcome_->setAlignment(Qt::AlignTop);
    outcome_->setMinimumHeight(kListedFiles * fontMetrics().lineSpacing());
    auto* buttons = new QDialogButtonBox;
    buttons->addButton(export_, QDialogButtonBox::AcceptRole);
    buttons->addButton(explainedButton<QPushButton>(tr("Cancel"), tr("Export nothing")), QDialogButtonBox::RejectRole);

    auto* form = new QFormLayout(this);
    form->addRow(tr("&Stems:"), stems_);
    form->addRow(tr("As:"), createShapes());
    form->addRow(tr("&Range:"), stretch_);
    form->addRow(tr("&Format:"), format_);
    form->addRow(tr("&Bit rate:"), bitrate_);
    form->addRow(QString(), paced_);
    form->setRowVisible(paced_, !pace_.plain());
    paced_->setChecked(true);
    form->addRow(QString(), notes_);
    notes_->setChecked(QSettings().value(kNotesKey).toBool());
    form->addRow(tr("&Name:"), name_);
    form->addRow(tr("Folder:"), folder_);
    form->addRow(tr("Files:"), outcome_);
    form->addRow(buttons);
    export_->setDefault(true);

    connect(stems_, &QListWidget::itemChanged, this, &ExportDialog::preview);
    connect(shape_, &QButtonGroup::idToggled, this, &ExportDialog::preview);
    connect(format_, &QComboBox::currentIndexChanged, this, &ExportDialog::preview);
    connect(paced_, &QCheckBox::toggled, this, &ExportDialog::preview);
    connect(notes_, &QCheckBox::toggled, this, &ExportDialog::preview);
    connect(name_, &QLineEdit::textChanged, this, &ExportDialog::preview);
    connect(folder_, &FolderField::changed, this, &ExportDialog::preview);
    connect(buttons, &QDialogButtonBox::accepted, this, &ExportDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &ExportDialog::reject);
    preview();
}

AudioFormat ExportDialog::usualFormat(const QString& otherwise) {
    const auto last = std::ranges::find(audioFormats(), QSettings().value(kFormatKey).toString(), &AudioFormat::name);
    const int kilobits = QSettings().value(kBitrateKey).toInt();
    const AudioFormat format = last == audioFormats().end() ? findAudioFormat(otherwise) : *last;
    return format.lossy() && std::ranges::count(kBitrates, kilobits) > 0 ? withBitrate(format, kilobits) : format;
}

ExportRequest ExportDialog::request() const {
    const Pace pace = paced_->isChecked() ? pace_ : Pace();
    std::vector<ExportPart> named = parts();
    for (ExportPart& part : named) {
        part.name += paceSuffix(pace);
    }
    return {.folder = folder_->folder(),
            .baseName = name_->text().trimmed().isEmpty() ? project_.song().name : name_->text(),
            .parts = named,
            .format = format(),
            .range = stretch_->currentIndex() > 0 ? selection_ : std::nullopt,
            .existing = Existing::Replace,
            .notes = notes_->isChecked() && shape_->checkedId() == Separate,
            .pace = pace};
}

void ExportDialog::accept() {
    QStringList existing = possiblePaths(request());
    existing.removeIf([](const QString& path) { return !pathExists(path); });
    if (!existing.isEmpty()) {
        Question question(this, tr("Replace %n file(s) of the same name?", "", static_cast<int>(existing.size())),
                          fileList(existing));
        const QPushButton* replace = question.addButton(tr("&Replace"), QMessageBox::DestructiveRole);
        question.setDefaultButton(question.addButton(QMessageBox::Cancel));
        question.exec();
        if (question.clickedButton() != replace) {
            return;
        }
    }
    QSettings().setValue(kFormatKey, request().format.name);
    QSettings().setValue(kBitrateKey, bitrate_->currentData());
    QSettings().setValue(kShapeKey, shape_->checkedId());
    QSettings().setValue(kNotesKey, notes_->isChecked());
    QDialog::accept();
}

QLayout* ExportDialog::createShapes() {
    auto* column = new QVBoxLayout;
    const auto offer = [&](Shape shape, const QString& text, const QString& tip) {
        auto* button = explainedButton<QRadioButton>(text, tip);
        shape_->addButton(button, shape);
        column->addWidget(button);
    };
    offer(Separate, tr("A file for &each stem"), tr("The stems at their own level. Together they add up to the song."));
    offer(Combined, tr("&One file with the ticked stems"),
          tr("Untick the vocals for karaoke, or the drums to play them"));
    offer(Mixer, tr("One file as the &mixer plays it"), tr("With the volume, pan, mute and solo of each stem"));
    shape_->button(std::clamp<int>(QSettings().value(kShapeKey).toInt(), Separate, Mixer))->setChecked(true);
    return column;
}

void ExportDialog::fillChoices(const Document& document) {
    const std::vector<float> gains = mixerGains(project_);
    for (const StemId id : project_.leaves()) {
        const bool heard = gains[stems_->count()] > 0;
        const QString name = id == kSongStem ? tr("whole song") : project_.stem(id)->name;
        auto* item = new QListWidgetItem(heard ? name : tr("%1 (not heard now)").arg(name), stems_);
        item->setData(Qt::UserRole, name);
        item->setData(Qt::DecorationRole, QColor(project_.stem(id)->colour));
        item->setCheckState(heard ? Qt::Checked : Qt::Unchecked);
    }
    stems_->setIconSize({10, 10});
    stems_->setFixedHeight(std::clamp(stems_->count(), 2, 7) * stems_->sizeHintForRow(0) + 8);

    stretch_->addItem(tr("The whole song"));
    if (const std::optional<Patch>& selection = document.selection()) {
        selection_ = document.samplesOf(selection->when);
        stretch_->addItem(
            tr("The selection, %1 to %2").arg(durationText(selection->when.begin), durationText(selection->when.end)));
    }
    stretch_->setEnabled(selection_.has_value());

    for (const AudioFormat& format : audioFormats()) {
        format_->addItem(format.label, format.name);
    }
    format_->setCurrentIndex(std::max(0, format_->findData(QSettings().value(kFormatKey))));

    bitrate_->addItem(tr("Automatic (high quality)"), 0);
    for (const int kilobits : kBitrates) {
        bitrate_->addItem(tr("%1 kbit/s").arg(kilobits), kilobits);
    }
    bitrate_->setCurrentIndex(std::max(0, bitrate_->findData(QSettings().value(kBitrateKey).toInt())));
}

AudioFormat ExportDialog::format() const {
    const AudioFormat& chosen = audioFormats()[format_->currentIndex()];
    const int kilobits = bitrate_->currentData().toInt();
    return chosen.lossy() && kilobits > 0 ? withBitrate(chosen, kilobits) : chosen;
}

std::vector<ExportPart> ExportDialog::parts() const {
    if (shape_->checkedId() == Mixer) {
        return {mixerPart(tr("mix"), project_)};
    }
    const std::vector<StemId> leaves = project_.leaves();
    std::vector<StemId> ticked;
    QStringList with;
    QStringList without;
    for (int row = 0; row < stems_->count(); ++row) {
        const bool wanted = stems_->item(row)->checkState() == Qt::Checked;
        (wanted ? with : without) << stems_->item(row)->data(Qt::UserRole).toString();
        if (wanted) {
            ticked.push_back(leaves[row]);
        }
    }
    if (shape_->checkedId() == Separate || ticked.empty()) {
        std::vector<ExportPart> parts = separateParts(project_, ticked);
        for (ExportPart& part : parts) {
            part.name = with.takeFirst();
        }
        return parts;
    }
    const QString name = without.size() == 1 ? tr("without %1").arg(without.front()) : with.join(" + ");
    return {combinedPart(name, ticked)};
}

void ExportDialog::preview() {
    stems_->setEnabled(shape_->checkedId() != Mixer);
    notes_->setEnabled(shape_->checkedId() == Separate);
    const ExportRequest wanted = request();
    bitrate_->setEnabled(wanted.format.lossy());
    try {
        checkExport(project_.audio(), wanted);
        outcome_->setText(fileList(possiblePaths(wanted)));
        export_->setEnabled(true);
    } catch (const Error& error) {
        outcome_->setText(wanted.parts.empty() ? tr("Tick at least one stem.") : QString::fromUtf8(error.what()));
        export_->setEnabled(false);
    }
}

} // namespace unbraid
