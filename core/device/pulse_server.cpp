#include "core/device/pulse_server.h"

#include "core/device/pulse_stream.h"

#include <mutex>
#include <utility>

namespace unbraid {
namespace {

constexpr QLatin1StringView kIdPrefix("server:");

PulseServer& serverOf(void* context) {
    return *static_cast<PulseServer*>(context);
}

template <class Info>
Device deviceOf(const Info& info) {
    const bool described = info.description && *info.description;
    return {kIdPrefix + QString::fromUtf8(info.name), QString::fromUtf8(described ? info.description : info.name)};
}

} // namespace

PulseServer::PulseServer(std::function<void()> changed) : changed_(std::move(changed)) {
    const std::scoped_lock held(loop_);
    context_ = pa_context_new(loop_.api(), "Unbraid");
    if (!context_) {
        throw std::bad_alloc();
    }
    pa_context_set_state_callback(context_, [](pa_context*, void* self) { serverOf(self).followState(); }, this);
    pa_context_set_subscribe_callback(
        context_,
        [](pa_context*, pa_subscription_event_type_t, std::uint32_t, void* self) { serverOf(self).askForDevices(); },
        this);
    if (pa_context_connect(context_, nullptr, PA_CONTEXT_NOAUTOSPAWN, nullptr) >= 0) {
        loop_.waitUntil([this] { return devices_.has_value(); });
    }
    found_ = ready();
}

PulseServer::~PulseServer() {
    const std::scoped_lock held(loop_);
    pa_context_set_state_callback(context_, nullptr, nullptr);
    pa_context_disconnect(context_);
    pa_context_unref(context_);
}

bool PulseServer::lost() const {
    const std::scoped_lock held(loop_);
    return found_ && !ready();
}

Devices PulseServer::devices() const {
    const std::scoped_lock held(loop_);
    return devices_.value_or(Devices());
}

bool PulseServer::owns(const QString& id) {
    return id.startsWith(kIdPrefix);
}

std::unique_ptr<Stream> PulseServer::open(const Route& route) const {
    const QByteArray name = owns(route.device) ? route.device.mid(kIdPrefix.size()).toUtf8() : QByteArray();
    const char* device = name.constData();
    std::optional<StreamFormat> format = name.isEmpty() ? std::nullopt : formatOf(route.direction, device);
    if (!format) {
        device = nullptr;
        format =
            formatOf(route.direction, route.direction == Direction::Output ? "@DEFAULT_SINK@" : "@DEFAULT_SOURCE@");
    }
    auto stream = std::make_unique<PulseStream>(loop_, route, format.value_or(StreamFormat()));
    stream->start(context_, device);
    return stream;
}

/// The device's own, so that the server need not resample. None if there is no such device.
std::optional<StreamFormat> PulseServer::formatOf(Direction direction, const char* device) const {
    struct Answer {
        const PulseLoop& loop;
        int highestRate;
        std::optional<StreamFormat> format;
        bool whole = false;
    };
    const auto note = [](pa_context*, const auto* info, int last, void* context) {
        Answer& answer = *static_cast<Answer*>(context);
        if (last == 0) {
            answer.format = {std::clamp<int>(info->sample_spec.rate, 8000, answer.highestRate),
                             std::clamp<int>(info->sample_spec.channels, 1, 2)};
        }
        answer.whole = last != 0;
        answer.loop.wake();
    };
    const bool plays = direction == Direction::Output;
    Answer answer{loop_, plays ? 192000 : 48000}; // A higher rate would only make a take larger.
    const std::scoped_lock held(loop_);
    if (sent(plays ? pa_context_get_sink_info_by_name(context_, device, note, &answer)
                   : pa_context_get_source_info_by_name(context_, device, note, &answer))) {
        loop_.waitUntil([&] { return answer.whole || !ready(); });
    }
    return answer.format;
}

void PulseServer::followState() {
    if (ready()) {
        const auto kinds = static_cast<pa_subscription_mask_t>(PA_SUBSCRIPTION_MASK_SINK | PA_SUBSCRIPTION_MASK_SOURCE);
        sent(pa_context_subscribe(context_, kinds, nullptr, nullptr));
        askForDevices();
    } else if (!PA_CONTEXT_IS_GOOD(pa_context_get_state(context_))) {
        publish({});
    }
}

/// The answers come in the order of the questions, so the last source ends a list.
void PulseServer::askForDevices() {
    const auto noteSink = [](pa_context*, const pa_sink_info* info, int last, void* self) {
        if (last == 0) {
            serverOf(self).coming_.outputs.push_back(deviceOf(*info));
        }
    };
    const auto noteSource = [](pa_context*, const pa_source_info* info, int last, void* context) {
        PulseServer& self = serverOf(context);
        if (last == 0) {
            const bool monitors = info->monitor_of_sink != PA_INVALID_INDEX;
            (monitors ? self.comingMonitors_ : self.coming_.inputs).push_back(deviceOf(*info));
        } else {
            std::ranges::move(std::exchange(self.comingMonitors_, {}), std::back_inserter(self.coming_.inputs));
            self.publish(std::exchange(self.coming_, {}));
        }
    };
    sent(pa_context_get_sink_info_list(context_, noteSink, this));
    sent(pa_context_get_source_info_list(context_, noteSource, this));
}

void PulseServer::publish(Devices devices) {
    const bool news = devices_ && *devices_ != devices;
    devices_ = std::move(devices);
    loop_.wake();
    if (news) {
        changed_();
    }
}

} // namespace unbraid
