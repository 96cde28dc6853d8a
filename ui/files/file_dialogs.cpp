#include "ui/files/file_dialogs.h"

#include "core/media/decode.h"
#include "core/project/file_names.h"
#include "core/project/project_file.h"
#include "ui/controls/controls.h"
#include "ui/files/recent_files.h"
#include "ui/files/recovery_folder.h"

#include <QFileDialog>
#include <QInputDialog>
#include <QProgressDialog>
#include <QPushButton>
#include <QStandardPaths>
#include <QTimer>

namespace unbraid {
namespace {

/// Only for the dialogs' filters: a file is read by its content.
QString soundPatterns() {
    return "*." + soundSuffixes().join(" *.") + " *.mp4 *.m4v *.mov *.mkv *.webm *.avi";
}

QString lastFolder() {
    const QStringList recent = RecentFiles::paths();
    const QString music = QStandardPaths::writableLocation(QStandardPaths::MusicLocation);
    return !recent.isEmpty() ? QFileInfo(recent.front()).path() : QFileInfo::exists(music) ? music : QDir::homePath();
}

QString askForFile(QWidget* window, const QString& title, const QString& filter) {
    return QFileDialog::getOpenFileName(window, title, lastFolder(), filter + ";;" + FileDialogs::tr("All files (*)"),
                                        nullptr, QFileDialog::HideNameFilterDetails);
}

FileDialogs::Answer answerTo(Question& question, const QString& yes, const QString& no, const QString& cancel) {
    QPushButton* agreed = question.addButton(yes, QMessageBox::AcceptRole);
    const QPushButton* declined = question.addButton(no, QMessageBox::DestructiveRole);
    question.setEscapeButton(question.addButton(cancel, QMessageBox::RejectRole));
    question.setDefaultButton(agreed);
    question.exec();
    using enum FileDialogs::Answer;
    return question.clickedButton() == agreed ? Yes : question.clickedButton() == declined ? No : Cancel;
}

} // namespace

QString FileDialogs::songOrProject() const {
    return askForFile(window_, tr("Open a song or a project"),
                      tr("Songs, videos and projects (%1 *%2)").arg(soundPatterns(), kProjectSuffix));
}

QString FileDialogs::audio(const QString& title) const {
    return askForFile(window_, title, tr("Sound and video (%1)").arg(soundPatterns()));
}

QStringList FileDialogs::songs(const QString& title) const {
    return QFileDialog::getOpenFileNames(window_, title, lastFolder(),
                                         tr("Sound and video (%1)").arg(soundPatterns()) + ";;" + tr("All files (*)"),
                                         nullptr, QFileDialog::HideNameFilterDetails);
}

QString FileDialogs::projectToSave(const QString& current, const QString& songName) const {
    const QString suggested = QDir(lastFolder()).filePath(safeFileName(songName) + kProjectSuffix);
    QFileDialog dialog(window_, tr("Save the project"), current.isEmpty() ? suggested : current,
                       tr("Unbraid projects (*%1)").arg(kProjectSuffix));
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setDefaultSuffix(kProjectSuffix);
    return dialog.exec() == QDialog::Accepted ? dialog.selectedFiles().front() : QString();
}

int FileDialogs::soundTrack(const SoundTracks& tracks) const {
    QInputDialog dialog(window_);
    dialog.setWindowTitle(tr("Choose a sound track"));
    dialog.setLabelText(tr("This file has several sound tracks. Which one do you want to separate?"));
    dialog.setOption(QInputDialog::UseListViewForComboBoxItems);
    dialog.setComboBoxItems(tracks.labels);
    dialog.setTextValue(tracks.labels[tracks.chosen - 1]);
    dialog.setOkButtonText(tr("&Open"));
    dialog.setCancelButtonText(tr("Cancel"));
    return dialog.exec() == QDialog::Accepted ? static_cast<int>(tracks.labels.indexOf(dialog.textValue())) + 1 : 0;
}

FileDialogs::Answer FileDialogs::useStemTracks() const {
    Question question(window_, tr("Open this song with its stems?"),
                      tr("The file holds its drums, bass, other instruments and vocals as well as the mix."));
    return answerTo(question, tr("&Open with the stems"), tr("Open one &track…"), tr("Cancel"));
}

FileDialogs::Use FileDialogs::useOf(const QString& name) const {
    Question question(window_, tr("What is “%1”?").arg(name),
                      tr("A guide was sung or played along with this song. A stem is a part of it from another "
                         "separator. An example is that kind of sound alone."));
    QList<QAbstractButton*> buttons; // In the order of Use.
    for (const QString& text : {tr("Another &song"), tr("A &guide"), tr("A s&tem"), tr("An &example")}) {
        buttons << question.addButton(text, QMessageBox::AcceptRole);
    }
    question.setEscapeButton(question.addButton(tr("Cancel"), QMessageBox::RejectRole));
    question.exec();
    const qsizetype chosen = buttons.indexOf(question.clickedButton());
    return chosen < 0 ? Use::AsNothing : static_cast<Use>(chosen);
}

FileDialogs::Answer FileDialogs::saveChanges(const QString& name) const {
    Question question(window_, tr("Save your work on “%1”?").arg(name),
                      tr("If you do not, the changes since it was opened or saved are lost."));
    return answerTo(question, tr("&Save"), tr("&Don’t save"), tr("Cancel"));
}

FileDialogs::Answer FileDialogs::recover(const RecoveryFolder& folder) const {
    const QString name = folder.songName();
    Question question(
        window_, name.isEmpty() ? tr("Recover your unsaved work?") : tr("Recover your unsaved work on “%1”?").arg(name),
        tr("Unbraid ended before it was saved. It was last changed on %1.")
            .arg(QLocale().toString(folder.lastWritten(), QLocale::ShortFormat)));
    return answerTo(question, tr("&Recover"), tr("&Discard it"), tr("&Not now"));
}

bool FileDialogs::waitUntil(const std::function<bool()>& done) const {
    if (!done()) {
        QProgressDialog dialog(tr("Waiting until the files are written…"), tr("Go back"), 0, 0, window_);
        dialog.setWindowTitle(QStringLiteral("Unbraid"));
        QTimer timer;
        QObject::connect(&timer, &QTimer::timeout, &dialog, [&] {
            if (done()) {
                dialog.accept();
            }
        });
        timer.start(20);
        dialog.exec();
    }
    return done();
}

} // namespace unbraid
