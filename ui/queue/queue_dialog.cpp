#include "ui/queue/queue_dialog.h"

#include "ui/files/export_dialog.h"
#include "ui/files/exporter.h"
#include "ui/files/file_dialogs.h"
#include "ui/files/folder_field.h"
#include "ui/style/layout.h"

#include <QComboBox>
#include <QFileDialog>
#include <QFormLayout>
#include <QHeaderView>
#include <QProgressBar>
#include <QPushButton>
#include <QTableView>

namespace unbraid {

QueueDialog::QueueDialog(QWidget* parent)
    : QDialog(parent), job_(explained(new QComboBox, tr("Job"), tr("What to make of each song"))),
      format_(explained(new QComboBox, tr("Format"),
                        tr("32-bit float WAV is exact. FLAC is smaller, and Ogg and MP3 are smallest."))),
      folder_(new FolderField(Exporter::folder())),
      progress_(explained(new QProgressBar, tr("Progress"), tr("How much of the work is done"))), tally_(plainLabel()),
      start_(
          explainedButton<QPushButton>(tr("&Start"), tr("Separate the songs, one after another. No file is replaced"))),
      cancel_(explainedButton<QPushButton>(tr("Cancel"), tr("Stop, and keep the files of the songs that are done"))) {
    setWindowTitle(tr("Many songs"));
    start_->setObjectName("start-queue");
    cancel_->setObjectName("cancel-queue");
    progress_->setTextVisible(false);
    job_->addItems({tr("Karaoke: remove the vocals"), tr("Vocals, drums and bass")});
    for (const AudioFormat& format : audioFormats()) {
        format_->addItem(format.label, format.name);
    }
    format_->setCurrentIndex(format_->findData(ExportDialog::usualFormat("mp3").name));

    auto* list =
        explained(new QTableView, tr("Songs"), tr("Drop more songs or folders on the main window to add them"));
    list->setModel(&queue_);
    list->setShowGrid(false);
    list->setTabKeyNavigation(false);
    list->setSelectionBehavior(QAbstractItemView::SelectRows);
    list->verticalHeader()->hide();
    list->horizontalHeader()->setDefaultAlignment(Qt::AlignLeft);
    list->horizontalHeader()->setStretchLastSection(true);
    list->horizontalHeader()->resizeSection(SongQueue::SongColumn, 220);
    connect(&queue_, &SongQueue::dataChanged, list,
            [list](const QModelIndex& changed) { list->resizeRowToContents(changed.row()); });
    auto* add = explainedButton<QPushButton>(tr("&Add songs…"), tr("Put more songs at the end of the queue"));
    auto* addFolder =
        explainedButton<QPushButton>(tr("Add a f&older…"), tr("Add all songs in a folder and its subfolders"));
    auto* clear = explainedButton<QPushButton>(tr("C&lear"), tr("Stop, and empty the queue. No file is deleted"));
    auto* close = explainedButton<QPushButton>(tr("Close"), tr("Hide the queue. Its work goes on"));

    auto* form = new QFormLayout(this);
    form->addRow(list);
    form->addRow(tr("&Job:"), job_);
    form->addRow(tr("&Format:"), format_);
    form->addRow(tr("Folder:"), folder_);
    form->addRow(progress_);
    form->addRow(tally_);
    form->addRow(rowOf({add, addFolder, clear, nullptr, start_, cancel_, close}));
    start_->setDefault(true);
    resize(720, 460);

    connect(add, &QPushButton::clicked, this, [this] { queue_.add(FileDialogs(this).songs(tr("Add songs"))); });
    connect(addFolder, &QPushButton::clicked, this, [this] {
        if (const QString folder = QFileDialog::getExistingDirectory(this, tr("Add songs")); !folder.isEmpty()) {
            queue_.add({folder});
        }
    });
    connect(clear, &QPushButton::clicked, &queue_, &SongQueue::clear);
    connect(close, &QPushButton::clicked, this, &QueueDialog::hide);
    connect(cancel_, &QPushButton::clicked, &queue_, &SongQueue::cancel);
    connect(start_, &QPushButton::clicked, this, [this] {
        const AudioFormat usual = ExportDialog::usualFormat("mp3"); // It has the bit rate that was chosen last.
        const AudioFormat& chosen = audioFormats()[format_->currentIndex()];
        queue_.start({job_->currentIndex() == 0, folder_->folder(), usual.name == chosen.name ? usual : chosen});
    });
    connect(&queue_, &SongQueue::changed, this, &QueueDialog::showState);
    showState();
}

SongQueue& QueueDialog::showOver(QWidget* window) {
    auto* dialog = window->findChild<QueueDialog*>();
    dialog = dialog ? dialog : new QueueDialog(window);
    dialog->show();
    dialog->raise();
    dialog->activateWindow();
    return dialog->queue_;
}

bool QueueDialog::mayEnd(QWidget* window) {
    const auto* dialog = window->findChild<QueueDialog*>();
    if (!dialog || !dialog->queue_.running()) {
        return true;
    }
    Question question(window, tr("Stop separating the songs in the queue?"),
                      tr("The files of those that are done are kept."));
    question.setStandardButtons(QMessageBox::Yes | QMessageBox::No);
    return question.exec() == QMessageBox::Yes;
}

void QueueDialog::showState() {
    for (QWidget* choice : std::initializer_list<QWidget*>{job_, format_, folder_}) {
        choice->setEnabled(!queue_.running());
    }
    start_->setEnabled(!queue_.busy() && queue_.rowCount() > 0);
    cancel_->setEnabled(queue_.running());
    progress_->setValue(qRound(100 * queue_.progress()));
    progress_->setVisible(queue_.running());
    tally_->setText(
        tr("Done: %L1 of %L2. Failed: %L3.").arg(queue_.countDone()).arg(queue_.rowCount()).arg(queue_.countFailed()));
}

} // namespace unbraid
