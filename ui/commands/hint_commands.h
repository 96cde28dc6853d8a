#pragma once

#include "ui/files/file_actions.h"
#include "ui/workbench/workbench.h"

namespace unbraid {

/// The ways to tell the current split what to look for, apart from recording, the tools and starts.
class HintCommands : public QObject {
    Q_OBJECT

public:
    /// Its dialogs open over `window`.
    HintCommands(Workbench& bench, FileActions& files, QWidget* window);

    QAction* findAll = nullptr;
    QList<QAction*> findOne; ///< In the order of Part.
    QAction* loadGuide = nullptr;
    QAction* loadScore = nullptr;
    QAction* loadExample = nullptr;
    QAction* markExample = nullptr;
    QAction* useDrumExample = nullptr;
    QAction* paintPart = nullptr;
    QAction* fillSelection = nullptr;
    QList<QAction*> reaches; ///< "Only here" and "Whole song".
    QAction* importPaintFile = nullptr;
    QAction* exportPaintFile = nullptr;
    QAction* separateAfresh = nullptr;

    void readGuide(const QString& path);
    void readExample(const QString& path);
    void readScore(const QString& path);
    void readPaint(const QString& path);

private:
    void find(const std::vector<Part>& parts);
    void addExample(const QString& stemName, const QString& name, const AudioPtr& audio);
    void markSelectionAsExample();
    void beginPainting();
    void writePaint();
    void refit();
    void updateActions();

    Workbench& bench_;
    Document& document_;
    FileActions& files_;
    QWidget* window_;
};

} // namespace unbraid
