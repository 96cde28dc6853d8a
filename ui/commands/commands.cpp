#include "ui/commands/commands.h"

#include "ui/style/theme.h"

namespace unbraid {

Commands::Commands(Workbench& bench, QWidget* window)
    : sound(bench.document, bench.transport, window), files(bench.document, sound.studio(), window),
      hints(bench, files, window), karaoke(bench, files, window), starts(bench.document, window), stems(bench, window),
      components(bench, window), selection(bench, window), pace(bench, window), markers(bench, window),
      view(bench, window), undo(bench.document.undoStack().createUndoAction(window)),
      redo(bench.document.undoStack().createRedoAction(window)) {
    const auto dress = [](QAction* action, const QString& icon, const QString& whenOn = {}) {
        action->setObjectName(icon);
        action->setIcon(themedIcon(icon, whenOn));
    };
    dress(files.openAction(), "open");
    dress(files.saveAction(), "save");
    dress(files.exportAction(), "export");
    dress(sound.playAction(), "play", "pause");
    dress(sound.rewindAction(), "rewind");
    dress(sound.loopAction(), "loop");
    dress(sound.singAlongAction(), "record");
    dress(undo, "undo");
    dress(redo, "redo");
    QObject::connect(selection.selectNone, &QAction::triggered, &sound.studio(), &Studio::stop); // Its key is Esc.
    undo->setIconText(Document::tr("Undo")); // Their text also names the step.
    redo->setIconText(Document::tr("Redo"));
    undo->setShortcut(QKeySequence::Undo);
    redo->setShortcuts({QKeySequence("Ctrl+Shift+Z"), QKeySequence("Ctrl+Y")});
}

} // namespace unbraid
