#pragma once

#include "ui/commands/commands.h"

#include <QToolBar>

namespace unbraid {

/// The commands that are used most, in the order of the work: open, listen, point, undo, export.
class ToolBar : public QToolBar {
    Q_OBJECT

public:
    ToolBar(Workbench& bench, const Commands& commands);

protected:
    /// Takes the labels off as many buttons as it must, for all to fit.
    void resizeEvent(QResizeEvent* event) override;

private:
    void addButtons(const QList<QAction*>& actions, Qt::ToolButtonStyle style = Qt::ToolButtonIconOnly);
    void labelAsPause(QAction* play);
    void addPace(const Document& document, const PaceCommands& pace);
    void addClock(const Transport& transport);

    QList<QToolButton*> shrinkable_; ///< The first goes first.
};

} // namespace unbraid
