#include "ui/window/main_window.h"

#include "core/base/paths.h"
#include "core/project/demo.h"
#include "ui/commands/drops.h"
#include "ui/commands/side_files.h"
#include "ui/controls/language_menu.h"
#include "ui/document/edits.h"
#include "ui/queue/queue_dialog.h"
#include "ui/style/layout.h"
#include "ui/style/theme.h"
#include "ui/views/plot.h"
#include "ui/views/plot_area.h"
#include "ui/window/banner.h"
#include "ui/window/editor_page.h"
#include "ui/window/help_dialogs.h"
#include "ui/window/manual.h"
#include "ui/window/status_line.h"
#include "ui/window/tool_bar.h"
#include "ui/window/welcome_page.h"

#include <QCloseEvent>
#include <QMenuBar>
#include <QMimeData>
#include <QSettings>
#include <QStackedWidget>
#include <QUndoView>

namespace unbraid {
namespace {

constexpr auto kGeometryKey = "layout/window";

QStringList droppedPaths(const QDropEvent& event) {
    // A stem that is being dragged out may be let go over the window that it came from.
    QStringList paths;
    std::ranges::transform(event.source() ? QList<QUrl>() : event.mimeData()->urls(), std::back_inserter(paths),
                           pathOfUrl);
    paths.removeAll(QString());
    return paths;
}

} // namespace

MainWindow::MainWindow(Workbench& bench)
    : bench_(bench), commands_(bench, this), editor_(new EditorPage(bench, commands_)), status_(new StatusLine(bench)) {
    QAction* demo = newAction(this, {"open-demo", tr("Open the &demo"), tr("Open a short song with a hummed guide")},
                              [this] { openDemo(); });
    auto* pages = new QStackedWidget;
    pages->addWidget(new WelcomePage(commands_.files, demo));
    pages->addWidget(editor_);
    setCentralWidget(stackOf({new Banner(bench), pages}, pages));
    setStatusBar(status_);
    addMenus(demo);
    auto* tools = new ToolBar(bench, commands_);
    addToolBar(tools);
    setContextMenuPolicy(Qt::NoContextMenu);
    setAcceptDrops(true);
    setWindowIcon(themedIcon("unbraid"));

    const auto showPage = [=, this] {
        const bool open = !bench_.document.project().empty();
        pages->setCurrentIndex(open ? 1 : 0);
        tools->setVisible(open);
        status_->showHelp({});
        for (QAction* action : bench_.toolbox.actions() + findChildren<QAction*>("save-picture")) {
            action->setEnabled(open);
        }
        (open ? editor_->findChild<QWidget*>("spectrogram") : this)->setFocus();
    };
    connect(&bench.document, &Document::opened, this, showPage);
    connect(editor_->plots(), &PlotArea::pointedAt, status_, &StatusLine::showPointed);
    showPage();

    constexpr QSize kFrame(8, 48); // Room for the title bar, whose size is not known until the window is shown.
    resize(QSize(1440, 860).boundedTo(screen()->availableSize() - kFrame));
    restoreGeometry(QSettings().value(kGeometryKey).toByteArray());
    editor_->restoreLayout();
}

MainWindow::~MainWindow() {
    delete takeCentralWidget(); // Before the commands, which its panels refer to.
}

void MainWindow::openDemo() {
    const auto work = [this, voice = partName(Part::Vocals), rest = restStemName()](const Task&) -> Job::Finish {
        return [this, project = demoProject(voice, rest)] {
            if (commands_.files.maybeDiscard()) {
                bench_.document.open(project);
                bench_.document.tell(tr("Press Space to play, and S to hear the vocals alone."));
            }
        };
    };
    bench_.document.jobs().start({.title = tr("Opening…"), .work = work});
}

bool MainWindow::event(QEvent* event) {
    if (event->type() == QEvent::StatusTip) {
        status_->showHelp(static_cast<QStatusTipEvent*>(event)->tip());
        return true;
    }
    return QMainWindow::event(event);
}

void MainWindow::closeEvent(QCloseEvent* event) {
    event->setAccepted(QueueDialog::mayEnd(this) && commands_.files.maybeDiscard());
    if (event->isAccepted()) {
        bench_.transport.pause();
        QSettings().setValue(kGeometryKey, saveGeometry());
        if (editor_->isVisible()) { // A page that was never laid out has no sizes worth keeping.
            editor_->saveLayout();
        }
    }
}

void MainWindow::dragEnterEvent(QDragEnterEvent* event) {
    if (!droppedPaths(*event).isEmpty()) {
        event->setDropAction(Qt::CopyAction);
        event->accept();
    }
}

void MainWindow::dropEvent(QDropEvent* event) {
    event->setDropAction(Qt::CopyAction);
    event->accept();
    // A question must not hold up the program that the files came from.
    QMetaObject::invokeMethod(
        this, [this, paths = droppedPaths(*event)] { useDropped(paths, bench_.document, commands_, this); },
        Qt::QueuedConnection);
}

void MainWindow::addMenus(QAction* demo) {
    auto& [sound, files, hints, karaoke, starts, stems, components, selection, pace, markers, view, undo, redo] =
        commands_;
    const auto addMenu = [this](const QString& title, const QList<QAction*>& actions) {
        return filled(menuBar()->addMenu(title), actions);
    };
    addMenu(tr("&File"),
            {files.openAction(), files.recentMenu()->menuAction(), demo,
             newAction(this, {"queue", tr("&Many songs…"), tr("Separate a whole list of songs, one after another")},
                       [this] { QueueDialog::showOver(this); }),
             nullptr, files.saveAction(), files.saveAsAction(), nullptr, files.exportAction(), karaoke.save,
             hints.exportPaintFile, components.exportNumPy,
             newAction(this, {"save-picture", tr("Export pi&cture…"), tr("Write the plots as a PNG or PDF file")},
                       [this] { savePicture(); }),
             nullptr, newAction(this, {"quit", tr("&Quit"), tr("Close Unbraid"), tr("Ctrl+Q")}, [this] { close(); })});
    addMenu(tr("&Edit"),
            {undo, redo,
             newAction(this, {"history", tr("&History…"), tr("List the steps that can be undone"), tr("Ctrl+H")},
                       [this] { showHistory(); }),
             nullptr, selection.selectAll, selection.selectNone, selection.beginHere, selection.endHere, nullptr,
             hints.fillSelection});
    addViewMenu();
    addMenu(tr("&Play"),
            {sound.playAction(), selection.play, sound.loopAction(), stems.compare, nullptr, sound.rewindAction(),
             selection.back, selection.forward, selection.nextDoubt, nullptr, sound.devicesAction()});
    addMenu(tr("P&ractise"),
            {pace.speed->menuAction(), pace.transpose->menuAction(), nullptr, markers.loopBars, markers.snap, nullptr,
             markers.add, markers.rename, markers.remove, markers.previous, markers.next});
    addMenu(tr("&Separate"),
            QList{karaoke.hear, hints.findAll} + hints.findOne + starts.separators +
                QList<QAction*>{nullptr, sound.singAlongAction(), hints.loadGuide, hints.loadScore, nullptr,
                                hints.markExample, hints.loadExample, sound.recordExampleAction(), hints.useDrumExample,
                                nullptr, hints.paintPart, hints.importPaintFile, nullptr, hints.reaches[0],
                                hints.reaches[1], nullptr, starts.loadFiles, starts.loadFolder, hints.separateAfresh});
    addMenu(tr("Ste&m"), QList<QAction*>{stems.pick->menuAction(), nullptr} + stems.forCurrentStem());
    QMenu* ofComponents = addMenu(
        tr("&Components"), {components.listen, components.selectSimilar, components.giveTo->menuAction(), nullptr,
                            components.suggest->menuAction(), components.ungroup, components.sort->menuAction()});
    const auto showComponents = [this, ofComponents] {
        ofComponents->menuAction()->setVisible(bench_.document.shownFit() != nullptr);
    };
    connect(&bench_.document, &Document::shownFitChanged, this, showComponents);
    showComponents();
    addMenu(tr("&Tools"), bench_.toolbox.actions() << nullptr << selection.smallerBrush << selection.largerBrush);
    addMenu(tr("&Help"),
            {newAction(this, {"guide", tr("User &guide"), tr("Read how to do each job"), tr("F1")},
                       [this] { (new Manual(this))->show(); }),
             newAction(this, {"shortcuts", tr("&Keys and mouse"), tr("List every shortcut"), tr("Ctrl+F1")},
                       [this] { (new ShortcutSheet(*menuBar(), this))->show(); }),
             newAction(this, {"about", tr("&About Unbraid"), tr("Show the version and the licences")},
                       [this] { (new AboutBox(this))->open(); })});
}

void MainWindow::addViewMenu() {
    auto* themes = new QActionGroup(this);
    const auto theme = [&](const Command& command, Theme chosen) {
        QAction* action = themes->addAction(newSwitch(this, command, [=](bool) { chooseTheme(chosen); }));
        action->setChecked(chosenTheme() == chosen);
        return action;
    };
    const ViewCommands& view = commands_.view;
    QMenu* menu = menuBar()->addMenu(tr("&View"));

    filled(menu, {view.zoom->menuAction(), view.shows->menuAction(), view.display->menuAction(), nullptr});
    filled(menu, editor_->switches());
    filled(menu, {newAction(this, {"reset-layout", tr("&Reset the layout"), tr("Show every panel at its first size")},
                            [this] { editor_->resetLayout(); }),
                  nullptr, theme({"dark-theme", tr("Dar&k theme"), tr("Light text on dark panels")}, Theme::Dark),
                  theme({"light-theme", tr("&Light theme"), tr("Dark text on light panels")}, Theme::Light)});
    auto* languages = new LanguageMenu(menu);
    menu->addMenu(languages);
    connect(languages, &LanguageMenu::changed, this, [this](const QString& news) { bench_.document.tell(news); });
}

void MainWindow::showHistory() {
    auto* dialog = findChild<QDialog*>("history");
    if (!dialog) {
        dialog = new QDialog(this);
        dialog->setObjectName("history");
        dialog->setWindowTitle(tr("History"));
        auto* steps = explained(new QUndoView(&bench_.document.undoStack()), tr("History"),
                                tr("Click a step to go back or forward to it"));
        steps->setEmptyLabel(tr("As it was opened"));
        dialog->setLayout(rowOf({steps}));
        dialog->resize(260, 380);
    }
    dialog->show();
    dialog->raise();
}

void MainWindow::savePicture() {
    const QString path = askWhereToSave(this, tr("Export picture"), bench_.document.project().song().name,
                                        {{tr("PNG picture (*.png)"), "png"}, {tr("PDF document (*.pdf)"), "pdf"}});
    if (!path.isEmpty()) {
        writeAndTell(bench_.document, path, [&] { Plot::saveAll(*editor_->plots(), path); });
    }
}

} // namespace unbraid
