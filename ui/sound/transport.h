#pragma once

#include "core/dsp/pitch_line.h"
#include "ui/document/document.h"
#include "ui/sound/sound_system.h"

namespace unbraid {

class PeakLog;

/// Plays the document through its mixer, following its edits, its loop and its pace. Positions are seconds of the song.
class Transport : public QObject {
    Q_OBJECT

public:
    /// Gives any range of a sound at the song's rate. It runs on another thread, so it must own what it reads.
    using Source = SoundSource;

    explicit Transport(Document& document, QObject* parent = nullptr);

    bool playing() const { return playing_; }
    void play();
    /// It also ends an audition or a recording.
    void pause();

    /// What is leaving the speakers now, or where playing will start.
    double position() const { return position_; }
    /// It is ignored while recording, so that a stray click spoils no take.
    void seek(double seconds);

    /// While it is on, the song is heard as it was opened, in place of the mixer.
    bool comparing() const { return comparing_; }
    void setComparing(bool on);

    /// Plays `range` of another sound once, in place of the mixer. The playhead follows it, and then goes back.
    void audition(Source source, SampleRange range);
    bool auditioning() const { return detour_ && !recording(); }

    /// Sounds a note of the song, over whatever is playing.
    void strike(double hertz);

    /// Records while `range` of the mixer plays, which may begin before the song. The playhead then goes to `after`.
    void recordAlong(const std::shared_ptr<Recorder>& recorder, SampleRange range, double after);
    /// Records in silence, for `seconds` at most.
    void recordAlone(const std::shared_ptr<Recorder>& recorder, double seconds);
    bool recording() const { return detour_ && detour_->records; }

    /// The peak of any stem around the playhead, after the mixer, with full scale at 1. It is 0 while paused.
    float level(StemId stem) const;

    /// The pitch of the take that is being sung, from the start of the song. Empty while there is none.
    const PitchLine& sungPitch() const { return sungPitch_; }
    void setSungPitch(PitchLine line);

    SoundSystem& system() { return system_; }

signals:
    void playingChanged(bool playing);
    /// About 30 times a second while playing. The levels change with it.
    void positionChanged(double seconds);
    void comparingChanged(bool on);
    void sungPitchChanged();

private:
    /// Something that is played once, with no regard for the loop.
    struct Detour {
        Source source; ///< The mixer if it is empty.
        SampleRange range;
        double after = 0; ///< Where the playhead goes when it is over.
        bool records = false;
        bool movesPlayhead = true;
        Pace pace;
    };

    SoundCue cueFrom(Samples first) const;
    void start(std::optional<Detour> detour, const std::shared_ptr<Recorder>& recorder = {});
    void refresh();
    void followLoop();
    void followPace();
    void follow(const SoundStatus& status);
    void rest();
    void moveTo(double seconds);
    Samples playhead() const;

    Document& document_;
    SoundSystem system_;
    std::shared_ptr<PeakLog> peaks_;
    std::optional<Detour> detour_;
    AudioPtr struck_; ///< A note that sounds over the song.
    Samples struckAt_ = 0;
    QTimer damper_;
    bool playing_ = false;
    bool comparing_ = false;
    double position_ = 0;
    PitchLine sungPitch_;
};

} // namespace unbraid
