#pragma once

#include "ui/files/file_actions.h"
#include "ui/tools/workbench.h"

namespace unbraid {

/// The ways to tell the current split what to look for, apart from recording and from the tools.
class HintCommands : public QObject {
    Q_OBJECT

public:
    /// Its dialogs open over `window`.
    HintCommands(Workbench& bench, FileActions& files, QWidget* window);

    QAction* findAll = nullptr;
    QList<QAction*> findOne; ///< In the order of Part.
    QAction* loadGuide = nullptr;
    QAction* loadExample = nullptr;
    QAction* markExample = nullptr;
    QAction* useDrumExample = nullptr;
    QAction* loadStarts = nullptr;
    QAction* paintPart = nullptr;
    QAction* fillSelection = nullptr;
    QList<QAction*> reaches; ///< "Only here" and "Whole song".
    QAction* importPaintFile = nullptr;
    QAction* exportPaintFile = nullptr;
    QAction* separateAfresh = nullptr;

private:
    void find(const std::vector<Part>& parts);
    void addExample(const QString& stemName, const QString& name, const AudioPtr& audio);
    void markSelectionAsExample();
    void readStarts(const QStringList& paths);
    void beginPainting();
    void readPaint(const QString& path);
    void writePaint();
    void refit();
    void updateActions();

    Workbench& bench_;
    Document& document_;
    QWidget* window_;
};

} // namespace unbraid
