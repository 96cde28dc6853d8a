#pragma once

#include "ui/queue/song_queue.h"

#include <QDialog>

class QComboBox;
class QLabel;
class QProgressBar;
class QPushButton;

namespace unbraid {

class FolderField;

/// Shows the queue of songs, and asks what to make of them. The main window stays in use meanwhile.
class QueueDialog : public QDialog {
    Q_OBJECT

public:
    explicit QueueDialog(QWidget* parent);

    /// Raises the window's one queue, which is made when it is first asked for.
    static SongQueue& showOver(QWidget* window);
    /// Whether the window may close. It asks the user if its queue is at work.
    static bool mayEnd(QWidget* window);

    SongQueue& queue() { return queue_; }

private:
    void showState();

    SongQueue queue_;
    QComboBox* job_;
    QComboBox* format_;
    FolderField* folder_;
    QProgressBar* progress_;
    QLabel* tally_;
    QPushButton* start_;
    QPushButton* cancel_;
};

} // namespace unbraid
