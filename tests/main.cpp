// Usage: test-FOLDER [NAME [Qt Test options]]. Runs the test class of NAME_test.cpp, or all of the folder's.
#include "tests/support/registry.h"

#include <QTemporaryDir>
#include <QTest>

#ifdef QT_WIDGETS_LIB
#include <QApplication>
using Application = QApplication;
#else
using Application = QCoreApplication;
#endif

int main(int argc, char** argv) {
    // No test may need a display, or touch the settings and autosaves of whoever runs it.
    const QTemporaryDir home;
    qputenv("QT_QPA_PLATFORM", qEnvironmentVariable("UNBRAID_TEST_PLATFORM", "offscreen").toUtf8());
    for (const char* folder : {"XDG_CONFIG_HOME", "XDG_DATA_HOME", "XDG_CACHE_HOME"}) {
        qputenv(folder, home.filePath(folder).toUtf8());
    }
    // Nor their sound card: a test that needs one makes a VirtualAudio.
    qputenv("ALSA_CONFIG_PATH", UNBRAID_SOURCE_DIR "/tests/support/no-sound-card.conf");
    qputenv("PULSE_SERVER", "unix:" + home.filePath("no-server").toUtf8());
    qputenv("JACK_DEFAULT_SERVER", "none");
    qputenv("LANGUAGE", "en"); // The programs that tests start speak English anywhere.
    const Application application(argc, argv);

    QStringList arguments = Application::arguments();
    const QString wanted = arguments.size() > 1 ? arguments.takeAt(1) : QString();
    int ran = 0;
    int failed = 0;
    for (const auto& [name, make] : unbraid::test::registry()) {
        if (wanted.isEmpty() || wanted == name) {
            failed += QTest::qExec(make().get(), arguments);
            ++ran;
        }
    }
    if (ran == 0) {
        qCritical() << "No test is named" << wanted;
    }
    return ran > 0 && failed == 0 ? 0 : 1;
}
