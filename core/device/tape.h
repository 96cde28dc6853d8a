#pragma once

#include "core/device/recorder.h"

#include <QFile>
#include <QJsonObject>
#include <mutex>

namespace unbraid {

/// What a tape holds.
struct Taped {
    Audio audio;      ///< Mono. Its rate is 0 if nothing has come in.
    double start = 0; ///< Where in the song its first sample lies, in seconds as they were played.
    QJsonObject label;
    bool garbled = false; ///< Whether stretches of its file were not sound, and are silence now.
};

/// Keeps a take in memory and, as it comes in, in a WAV file that is whole at every moment. If the file cannot be
/// written, the take goes on in memory alone. Any thread may use it.
class Tape : public Recorder {
public:
    /// The label says what the take is for. It is stored in the file, for `readTape`. With no path there is no file.
    Tape(const QString& path, QJsonObject label);

    void write(std::span<const float> mono, const TakeFacts& facts) override;
    /// The file follows with the next `write`.
    void move(Samples first, Samples by) override;

    /// All that has come in, or only the last `seconds` of it.
    Taped contents(double seconds = std::numeric_limits<double>::infinity()) const;
    TakeFacts facts() const;
    /// Why the file is incomplete. Empty if it is not.
    QString failure() const;

private:
    bool store();

    const QJsonObject label_;
    QFile file_;         ///< Only `write` touches it, outside the lock, so that a slow disk holds up no reader.
    Samples stored_ = 0; ///< How far the file is right.

    mutable std::mutex mutex_; ///< Guards all below. The one thread that records may read them without it.
    std::vector<float> samples_;
    TakeFacts facts_;
    QString failure_;
};

/// Reads a tape's file, however it was cut off. Throws Error if its header is not whole.
Taped readTape(const QString& path);

} // namespace unbraid
