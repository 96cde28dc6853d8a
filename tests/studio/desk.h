// What the tests of playing, recording, saving and exporting work with.
#pragma once

#include "tests/support/disk.h"
#include "tests/support/registry.h"
#include "tests/support/signals.h"
#include "tests/support/virtual_audio.h"
#include "ui/window/main_window.h"

#include <QTest>

#define AWAIT(condition) QVERIFY(QTest::qWaitFor([&] { return static_cast<bool>(condition); }, VirtualAudio::kPatience))

namespace unbraid::test {

/// The real window, and short names for the parts behind it.
struct Desk {
    explicit Desk(const Project& project = {});

    /// Makes an edit that needs no fit.
    void rename(const QString& stem, const QString& name);
    StemId idOf(const QString& stem) const;
    /// Whether all fits, saves and autosaves came to an end.
    [[nodiscard]] bool settle();

    QString told; ///< All that the user was told, a line each.
    Workbench bench;
    MainWindow window{bench};
    Document& document = bench.document;
    Transport& transport = bench.transport;
    SoundActions& sound = window.commands().sound;
    FileActions& files = window.commands().files;
};

/// A low note in stereo noise at the virtual sound card's rate, painted into the stems "Low" and "Rest", and fitted.
Project paintedProject(double seconds = 1);

/// The child of `parent` that a screen reader calls `name`.
template <class Widget>
Widget& control(const QWidget& parent, const QString& name) {
    for (Widget* child : parent.findChildren<Widget*>()) {
        if (child->accessibleName() == name) {
            return *child;
        }
    }
    qFatal("There is no control called “%s”.", qUtf8Printable(name));
}

/// While it lives, it presses the given buttons in the message boxes that open, one in each.
class Answers {
public:
    explicit Answers(QStringList buttons);

    /// The text of each box that was answered.
    const QStringList& asked() const { return asked_; }

private:
    void answer();

    QStringList buttons_;
    QStringList asked_;
    QTimer timer_;
};

} // namespace unbraid::test
