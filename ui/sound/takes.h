// Takes and examples: the hints that are recordings. A take has a place in the song, and an example has none.
#pragma once

#include "core/device/tape.h"
#include "core/dsp/pace.h"
#include "core/project/project.h"

#include <QCoreApplication>

namespace unbraid {

/// In seconds. Less than this is not kept.
inline constexpr double kShortestRecording = 0.25;

/// A guide or an example, as the window shows either.
struct Recorded {
    Q_DECLARE_TR_FUNCTIONS(Recorded)

public:
    StemId stem = 0;
    QString name;
    AudioPtr audio;
    std::optional<double> start; ///< None for an example.
    Reach reach = Reach::Usual;
    double slack = 0;

    Guide guide() const { return {stem, name, audio, start.value_or(0), reach, slack}; }
    bool operator==(const Recorded&) const = default;
};

/// Split by split, the takes in their order and then the examples.
std::vector<Recorded> recordingsOf(const Project& project);

/// How the last fit laid a take on the song, or null.
const GuideMatch* matchOfTake(const Project& project, const Recorded& take);

/// Where a take was found to begin, or else where it was put.
double startInSong(const Project& project, const Recorded& take);

/// Puts `changed` in the place of `old`, or removes that if there is none. It stays in its split, and of its kind.
void replaceRecording(Project& project, const Recorded& old, const std::optional<Recorded>& changed);

/// What a recording is made for. It is the label of its tape, so that it outlives a crash.
struct TakePlan {
    StemId source = kSongStem;     ///< The stem whose split it goes to.
    std::optional<StemId> stem;    ///< None if it is to have a new one.
    std::optional<TimeRange> when; ///< What to keep of it. None for an example.
    Reach reach = Reach::Usual;
    Pace pace; ///< At which the song was played.

    /// `when`, in the seconds of the tape.
    TimeRange whenOnTape() const;
    QJsonObject label() const;
    static TakePlan ofLabel(const QJsonObject& label);
};

/// The part of a tape that its plan asks for, without the count-in.
Taped wantedPart(const Taped& taped);

/// Whether an undamaged tape was stopped before there was anything to keep, as in its count-in.
bool endedBeforeItBegan(const Taped& taped);

/// Adds a tape's sound to the stem of its plan or, if there is no such stem, to a new one. Returns which.
/// What was sung at another pace is brought back to the song's.
StemId addRecording(Project& project, Taped taped);

} // namespace unbraid
