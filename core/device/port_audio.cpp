#include "core/device/port_audio.h"

#include "core/base/error.h"
#include "core/base/text.h"
#include "core/device/port_audio_stream.h"

#ifdef Q_OS_LINUX
#include <dlfcn.h>
#endif

namespace unbraid {
namespace {

/// ALSA and JACK print a hundred lines while PortAudio probes them. They are looked up at run time because only
/// some builds of PortAudio use them.
void silenceBackEnds() {
#ifdef Q_OS_LINUX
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
#endif
}

void enlist(PaDeviceIndex index, std::vector<PortAudio::Entry>& entries) {
    const PaDeviceInfo& info = *Pa_GetDeviceInfo(index);
    const QString full = QString::fromUtf8(info.name);
    // The "(hw:1,0)" that ALSA appends to a card's name changes with the order of plugging in.
    const QString brief = full.section(" (hw:", 0, 0);
    const bool taken = std::ranges::count(entries, brief, &PortAudio::Entry::name) > 0;
    entries.push_back({taken ? full : brief, index, brief == full && Pa_GetHostApiInfo(info.hostApi)->type == paALSA});
}

} // namespace

PortAudio::PortAudio() {
    const auto held = lockPortAudio();
    silenceBackEnds();
    if (const PaError error = Pa_Initialize(); error != paNoError) {
        throw Error(Core::tr("The sound system did not start: %1.").arg(Pa_GetErrorText(error)));
    }
    for (PaDeviceIndex index = 0; index < Pa_GetDeviceCount(); ++index) {
        if (Pa_GetDeviceInfo(index)->maxOutputChannels > 0) {
            enlist(index, outputs_);
        }
        if (Pa_GetDeviceInfo(index)->maxInputChannels > 0) {
            enlist(index, inputs_);
        }
    }
}

PortAudio::~PortAudio() {
    const auto held = lockPortAudio();
    Pa_Terminate();
}

std::unique_ptr<Stream> PortAudio::open(const Route& route) const {
    const std::vector<Entry>& all = entries(route.direction);
    auto found = std::ranges::find(all, route.device, &Entry::name);
    if (found == all.end()) {
        const auto held = lockPortAudio();
        const bool plays = route.direction == Direction::Output;
        found = std::ranges::find(all, plays ? Pa_GetDefaultOutputDevice() : Pa_GetDefaultInputDevice(), &Entry::index);
    }
    if (all.empty()) {
        throw Error(Core::tr("The sound device is unplugged, or another program is using it."));
    }
    return std::make_unique<PortAudioStream>(route, (found == all.end() ? all.front() : *found).index);
}

} // namespace unbraid
