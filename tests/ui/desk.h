#pragma once

#include "ui/views/song_plot.h"
#include "ui/window/main_window.h"

#include <QTemporaryDir>
#include <QTest>

namespace unbraid::test {

/// The real main window on a screen of 1280 by 720, with the hands of a user.
struct Desk {
    Desk();
    /// With a song open.
    explicit Desk(const Audio& song);

    QTemporaryDir folder;
    Workbench bench;
    MainWindow window{bench};
    Document& document = bench.document;
    QStringList complaints; ///< The warnings and failures that the user was told of.

    const Project& project() const { return bench.document.project(); }
    /// The stem of that name. It throws if there is none, as do the next two.
    const Stem& stem(const QString& name) const;
    Audio soundOf(const QString& name) const;

    template <class Part>
    Part& part(const QString& name = {}) const {
        auto* found = window.findChild<Part*>(name);
        return found ? *found : throw std::out_of_range("the window has no " + name.toStdString());
    }

    /// Waits until no work is left.
    void settle() const;
    void trigger(const QString& action) const;
    /// Triggers an action, and answers its file dialog.
    void triggerWithFiles(const QString& action, const QStringList& paths) const;
    /// Drops files on the window, and waits for all that follows.
    void drop(const QStringList& paths);
    void press(const QKeySequence& keys);
    /// Writes a WAV file into the folder.
    QString write(const QString& name, const Audio& audio) const;
    /// Drags over the spectrogram, through some points of the song.
    void draw(const std::vector<PaintPoint>& path, Qt::KeyboardModifiers modifiers = {}) const;
    /// Picks from a combo box by an item's data.
    void choose(const QString& box, const QVariant& data) const;
};

/// Presses at the first pixel, moves through the others in small steps, and lets go.
void dragOver(QWidget& widget, const QPolygonF& pixels, Qt::MouseButton button = Qt::LeftButton,
              Qt::KeyboardModifiers modifiers = {});

/// Calls `answer` on the next modal dialog, once it is open.
void onNextDialog(const std::function<void(QDialog&)>& answer);

/// The amplitude of a frequency in a stretch of the first channel.
double amplitudeAt(const Audio& audio, double hertz, TimeRange when);

/// Whether the stems that are not split again add up to the song.
bool stemsAddUp(const Project& project);

/// Sines of amplitude 0.2 at 200 Hz and at 3100 Hz, for four seconds.
Audio twoTones();

} // namespace unbraid::test
