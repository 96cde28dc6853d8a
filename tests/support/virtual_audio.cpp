#include "tests/support/virtual_audio.h"

#include <QTest>
#include <csignal>

namespace unbraid::test {
namespace {

QString describedAs(const QString& description) {
    return QStringLiteral(R"('device.description="%1"')").arg(description);
}

} // namespace

VirtualAudio::VirtualAudio(bool loopback) {
    // The command prints its environment, then waits for its input to close, as it also does if this process dies.
    const QStringList command = {"sh", "-c", "env | grep -E '^(PULSE|ALSA|JACK|VIRTUAL_AUDIO)_'; echo; cat"};
    script_.start(UNBRAID_SOURCE_DIR "/tools/with-virtual-audio",
                  loopback ? QStringList("--loopback") + command : command);
    QByteArray printed;
    while (!printed.endsWith("\n\n") && script_.waitForReadyRead(kPatience)) {
        printed += script_.readAll();
    }
    if (!printed.endsWith("\n\n")) {
        qFatal("The virtual sound card did not start: %s", script_.readAllStandardError().constData());
    }
    for (const QByteArray& line : printed.trimmed().split('\n')) {
        const QByteArray name = line.left(line.indexOf('='));
        formerEnvironment_[name] = qgetenv(name);
        qputenv(name, line.mid(name.size() + 1));
    }
    server_ = qEnvironmentVariableIntValue("VIRTUAL_AUDIO_PID");
    address_ = "--server=" + qEnvironmentVariable("PULSE_SERVER");
}

VirtualAudio::~VirtualAudio() {
    for (QProcess* client : {&tap_, &feeder_}) {
        client->kill();
        client->waitForFinished();
    }
    // Before ALSA's configuration is removed: a sound thread that finds none would abort inside PortAudio.
    for (const auto& [name, value] : formerEnvironment_) {
        value.isNull() ? qunsetenv(name) : qputenv(name, value);
    }
    script_.closeWriteChannel();
    script_.waitForFinished(kPatience);
}

void VirtualAudio::signal(int number) const {
    QVERIFY(server_ > 0 && kill(server_, number) == 0);
}

void VirtualAudio::leaveOnlyAlsa() {
    qputenv("PULSE_SERVER", qgetenv("PULSE_SERVER") + "-absent");
}

QString VirtualAudio::plugMicrophone(const QString& name, const QString& description) const {
    return control({"load-module", "module-remap-source", "master=speakers.monitor", "source_name=" + name,
                    "source_properties=" + describedAs(description)});
}

QString VirtualAudio::plugOutput(const QString& name, const QString& description) const {
    return control({"load-module", "module-remap-sink", "master=microphone", "sink_name=" + name,
                    "sink_properties=" + describedAs(description)});
}

void VirtualAudio::unplug(const QString& device) const {
    control({"unload-module", device});
}

QString VirtualAudio::control(const QStringList& arguments) const {
    QProcess pactl;
    pactl.start("pactl", QStringList(address_) + arguments);
    if (!pactl.waitForFinished(kPatience) || pactl.exitCode() != 0) {
        qFatal("pactl failed: %s", pactl.readAllStandardError().constData());
    }
    return QString::fromUtf8(pactl.readAll()).trimmed();
}

void VirtualAudio::tapSpeakers() {
    tap_.start("parec",
               {address_, "-d", "speakers.monitor", "--format=float32le", "--rate=48000", "--latency-msec=100"});
    QVERIFY(tap_.waitForReadyRead(kPatience));
}

Audio VirtualAudio::heard() {
    tapped_ += tap_.readAll();
    Audio audio(kRate, 2, tapped_.size() / (2 * sizeof(float)));
    const auto* interleaved = reinterpret_cast<const float*>(tapped_.constData());
    for (int c = 0; c < 2; ++c) {
        float* out = audio.channel(c).data();
        for (Samples n = 0, length = audio.length(); n < length; ++n) {
            out[n] = interleaved[2 * n + c];
        }
    }
    return audio;
}

void VirtualAudio::feedMicrophone(const QString& path) {
    feeder_.kill();
    feeder_.waitForFinished(kPatience);
    feeder_.start("paplay", {address_, "-d", "microphone", path});
    QVERIFY(feeder_.waitForStarted(kPatience));
}

std::optional<Samples> findExactly(const Audio& whole, const Audio& part) {
    if (part.length() == 0 || whole.length() < part.length()) {
        return std::nullopt;
    }
    const std::span<const float> all = whole.channel(0);
    const std::span<const float> wanted = part.channel(0);
    // Its highest sample is tried first, because silence at its start would match almost anywhere.
    const Samples highest = std::ranges::max_element(wanted) - wanted.begin();
    for (Samples at = 0, last = whole.length() - part.length(); at <= last; ++at) {
        if (all[at + highest] == wanted[highest] && std::ranges::equal(all.subspan(at, wanted.size()), wanted)) {
            return at;
        }
    }
    return std::nullopt;
}

} // namespace unbraid::test
