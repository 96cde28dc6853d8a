// Usage: bench-window SONG. Works the real main window by mouse, and prints how long the user waits.
#include "core/base/error.h"
#include "core/base/memory.h"
#include "core/project/fitting.h"
#include "core/project/render.h"
#include "ui/style/theme.h"
#include "ui/views/factor_view.h"
#include "ui/views/spectrogram_view.h"
#include "ui/window/main_window.h"

#include <QApplication>
#include <QPushButton>
#include <QTemporaryDir>
#include <QTest>
#include <cstdio>
#include <thread>

namespace unbraid {
namespace {

constexpr int kRepeats = 5;
constexpr TimeRange kInView{100, 120};

/// Runs the event loop until `done`, without sleeping past it.
void spinUntil(const std::function<bool()>& done) {
    QTimer tick;
    tick.start(1);
    while (!done()) {
        QCoreApplication::processEvents(QEventLoop::WaitForMoreEvents);
    }
}

double millisecondsOf(const std::function<void()>& work) {
    QElapsedTimer timer;
    timer.start();
    work();
    return timer.nsecsElapsed() / 1e6;
}

double percentile(std::vector<double> values, double fraction) {
    std::ranges::sort(values);
    return values[std::lround(fraction * (values.size() - 1))];
}

void printRow(const char* measure, double milliseconds, const char* bar) {
    std::printf("| %s | %.*f ms | %s |\n", measure, milliseconds < 100 ? 1 : 0, milliseconds, bar);
    std::fflush(stdout);
}

class Trial {
public:
    Trial() {
        window_.resize(1280, 720);
        window_.show();
        QObject::connect(&document_, &Document::told, [](const QString& text, Severity severity) {
            if (severity == Severity::Failure) {
                std::fprintf(stderr, "%s\n", qUtf8Printable(text));
                std::_Exit(1);
            }
        });
        settle();
    }

    void open(const QString& path) {
        const double opening = millisecondsOf([&] {
            window_.commands().files.open(path);
            spinUntil([&] { return spectrogram_.hasPicture(); });
            drawFrame();
        });
        printRow("First picture after opening", opening, "1000 ms");
        settle();
        const double finding = millisecondsOf([&] {
            window_.commands().hints.findAll->trigger();
            spinUntil([&] { return document_.currentSplit()->draft || document_.currentSplit()->fit; });
            const Project& project = document_.project();
            renderStems(project, project.leaves(), document_.samplesOf({0, 0.25}));
        });
        printRow("Click on Find until the stems play at the playhead", finding, "1000 ms");
        settle();
    }

    void navigate() {
        bench_.viewport.show({kInView, 100, 5000}); // So that a pan moves both axes, and all three plots.
        settle();
        mouse(QTest::MousePress, Qt::MiddleButton, pointAt(0));
        printFrames("Pan frame, 95th percentile",
                    [&](int frame) { mouse(QTest::MouseMove, Qt::NoButton, pointAt(frame)); });
        mouse(QTest::MouseRelease, Qt::MiddleButton, pointAt(0));
        printFrames("Zoom frame, 95th percentile", [&](int frame) {
            QWheelEvent turn(pointAt(0), {}, {}, {0, frame / 30 % 2 == 0 ? -40 : 40}, {}, {}, Qt::NoScrollPhase, false);
            QCoreApplication::sendEvent(&spectrogram_, &turn);
        });
        bench_.viewport.show({kInView});
        bench_.toolbox.pick("tool-brush");
        mouse(QTest::MousePress, Qt::LeftButton, pointAt(0));
        printFrames("Brush frame, 95th percentile",
                    [&](int frame) { mouse(QTest::MouseMove, Qt::NoButton, pointAt(frame)); });
        bench_.toolbox.cancel();
        mouse(QTest::MouseRelease, Qt::LeftButton, pointAt(0));
        settle();
    }

    void paint() {
        std::vector<double> heard;
        std::vector<double> drafted;
        std::vector<double> fitted;
        for (int repeat = 0; repeat < kRepeats; ++repeat) {
            beginStroke(repeat);
            heard.push_back(millisecondsOf([&] {
                mouse(QTest::MouseRelease, Qt::LeftButton, pointAt(10 * repeat + 9));
                renderNextSound();
            }));
            const Split* split = document_.currentSplit();
            drafted.push_back(heard.back() +
                              millisecondsOf([&] { spinUntil([&] { return split->draft || !split->stale; }); }));
            fitted.push_back(drafted.back() + millisecondsOf([&] { spinUntil([&] { return !split->stale; }); }));
            settle();
        }
        printRow("Stroke until its sound is ready for the device", percentile(heard, 0.5), "100 ms");
        printRow("Stroke until the 20 s in view are refitted", percentile(drafted, 0.5), "200 ms");
        printRow("Stroke until the whole song is refitted", percentile(fitted, 0.5), "1500 ms");
        printRow("The slowest stroke, until the view is refitted", percentile(drafted, 1), "");
        printRow("The slowest stroke, until the whole song is", percentile(fitted, 1), "");
    }

    void regroup() {
        auto& activations = *window_.findChild<FactorView*>("activations");
        std::vector<double> heard;
        for (int repeat = 1; repeat <= kRepeats; ++repeat) {
            const QPoint lane = activations.laneOf(bench_.components.rowCount() - 3 * repeat).center().toPoint();
            heard.push_back(millisecondsOf([&] {
                QTest::mouseClick(&activations, Qt::LeftButton, {}, lane);
                renderNextSound();
            }));
            settle();
        }
        printRow("Regrouping until its sound is ready for the device", percentile(heard, 0.5), "100 ms");
    }

    void cancel() {
        auto& button = *window_.findChild<QPushButton*>("cancel");
        std::vector<double> waits;
        std::vector<double> stops;
        for (int repeat = 0; repeat < kRepeats; ++repeat) {
            beginStroke(repeat);
            mouse(QTest::MouseRelease, Qt::LeftButton, pointAt(10 * repeat + 9));
            spinUntil([&] { return document_.jobs().progress().fraction > 0.15 * repeat; });
            waits.push_back(millisecondsOf([&] {
                button.click();
                drawFrame();
            }));
            settle();
            stops.push_back(millisecondsToStopAt(0.15 * repeat));
        }
        printRow("Cancel until the window shows it, slowest", percentile(waits, 1), "100 ms");
        printRow("Cancel until the worker has stopped, slowest", percentile(stops, 1), "");
    }

private:
    void settle() {
        drawFrame();
        spinUntil([&] { return document_.settled(); });
        drawFrame();
    }

    /// A plot is first replotted and then painted, a turn of the event loop each.
    static void drawFrame() {
        QCoreApplication::processEvents();
        QCoreApplication::processEvents();
    }

    /// Along a wavy path that goes back and forth over the spectrogram.
    QPoint pointAt(int step) const {
        const QRect area = spectrogram_.area();
        return area.center() +
               QPoint(0.4 * area.width() * std::sin(step / 40.0), 0.2 * area.height() * std::sin(step / 9.0));
    }

    void mouse(QTest::MouseAction action, Qt::MouseButton button, QPoint pixel) {
        QTest::mouseEvent(action, window_.windowHandle(), button, {}, spectrogram_.mapTo(&window_, pixel));
    }

    void beginStroke(int number) {
        mouse(QTest::MousePress, Qt::LeftButton, pointAt(10 * number));
        for (int step = 1; step < 10; ++step) {
            mouse(QTest::MouseMove, Qt::NoButton, pointAt(10 * number + step));
        }
    }

    double millisecondsToStopAt(double fraction) const {
        std::atomic<double> done = 0;
        std::jthread worker([&](const std::stop_token& stop) {
            try {
                fitSplit(document_.project(), kSongStem, Task(stop, [&](double now) { done = now; }));
            } catch (const Cancelled&) {
                done = 1;
            }
        });
        spinUntil([&] { return done > fraction; });
        return millisecondsOf([&] { worker = {}; });
    }

    /// What the player renders before it switches to an edit.
    void renderNextSound() const {
        const Project& project = document_.project();
        renderStems(project, project.leaves(), document_.samplesOf({kInView.begin + 10, kInView.begin + 10.25}));
    }

    /// An input sixty times a second. A frame counts all that the window does until the next one.
    void printFrames(const char* measure, const std::function<void(int)>& input) {
        std::vector<double> frames;
        for (int frame = 0; frame < 240; ++frame) {
            frames.push_back(millisecondsOf([&] {
                input(frame);
                drawFrame();
            }));
            QThread::usleep(std::lround(1000 * std::max(0.0, 1000 / 60.0 - frames.back())));
        }
        printRow(measure, percentile(frames, 0.95), "16 ms");
    }

    Workbench bench_;
    MainWindow window_{bench_};
    Document& document_ = bench_.document;
    SpectrogramView& spectrogram_ = *window_.findChild<SpectrogramView*>();
};

} // namespace
} // namespace unbraid

int main(int argc, char** argv) {
    if (argc != 2) {
        std::fputs("Usage: bench-window SONG, of more than two minutes\n", stderr);
        return 2;
    }
    unbraid::keepFreedMemory();
    const QTemporaryDir home; // It leaves the settings and autosaves of whoever runs it alone.
    for (const char* folder : {"XDG_CONFIG_HOME", "XDG_DATA_HOME"}) {
        qputenv(folder, home.path().toUtf8());
    }
    qputenv("QT_QPA_PLATFORM", qEnvironmentVariable("QT_QPA_PLATFORM", "offscreen").toUtf8());
    const QApplication application(argc, argv);
    unbraid::applyTheme(unbraid::Theme::Dark);

    std::puts("| In the window | Time | Bar |\n|---|---|---|");
    unbraid::Trial trial;
    trial.open(QApplication::arguments().at(1));
    trial.navigate();
    trial.paint();
    trial.regroup();
    trial.cancel();
}
