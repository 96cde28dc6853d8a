#pragma once

#include <QMenu>

namespace unbraid {

/// The menu of the songs and projects that were used last. Running copies share the list.
class RecentFiles : public QMenu {
    Q_OBJECT

public:
    explicit RecentFiles(QWidget* parent);

    /// Newest first, and only those that are still there.
    static QStringList paths();
    void add(const QString& path);

signals:
    void chosen(const QString& path);
    void changed();

private:
    void store(const QStringList& paths);
    void rebuild();
};

} // namespace unbraid
