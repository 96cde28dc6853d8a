#pragma once

#include "core/base/task.h"

#include <QStringList>
#include <thread>

namespace unbraid::cli {

/// Messages and the progress bar on stderr, and Ctrl+C as a request to stop. Make only one.
class Terminal {
public:
    Terminal();

    /// Prints a line, in place of the bar if one is showing.
    void say(const QString& message);
    void say(const QStringList& messages);
    void clearBar();

    /// A task that Ctrl+C cancels, and whose progress shows if stderr is a terminal.
    Task task(const QString& label);

private:
    void drawBar(const QString& label, double fraction);

    bool interactive_;
    int shownPercent_ = -1;
    std::stop_source interrupt_;
    std::jthread watcher_;
};

} // namespace unbraid::cli
