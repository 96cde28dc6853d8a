#pragma once

#include "ui/commands/commands.h"
#include "ui/models/hint_model.h"

#include <QScrollArea>

class QLabel;

namespace unbraid {

/// The usual jobs, the ways to point at a part, the hints that have been given, and the Advanced settings.
class SeparatePanel : public QScrollArea {
    Q_OBJECT

public:
    SeparatePanel(Workbench& bench, Commands& commands);

private:
    void addKaraoke(QLayout* column, const KaraokeCommands& karaoke);
    void addWays(QLayout* column, Commands& commands);
    QWidget* createAdvanced(QAction* separateAfresh);
    void listHints();
    void showTarget();

    Document& document_;
    HintModel model_;
    QLabel* target_;
    QLabel* obstacle_;
    QWidget* hints_;
};

} // namespace unbraid
