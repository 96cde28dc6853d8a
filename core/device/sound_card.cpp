#include "core/device/sound_card.h"

#include "core/base/text.h"
#include "core/device/engine.h"

#include <condition_variable>
#include <mutex>

namespace unbraid {

using namespace std::chrono_literals;

/// The sound thread co-owns this, because it is left behind if the device never lets it go.
struct SoundCard::Shared {
    using Order = std::function<void(Engine&)>;

    void post(Order order) {
        orders.push_back(std::move(order));
        changed.notify_all();
    }

    std::mutex mutex; ///< Guards all below. The audio callback never sees it.
    std::condition_variable changed;
    std::vector<Order> orders;
    SoundStatus status;
    std::optional<Engine::Clock::time_point> inDeviceSince;
    bool quitting = false;
    bool finished = false;
};

SoundCard::SoundCard() : shared_(std::make_shared<Shared>()), thread_(serve, shared_) {}

SoundCard::~SoundCard() {
    std::unique_lock lock(shared_->mutex);
    shared_->quitting = true;
    shared_->changed.notify_all();
    while (!shared_->changed.wait_for(lock, 100ms, [&] { return shared_->finished; })) {
        if (shared_->inDeviceSince && Engine::Clock::now() - *shared_->inDeviceSince > 2s) {
            thread_.detach();
            return;
        }
    }
    lock.unlock();
    thread_.join();
}

void SoundCard::serve(const std::shared_ptr<Shared>& shared) {
    std::optional<Engine> engine(std::in_place, [&shared] {
        const std::scoped_lock held(shared->mutex);
        shared->post(&Engine::relist);
    });
    std::unique_lock lock(shared->mutex);
    const auto unlocked = [&](const auto& step) {
        lock.unlock();
        try {
            step();
        } catch (const std::exception& error) {
            engine->fail(QString::fromUtf8(error.what()));
        }
        lock.lock();
    };
    const auto inDevice = [&](const auto& step) {
        shared->inDeviceSince = Engine::Clock::now();
        unlocked(step);
        shared->inDeviceSince.reset();
    };
    const auto report = [&] {
        if (shared->orders.empty()) { // Otherwise it would take back what a newer order has promised.
            engine->report(shared->status);
        }
    };
    const auto called = [&] { return shared->quitting || !shared->orders.empty(); };

    while (!shared->quitting) {
        for (const Shared::Order& order : std::exchange(shared->orders, {})) {
            unlocked([&] { order(*engine); });
        }
        report();
        inDevice([&] { engine->adjustDevice(); });
        bool more = false;
        if (shared->orders.empty()) {
            unlocked([&] { more = engine->work(); });
        }
        report();
        if (engine->asleep()) {
            shared->changed.wait(lock, called);
        } else if (!more) {
            shared->changed.wait_for(lock, 5ms, called);
        }
    }
    inDevice([&] { engine.reset(); });
    shared->finished = true;
    shared->changed.notify_all();
}

void SoundCard::choose(const DeviceChoice& choice) {
    const std::scoped_lock lock(shared_->mutex);
    shared_->post([choice](Engine& engine) { engine.choose(choice); });
}

void SoundCard::rescan() {
    const std::scoped_lock lock(shared_->mutex);
    shared_->status.devices.reset();
    shared_->post(&Engine::rescan);
}

void SoundCard::play(const SoundCue& cue) {
    record(cue, nullptr);
}

void SoundCard::change(const SoundCue& cue) {
    const std::scoped_lock lock(shared_->mutex);
    shared_->post([cue](Engine& engine) { engine.change(cue); });
}

void SoundCard::record(const SoundCue& cue, const std::shared_ptr<Recorder>& recorder) {
    const std::scoped_lock lock(shared_->mutex);
    shared_->status.playing = true;
    shared_->status.recording = shared_->status.recording || recorder != nullptr;
    shared_->status.position = cue.range.begin;
    shared_->post([cue, recorder](Engine& engine) { engine.play(cue, recorder); });
}

void SoundCard::stop() {
    const std::scoped_lock lock(shared_->mutex);
    shared_->status.playing = false;
    shared_->post(&Engine::stop);
}

void SoundCard::listen(bool on) {
    const std::scoped_lock lock(shared_->mutex);
    shared_->status.listening = on;
    shared_->post([on](Engine& engine) { engine.listen(on); });
}

SoundStatus SoundCard::poll() {
    const std::scoped_lock lock(shared_->mutex);
    SoundStatus& status = shared_->status;
    const bool stuck = shared_->inDeviceSince && Engine::Clock::now() - *shared_->inDeviceSince > 8s;
    if (stuck && (status.playing || status.recording || status.listening || !status.devices)) {
        // The sound thread cannot say so itself. If it ever returns, it must not start on stale orders.
        status = {.devices = status.devices.value_or(Devices()),
                  .position = status.position,
                  .fault = Core::tr("The sound device is not responding.")};
        shared_->post([](Engine& engine) { engine.fail({}); });
    }
    SoundStatus copy = status;
    status.inputPeak = 0;
    status.fault.clear();
    return copy;
}

} // namespace unbraid
