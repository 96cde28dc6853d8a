#include "app/cli/terminal.h"

#include <atomic>
#include <condition_variable>
#include <csignal>
#include <cstdio>
#include <unistd.h>

namespace unbraid::cli {
namespace {

std::atomic<bool> signalled;

extern "C" void onSignal(int) {
    signalled = true;
}

} // namespace

Terminal::Terminal() : interactive_(isatty(STDERR_FILENO) != 0) {
    for (const int number : {SIGINT, SIGTERM, SIGHUP}) {
        if (std::signal(number, onSignal) == SIG_IGN) { // As under nohup.
            std::signal(number, SIG_IGN);
        }
    }
    std::signal(SIGXFSZ, SIG_IGN); // A file-size limit becomes a failed write, which is cleaned up and reported.

    // A signal handler may not request a stop itself, so a thread passes it on.
    watcher_ = std::jthread([this](const std::stop_token& quit) {
        std::mutex mutex;
        std::condition_variable_any never;
        std::unique_lock lock(mutex);
        while (!quit.stop_requested()) {
            if (never.wait_for(lock, quit, std::chrono::milliseconds(20), [] { return signalled.load(); })) {
                interrupt_.request_stop();
                return;
            }
        }
    });
}

void Terminal::say(const QString& message) {
    clearBar();
    std::fprintf(stderr, "%s\n", qUtf8Printable(message));
}

void Terminal::say(const QStringList& messages) {
    for (const QString& message : messages) {
        say(message);
    }
}

void Terminal::clearBar() {
    if (shownPercent_ >= 0) {
        std::fputs("\r\033[K", stderr);
        shownPercent_ = -1;
    }
}

Task Terminal::task(const QString& label) {
    return Task(interrupt_.get_token(), [this, label](double fraction) { drawBar(label, fraction); });
}

void Terminal::drawBar(const QString& label, double fraction) {
    constexpr int kWidth = 30;
    const int percent = static_cast<int>(100 * fraction);
    if (interactive_ && percent != shownPercent_) {
        shownPercent_ = percent;
        const QString bar = QString(percent * kWidth / 100, '#').leftJustified(kWidth, '.');
        std::fprintf(stderr, "\r\033[K%s [%s] %d%%", qUtf8Printable(label.left(36)), qUtf8Printable(bar), percent);
    }
}

} // namespace unbraid::cli
