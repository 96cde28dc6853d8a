#include "core/base/memory.h"
#include "core/base/paths.h"
#include "core/language/language.h"
#include "ui/controls/language_menu.h"
#include "ui/style/theme.h"
#include "ui/window/main_window.h"

#include <QApplication>
#include <QCommandLineParser>

using namespace unbraid;

int main(int argc, char** argv) {
    keepFreedMemory();
    const QApplication application(argc, argv);
    QApplication::setOrganizationName("unbraid");
    QApplication::setApplicationName("unbraid");
    QApplication::setApplicationVersion(UNBRAID_VERSION);
    QApplication::setDesktopFileName("org.unbraid.Unbraid");
    const Language language(LanguageMenu::chosen());

    QCommandLineParser parser;
    parser.setApplicationDescription(MainWindow::tr("Pulls out of a song whatever you can point at."));
    parser.addPositionalArgument("file", MainWindow::tr("A song, a video or a project to open."), "[FILE]");
    parser.addHelpOption();
    parser.addVersionOption();
    parser.process(argumentsOf(argc, argv)); // By now, Qt has taken out its own options.

    applyTheme(chosenTheme());
    Workbench bench;
    MainWindow window(bench);
    window.show();
    FileActions& files = window.commands().files;
    QTimer::singleShot(0, &window, [&] {
        if (!files.offerRecovery() && !parser.positionalArguments().isEmpty()) {
            files.open(parser.positionalArguments().front());
        }
    });
    return QApplication::exec();
}
