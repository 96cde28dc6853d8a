#include "ui/files/recent_files.h"

#include "core/base/paths.h"

#include <QDir>
#include <QSettings>

namespace unbraid {
namespace {

constexpr auto kRecentKey = "files/recent";

} // namespace

RecentFiles::RecentFiles(QWidget* parent) : QMenu(tr("Open &recent"), parent) {
    connect(this, &QMenu::aboutToShow, this, &RecentFiles::rebuild);
    rebuild();
}

QStringList RecentFiles::paths() {
    QStringList all = QSettings().value(kRecentKey).toStringList();
    all.removeIf([](const QString& path) { return !pathExists(path); });
    return all;
}

void RecentFiles::add(const QString& path) {
    constexpr int kMostRecent = 10;
    QStringList all = QStringList(absolutePath(path)) + QSettings().value(kRecentKey).toStringList();
    all.removeDuplicates();
    store(all.mid(0, kMostRecent));
}

void RecentFiles::store(const QStringList& paths) {
    QSettings().setValue(kRecentKey, paths);
    rebuild();
    emit changed();
}

void RecentFiles::rebuild() {
    for (QAction* action : actions()) { // One of them may be the cause of this call.
        removeAction(action);
        action->deleteLater();
    }
    for (const QString& path : paths()) {
        const QString name = QFileInfo(path).fileName().simplified().replace(u'&', QStringLiteral("&&"));
        addAction(name, this, [this, path] { emit chosen(path); })->setStatusTip(QDir::toNativeSeparators(path));
    }
    setEnabled(!isEmpty());
    addSeparator();
    addAction(tr("&Clear the list"), this, [this] { store({}); });
}

} // namespace unbraid
