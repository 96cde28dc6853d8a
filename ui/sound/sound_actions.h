#pragma once

#include "ui/sound/studio.h"

class QAction;
class QWidget;

namespace unbraid {

/// The commands and widgets for playing and recording. The actions come with text, tooltip and key, and keep their
/// own state. The window gives them icons and places.
class SoundActions : public QObject {
    Q_OBJECT

public:
    /// The document and the transport must outlive it. Its dialogs open over `window`.
    SoundActions(Document& document, Transport& transport, QWidget* window);

    /// These four are checked while they are under way. Triggering one again ends it.
    QAction* playAction() const { return play_; }
    QAction* loopAction() const { return loop_; }
    QAction* singAlongAction() const { return singAlong_; }
    QAction* recordExampleAction() const { return recordExample_; }

    QAction* rewindAction() const { return rewind_; }
    QAction* devicesAction() const { return devices_; }

    /// Lists the takes, with all that can be done to one. For a dock or a tab, 220 pixels wide or more.
    QWidget* createTakesPanel(QWidget* parent);
    /// A strip with the count-in, the microphone's level and a way to stop. It shows itself only while recording.
    /// It belongs above the spectrogram, at full width.
    QWidget* createRecordingBar(QWidget* parent);

    Studio& studio() { return studio_; }

private:
    void toggleLoop(bool on);
    void updateActions();

    Document& document_;
    Transport& transport_;
    Studio studio_;
    QAction* play_;
    QAction* loop_;
    QAction* singAlong_;
    QAction* recordExample_;
    QAction* rewind_;
    QAction* devices_;
};

} // namespace unbraid
