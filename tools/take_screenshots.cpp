// Usage: take-screenshots FOLDER. Works the real window on the demo song, and writes the pictures of the user guide.
#include "tests/ui/desk.h"
#include "ui/files/export_dialog.h"

#include <QApplication>
#include <QDir>
#include <QTabWidget>

namespace unbraid::test {
namespace {

void shoot(QWidget& widget, const QString& name) {
    QCoreApplication::processEvents();
    if (!widget.grab().save(name)) {
        qFatal("%s cannot be written.", qUtf8Printable(name));
    }
}

void shootTheGuide(Desk& desk) {
    desk.bench.transport.seek(6.6);
    shoot(desk.window, "window.png");
    desk.part<QTabWidget>().setCurrentIndex(1);
    desk.trigger("show-current");
    desk.trigger("show-factors");
    desk.settle();
    shoot(desk.window, "takes.png");
    desk.trigger("show-stems");
    desk.trigger("show-factors");
    desk.part<QTabWidget>().setCurrentIndex(0);

    ExportDialog dialog(desk.document, "~/Music/Stems", &desk.window);
    dialog.show();
    shoot(dialog, "export.png");
}

void shootPainting(Desk& desk) {
    desk.trigger("delete-stem");
    desk.settle(); // The factors go, and the picture grows.
    desk.bench.viewport.show({{0.6, 5.4}, 40, 9000});
    desk.bench.toolbox.pick("tool-harmonic");
    desk.draw({{1.25, 330}, {1.75, 330}, {1.85, 392}, {2.35, 392}, {2.45, 440}, {3.25, 440}});
    desk.settle();
    desk.trigger("add-stem");
    desk.bench.toolbox.pick("tool-box");
    desk.draw({{2.4, 45}, {4.6, 130}});
    desk.settle();
    shoot(desk.window, "painting.png");
}

void shootComponents(Desk& desk) {
    desk.document.undoStack().setIndex(0);
    desk.trigger("delete-stem");
    desk.trigger("show-all");
    desk.bench.toolbox.pick("tool-select");
    desk.choose("method", "ntf");
    desk.part<QTabWidget>().setCurrentIndex(2);
    desk.settle();
    desk.draw({{2.9, 440}});
    desk.settle();
    shoot(desk.window, "components.png");
}

} // namespace
} // namespace unbraid::test

int main(int argc, char** argv) {
    const QApplication application(argc, argv);
    if (argc != 2 || !QDir::setCurrent(QApplication::arguments().at(1))) {
        qCritical("Usage: take-screenshots FOLDER");
        return 2;
    }
    using namespace unbraid::test;
    Desk desk;
    desk.trigger("open-demo");
    desk.settle();
    shootTheGuide(desk);
    shootPainting(desk);
    shootComponents(desk);
    return desk.complaints.isEmpty() ? 0 : 1;
}
