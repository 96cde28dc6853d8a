#pragma once

#include "ui/commands/commands.h"

#include <QSplitter>

class QTabWidget;

namespace unbraid {

class PlotArea;

/// What the window shows of an open song: the stems, the plots, and the tabs beside them.
class EditorPage : public QSplitter {
    Q_OBJECT

public:
    EditorPage(Workbench& bench, Commands& commands);

    PlotArea* plots() const { return plots_; }
    /// For the View menu: a switch for each part that can be hidden.
    const QList<QAction*>& switches() const { return switches_; }

    /// The sizes of the parts, and which of them show, are kept in the user's settings.
    void saveLayout() const;
    void restoreLayout();
    void resetLayout();

private:
    void showFactors();
    void addSwitch(const Command& command, const std::function<void(bool)>& show);

    PlotArea* plots_;
    QTabWidget* tabs_;
    const Document& document_;
    const Toolbox& toolbox_;
    QList<QAction*> switches_;
};

} // namespace unbraid
