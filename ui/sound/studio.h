#pragma once

#include "ui/sound/pitch_trail.h"
#include "ui/sound/takes.h"

namespace unbraid {

/// Records takes and examples into the document. Each goes to the current stem, or to a new one if that is a rest.
class Studio : public QObject {
    Q_OBJECT

public:
    static constexpr int kLongestCountIn = 10;

    /// Both must outlive it.
    Studio(Document& document, Transport& transport);

    /// Over the selection or, if there is none, from the playhead on.
    void singAlong();
    void recordExample();
    /// The recording is added a moment later, once the device has handed over the last of it.
    void stop();
    /// Stops, and adds at once what has come in.
    void finish();

    /// Of the recording that is under way, if there is one.
    const std::optional<TakePlan>& plan() const { return plan_; }
    /// The seconds since the count-in ended. They are negative while it lasts.
    double elapsed() const { return elapsed_; }

    /// How many seconds are played before a take begins. It is remembered.
    static int countIn();
    static void setCountIn(int seconds);

    /// Where recordings are written as they come in. Whoever owns the folder removes them.
    void setTapeFolder(const QString& folder) { tapeFolder_ = folder; }
    /// The file of the recording that is under way, or an empty string.
    QString tapePath() const { return plan_ ? tapePath_ : QString(); }

signals:
    /// A recording has begun or is over.
    void planChanged();
    /// About 30 times a second while recording, with the microphone's peak since the last time.
    void progressed(float peak);

private:
    void begin(std::optional<TimeRange> when);
    void follow(const SoundStatus& status);
    void keep(const QString& fault);
    void forget();

    Document& document_;
    Transport& transport_;
    PitchTrail trail_;
    QString tapeFolder_;
    QString tapePath_;
    std::optional<TakePlan> plan_;
    std::shared_ptr<Tape> tape_;
    double elapsed_ = 0;
};

} // namespace unbraid
