#pragma once

#include "core/device/stream.h"

namespace unbraid {

/// The devices of ALSA and JACK. PortAudio finds them only as it starts, so a rescan takes a new one. Any of its calls
/// can block for as long as a sound server hangs: never make one on the GUI thread.
class PortAudio {
public:
    struct Entry {
        QString name; ///< It is the id too.
        int index = 0;
        bool alias = false; ///< Whether it is a name from ALSA's configuration, rather than a sound card.
    };

    /// Throws Error.
    PortAudio();
    ~PortAudio();
    PortAudio(const PortAudio&) = delete;
    PortAudio& operator=(const PortAudio&) = delete;

    const std::vector<Entry>& entries(Direction direction) const {
        return direction == Direction::Output ? outputs_ : inputs_;
    }

    /// The stream must not outlive this. Throws Error.
    std::unique_ptr<Stream> open(const Route& route) const;

private:
    std::vector<Entry> outputs_;
    std::vector<Entry> inputs_;
};

} // namespace unbraid
