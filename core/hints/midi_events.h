// The bytes of a Standard MIDI file, which PortSMF reads, as the events that bear on its notes.
#pragma once

#include <QStringList>
#include <vector>

namespace unbraid {

struct MidiEvent {
    enum class Kind { Press, Release, Pedal };

    double seconds = 0;
    int track = 0;
    int channel = 0;
    Kind kind = Kind::Press;
    int value = 0; ///< The key, or 1 if the pedal goes down.
};

struct MidiEvents {
    std::vector<MidiEvent> events; ///< In the order of time.
    QStringList trackNames;
};

/// Throws Error with the cause, as the end of a sentence.
MidiEvents parseMidi(const QByteArray& bytes);

/// Presses and releases, as a file of format 0 at 120 beats a minute.
QByteArray serializeMidi(const std::vector<MidiEvent>& events, const QString& track);

} // namespace unbraid
