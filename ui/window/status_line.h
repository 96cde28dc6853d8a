#pragma once

#include "ui/workbench/workbench.h"

#include <QStatusBar>

class QLabel;
class QProgressBar;
class QPushButton;

namespace unbraid {

/// What is under the pointer, what the tool in hand does, and how far the current job has come.
class StatusLine : public QStatusBar {
    Q_OBJECT

public:
    explicit StatusLine(Workbench& bench);

    void showPointed(const QString& text);
    /// Takes the place of the tool's help, until it is called with nothing.
    void showHelp(const QString& text);

private:
    void showMessageLine();
    void showJob();

    Workbench& bench_;
    QLabel* pointed_;
    QLabel* message_;
    QLabel* job_;
    QProgressBar* progress_;
    QPushButton* cancel_;
    QPushButton* resume_;
    QString help_;
    QString note_;
    QTimer noteTimer_;
};

} // namespace unbraid
