#pragma once

#include "core/dsp/pitch_line.h"
#include "ui/document/document.h"

namespace unbraid {

/// Plays the document through its mixer, following its edits and its loop. Positions are seconds of the song.
class Transport : public QObject {
    Q_OBJECT

public:
    /// Gives any range of a sound at the song's rate. It runs on another thread, so it must own what it reads.
    using Source = std::function<Audio(SampleRange)>;

    explicit Transport(Document& document, QObject* parent = nullptr);

    bool playing() const { return playing_; }
    void play();
    void pause();

    /// What is leaving the speakers now, or where playing will start.
    double position() const { return position_; }
    void seek(double seconds);

    /// While it is on, the song is heard as it was opened, in place of the mixer.
    bool comparing() const { return comparing_; }
    void setComparing(bool on);

    /// Plays `range` of another sound once, in place of the mixer. The playhead follows it.
    void audition(Source source, SampleRange range);

    /// The peak of any stem around the playhead, after the mixer, with full scale at 1. It is 0 while paused.
    float level(StemId stem) const;

    /// The pitch of the take that is being sung, from the start of the song. Empty while there is none.
    const PitchLine& sungPitch() const { return sungPitch_; }

signals:
    void playingChanged(bool playing);
    /// About 30 times a second while playing. The levels change with it.
    void positionChanged(double seconds);
    void comparingChanged(bool on);
    void sungPitchChanged();

private:
    Document& document_;
    bool playing_ = false;
    bool comparing_ = false;
    double position_ = 0;
    PitchLine sungPitch_;
};

} // namespace unbraid
