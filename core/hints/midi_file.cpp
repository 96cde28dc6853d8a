#include "core/hints/midi_file.h"

#include "core/base/error.h"
#include "core/base/paths.h"
#include "core/base/text.h"
#include "core/hints/midi_events.h"
#include "core/hints/paint_file.h"
#include "core/hints/small_file.h"

#include <QFile>
#include <QFileInfo>
#include <algorithm>
#include <array>
#include <cmath>
#include <set>

namespace unbraid {
namespace {

constexpr int kDrumChannel = 9;
constexpr double kLongestScoreSeconds = 6 * 3600;
constexpr std::size_t kMostParts = 64;
constexpr std::size_t kMostNotes = 150'000; // Of one part, so that a project can hold it.
constexpr double kShortestNote = 0.05;      // Drum notes often have no length.
constexpr double kLongestHeld = 6;          // Seconds after which a note under the pedal has died away.

/// Turns the presses and releases of one channel of one track into notes.
class Keyboard {
public:
    void play(const MidiEvent& event) {
        if (event.kind == MidiEvent::Kind::Pedal) {
            pedal_ = event.value > 0;
            for (int key = 0; key < kMidiKeys && !pedal_; ++key) {
                if (presses_.at(key) == 0) {
                    stop(key, event.seconds);
                }
            }
        } else if (event.kind == MidiEvent::Kind::Press) {
            stop(event.value, event.seconds);
            ++presses_.at(event.value);
            sounding_[event.value] = {event.seconds, event.seconds, static_cast<float>(event.value)};
        } else if (int& presses = presses_.at(event.value); presses > 1) {
            --presses;
        } else if (std::exchange(presses, 0) == 1) {
            sounding_[event.value].end = event.seconds;
            if (!pedal_) {
                stop(event.value, event.seconds);
            }
        }
    }

    std::vector<Note> finish(double seconds) {
        for (int key = 0; key < kMidiKeys; ++key) {
            stop(key, seconds);
        }
        return std::move(notes_);
    }

private:
    static constexpr int kMidiKeys = 128;

    void stop(int key, double seconds) {
        if (const auto held = sounding_.extract(key)) {
            const Note& note = held.mapped();
            const double end = presses_.at(key) > 0 ? seconds : std::min(seconds, note.end + kLongestHeld);
            notes_.push_back({note.begin, std::max(end, note.begin + kShortestNote), note.key});
        }
    }

    std::array<int, kMidiKeys> presses_{};
    std::map<int, Note> sounding_; ///< Each `end` is when the key was let go.
    std::vector<Note> notes_;
    bool pedal_ = false;
};

/// The notes by track and channel.
std::map<std::pair<int, int>, std::vector<Note>> notesOf(const std::vector<MidiEvent>& events) {
    std::map<std::pair<int, int>, Keyboard> keyboards;
    for (const MidiEvent& event : events) {
        if (event.kind == MidiEvent::Kind::Press) {
            keyboards.try_emplace({event.track, event.channel});
        }
    }
    if (keyboards.size() > 16 * kMostParts) {
        throw Error(Core::tr("it has more than %1 parts").arg(kMostParts));
    }
    for (const MidiEvent& event : events) {
        // A piano's two hands are often two tracks of one channel, with the pedal in either.
        for (auto& [place, keyboard] : keyboards) {
            if (place.second == event.channel && (place.first == event.track || event.kind == MidiEvent::Kind::Pedal)) {
                keyboard.play(event);
            }
        }
    }
    std::map<std::pair<int, int>, std::vector<Note>> notes;
    for (auto& [place, keyboard] : keyboards) {
        notes[place] = keyboard.finish(events.back().seconds);
    }
    return notes;
}

std::vector<ScorePart> partsOf(const MidiEvents& file, const QString& name) {
    const auto played = notesOf(file.events);
    if (played.empty()) {
        throw Error(Core::tr("it has no notes"));
    }
    if (file.events.back().seconds > kLongestScoreSeconds) {
        throw Error(Core::tr("it lasts more than %1 hours").arg(kLongestScoreSeconds / 3600));
    }
    const bool oneTrack = played.begin()->first.first == played.rbegin()->first.first;
    std::map<std::pair<int, int>, ScorePart> byPlace;
    for (const auto& [place, notes] : played) {
        const auto [track, channel] = place;
        ScorePart& part = byPlace[{track, oneTrack || channel == kDrumChannel ? channel : 0}];
        part.drums = channel == kDrumChannel;
        part.track = oneTrack && played.size() > 1 ? QString() : file.trackNames.value(track);
        std::ranges::copy(notes, std::back_inserter(part.notes));
    }
    std::vector<ScorePart> parts;
    QStringList taken{kRestName};
    for (auto& [place, part] : byPlace) {
        const QString number = QString::number(parts.size() + 1);
        part.name = name;
        if (part.track.isEmpty()) {
            part.track = part.drums ? "drums" : "track " + number;
        }
        while (taken.contains(part.track, Qt::CaseInsensitive)) {
            part.track += u' ' + number;
        }
        taken << part.track;
        if (part.notes.size() > kMostNotes || parts.size() == kMostParts) {
            throw Error(parts.size() == kMostParts ? Core::tr("it has more than %1 parts").arg(kMostParts)
                                                   : Core::tr("a part has more than %1 notes").arg(kMostNotes));
        }
        std::ranges::stable_sort(part.notes, {}, &Note::begin);
        parts.push_back(std::move(part));
    }
    return parts;
}

qsizetype partCalled(const std::vector<ScorePart>& parts, const QString& wanted) {
    if (const qsizetype number = wanted.toInt(); number >= 1 && number <= std::ssize(parts)) {
        return number - 1;
    }
    QStringList choices;
    for (const ScorePart& part : parts) {
        if (part.track.compare(wanted.simplified(), Qt::CaseInsensitive) == 0) {
            return choices.size();
        }
        choices << QString("%1 (%2)").arg(choices.size() + 1).arg(part.track);
    }
    throw Error(
        Core::tr("“%1” has no track “%2”. Its tracks are %3.").arg(parts.front().name, wanted, choices.join(", ")));
}

} // namespace

std::vector<ScorePart> parseScore(const QByteArray& bytes, const QString& name) {
    try {
        return partsOf(parseMidi(bytes), name);
    } catch (const Error& cause) {
        throw Error(Core::tr("Cannot use the MIDI file “%1”: %2.").arg(name, cause.what()));
    }
}

std::vector<ScorePart> readScoreFile(const QString& path) {
    constexpr qint64 kLargest = 8 << 20;
    return parseScore(readSmallFile(path, kLargest), path);
}

bool isScoreFile(const QString& path) {
    QFile file;
    return QStringList{"mid", "midi", "kar", "rmi"}.contains(QFileInfo(path).suffix().toLower()) ||
           (typeAt(path) == std::filesystem::file_type::regular && openToRead(file, path) && file.read(4) == "MThd");
}

QStringList stemsOfParts(const std::vector<ScorePart>& parts, const std::vector<std::pair<QString, QString>>& chosen) {
    QStringList stems;
    for (const ScorePart& part : parts) {
        stems << (chosen.empty() ? part.track : kRestName);
    }
    for (const auto& [stem, track] : chosen) {
        QString& own = stems[partCalled(parts, track)];
        if (own != kRestName && own.compare(stem, Qt::CaseInsensitive) != 0) {
            throw Error(Core::tr("The track “%1” cannot go to both “%2” and “%3”.").arg(track, own, stem));
        }
        own = stem;
    }
    return stems;
}

QByteArray serializeNotes(const std::vector<Note>& notes, const QString& track) {
    std::vector<MidiEvent> events;
    for (const Note& note : notes) {
        const int key = std::clamp(static_cast<int>(std::lround(note.key)), 0, 127);
        events.push_back({.seconds = note.begin, .kind = MidiEvent::Kind::Press, .value = key});
        events.push_back({.seconds = note.end, .kind = MidiEvent::Kind::Release, .value = key});
    }
    std::ranges::stable_sort(events, {}, &MidiEvent::seconds);
    return serializeMidi(events, track);
}

} // namespace unbraid
