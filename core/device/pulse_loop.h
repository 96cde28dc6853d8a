#pragma once

#include <memory>
#include <new>
#include <pulse/pulseaudio.h>

namespace unbraid {

/// The thread on which libpulse calls back, with this locked. Any other thread locks it around its calls to libpulse.
class PulseLoop {
public:
    PulseLoop() {
        if (!handle_ || pa_threaded_mainloop_start(handle_.get()) < 0) {
            throw std::bad_alloc();
        }
    }

    pa_mainloop_api* api() const { return pa_threaded_mainloop_get_api(handle_.get()); }

    void lock() const { pa_threaded_mainloop_lock(handle_.get()); }
    void unlock() const { pa_threaded_mainloop_unlock(handle_.get()); }

    /// Lock it first. `done` is asked again after each `wake`.
    template <class Condition>
    void waitUntil(Condition done) const {
        while (!done()) {
            pa_threaded_mainloop_wait(handle_.get());
        }
    }
    void wake() const { pa_threaded_mainloop_signal(handle_.get(), 0); }

private:
    std::unique_ptr<pa_threaded_mainloop, void (*)(pa_threaded_mainloop*)> handle_{pa_threaded_mainloop_new(),
                                                                                   pa_threaded_mainloop_free};
};

/// Lets a request run without keeping track of it. Returns whether it was sent.
inline bool sent(pa_operation* operation) {
    if (operation) {
        pa_operation_unref(operation);
    }
    return operation != nullptr;
}

} // namespace unbraid
