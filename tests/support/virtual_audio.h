#pragma once

#include "core/base/audio.h"

#include <QProcess>
#include <map>

namespace unbraid::test {

/// While it lives, this process's only sound card is a private PulseAudio server: see tools/with-virtual-audio.
class VirtualAudio {
public:
    static constexpr int kRate = 48000;
    /// For waits that only a hang should exhaust.
    static constexpr int kPatience = 60000;

    /// With `loopback`, the microphone hears the speakers.
    explicit VirtualAudio(bool loopback = false);
    ~VirtualAudio();

    /// Sends the server a signal, such as SIGKILL or SIGSTOP.
    void signal(int number) const;

    /// From now on this process finds no sound server, and reaches the same devices as ALSA's default.
    static void leaveOnlyAlsa();

    /// Adds a microphone that hears the speakers. Returns what `unplug` takes.
    QString plugMicrophone(const QString& name, const QString& description) const;
    /// Adds an output that the default microphone hears.
    QString plugOutput(const QString& name, const QString& description) const;
    void unplug(const QString& device) const;
    /// Runs pactl, and returns what it printed.
    QString control(const QStringList& arguments) const;

    /// Starts to tap the speakers, and returns once the tap is running.
    void tapSpeakers();
    /// All that the tap has heard so far, in stereo.
    Audio heard();

    /// Starts playing a file into the microphone, in place of the last.
    void feedMicrophone(const QString& path);

private:
    QProcess script_;
    QProcess tap_;
    QProcess feeder_;
    QByteArray tapped_;
    std::map<QByteArray, QByteArray> formerEnvironment_;
    QString address_; ///< As an option of the server's tools.
    int server_ = 0;
};

/// Where in the first channel of `whole` that of `part` lies, bit for bit.
std::optional<Samples> findExactly(const Audio& whole, const Audio& part);

} // namespace unbraid::test
