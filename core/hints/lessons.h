#pragma once

#include "core/hints/reading.h"

namespace unbraid {

/// The timbre that a stem's hints teach: what the network finds where they point. A minute of a long song is enough.
class Lessons {
public:
    /// Learns again in the `changed` frames, and wherever it has not learned yet. Returns whether the timbre has moved.
    /// It stays as it is until the difference would be heard, which spares answering the whole song again.
    bool revise(const Subject& subject, std::span<const Run> changed, const Task& task);

    /// Whether anything points at the stem. Paint for other stems does not.
    bool pointed() const { return pointed_; }

    /// Without that of an example.
    const learned::Timbre& timbre() const { return timbre_; }

private:
    struct Lesson {
        Run frames;
        learned::Timbre timbre;
    };

    std::vector<Lesson> lessons_;
    learned::Timbre timbre_;
    bool pointed_ = false;
};

} // namespace unbraid
