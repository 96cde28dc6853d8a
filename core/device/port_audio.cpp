#include "core/device/port_audio.h"

#include "core/base/error.h"
#include "core/base/text.h"

#include <dlfcn.h>

namespace unbraid {
namespace {

/// ALSA and JACK print a hundred lines while PortAudio probes them. They are looked up at run time because only
/// some builds of PortAudio use them.
void silenceBackEnds() {
    using AlsaHandler = void (*)(const char*, int, const char*, int, const char*, ...);
    using JackHandler = void (*)(const char*);
    struct Quiet {
        static void alsa(const char*, int, const char*, int, const char*, ...) {}
        static void jack(const char*) {}
    };
    if (void* set = dlsym(RTLD_DEFAULT, "snd_lib_error_set_handler")) {
        reinterpret_cast<int (*)(AlsaHandler)>(set)(Quiet::alsa);
    }
    for (const char* name : {"jack_set_error_function", "jack_set_info_function"}) {
        if (void* set = dlsym(RTLD_DEFAULT, name)) {
            reinterpret_cast<void (*)(JackHandler)>(set)(Quiet::jack);
        }
    }
}

/// Without the "(hw:1,0)" that ALSA appends, which changes with the order of plugging in.
QString stableName(const PaDeviceInfo& info, const QStringList& taken) {
    const QString full = QString::fromUtf8(info.name);
    const QString brief = full.section(" (hw:", 0, 0);
    return taken.contains(brief) ? full : brief;
}

PaDeviceIndex chosen(const std::vector<PaDeviceIndex>& all, qsizetype named, PaDeviceIndex usual) {
    return named >= 0 ? all[named] : usual != paNoDevice ? usual : all.front();
}

} // namespace

PortAudio::PortAudio() {
    const auto held = lock();
    silenceBackEnds();
    if (const PaError error = Pa_Initialize(); error != paNoError) {
        throw Error(Core::tr("The sound system did not start: %1.").arg(Pa_GetErrorText(error)));
    }
    for (PaDeviceIndex index = 0; index < Pa_GetDeviceCount(); ++index) {
        const PaDeviceInfo& info = *Pa_GetDeviceInfo(index);
        if (info.maxOutputChannels > 0) {
            devices_.outputs << stableName(info, devices_.outputs);
            outputs_.push_back(index);
        }
        if (info.maxInputChannels > 0) {
            devices_.inputs << stableName(info, devices_.inputs);
            inputs_.push_back(index);
        }
    }
}

PortAudio::~PortAudio() {
    const auto held = lock();
    Pa_Terminate();
}

PaStreamParameters PortAudio::output(const DeviceChoice& choice) const {
    if (outputs_.empty()) {
        throw Error(Core::tr("No speakers or headphones were found, so nothing can be played."));
    }
    const PaDeviceIndex index = chosen(outputs_, devices_.outputs.indexOf(choice.output), Pa_GetDefaultOutputDevice());
    return {index, std::min(2, Pa_GetDeviceInfo(index)->maxOutputChannels), paFloat32, choice.bufferSeconds, nullptr};
}

PaStreamParameters PortAudio::input(const DeviceChoice& choice) const {
    if (inputs_.empty()) {
        throw Error(Core::tr("No microphone was found, so nothing can be recorded."));
    }
    const PaDeviceIndex index = chosen(inputs_, devices_.inputs.indexOf(choice.input), Pa_GetDefaultInputDevice());
    return {index, std::min(2, Pa_GetDeviceInfo(index)->maxInputChannels), paFloat32, choice.bufferSeconds, nullptr};
}

std::unique_lock<std::mutex> PortAudio::lock() {
    static std::mutex mutex;
    return std::unique_lock(mutex);
}

} // namespace unbraid
