#pragma once

#include "ui/commands/commands.h"

#include <QMainWindow>

namespace unbraid {

class EditorPage;
class StatusLine;

/// Puts the menus, the toolbar and the pages together around one workbench.
class MainWindow : public QMainWindow {
    Q_OBJECT

public:
    /// The workbench must outlive it.
    explicit MainWindow(Workbench& bench);
    ~MainWindow() override;

    Commands& commands() { return commands_; }
    void openDemo();

protected:
    bool event(QEvent* event) override;
    void closeEvent(QCloseEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    void addMenus(QAction* demo);
    void addViewMenu();
    void showHistory();
    void savePicture();

    Workbench& bench_;
    Commands commands_;
    EditorPage* editor_;
    StatusLine* status_;
};

} // namespace unbraid
