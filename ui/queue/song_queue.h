#pragma once

#include "core/media/format.h"
#include "core/project/batch/songs.h"
#include "ui/document/jobs.h"

#include <QAbstractTableModel>

namespace unbraid {

/// Songs that are separated one after another with no hints, each with how it went. It has nothing to do with the open
/// document, and one bad file does not stop it.
class SongQueue : public QAbstractTableModel {
    Q_OBJECT

public:
    enum Column { SongColumn, ResultColumn };

    struct Order {
        bool karaoke = true; ///< Or else vocals, drums, bass and the rest.
        QString folder;
        AudioFormat format;
    };

    SongQueue();

    /// Files, folders and playlists. They are looked through in the background.
    void add(const QStringList& paths);
    void clear();
    /// Goes through all that are not done. It replaces no file.
    void start(const Order& order);
    void cancel();

    bool busy() const { return !jobs_.idle(); }
    bool running() const { return current_.has_value(); }
    int countDone() const;
    int countFailed() const;
    /// Of the run that is under way, from 0 to 1.
    double progress() const;

    int rowCount(const QModelIndex& parent = {}) const override;
    int columnCount(const QModelIndex& parent = {}) const override;
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;

signals:
    void changed();

private:
    struct Entry {
        BatchSong song; ///< Its folder lies under a stand-in for the order's.
        QString result;
        bool done = false;
        bool failed = false;
    };

    void list();
    void separateFrom(int row);
    void setResult(int row, const QString& result, bool done, bool failed);

    QStringList inputs_;
    std::vector<Entry> entries_;
    Order order_;
    std::optional<int> current_;
    bool relist_ = false; ///< Whether paths were added during the run.
    Jobs jobs_;
};

} // namespace unbraid
