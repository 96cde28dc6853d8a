#pragma once

#include "core/math/parallel.h"

#include <algorithm>
#include <memory>
#include <vector>

namespace unbraid {

/// What has been worked out of a song so far, a run of frames at a time. Copies share the results.
template <class Result>
class Patchwork {
public:
    /// The part of a result that counts.
    struct Patch {
        Run frames;       ///< Of the song.
        Index origin = 0; ///< The song's frame at which the result begins.
        std::shared_ptr<const Result> result;

        /// The same frames, counted in the result.
        Run own() const { return {frames.first - origin, frames.count}; }
    };

    /// The frames must be a gap.
    void add(Run frames, Result result) {
        const auto next = std::ranges::find_if(patches_, [&](const Patch& p) { return p.frames.first > frames.first; });
        patches_.insert(next, {frames, frames.first, std::make_shared<const Result>(std::move(result))});
    }

    void forget(Run frames) {
        const Index end = patches_.empty() ? 0 : patches_.back().frames.end();
        std::vector<Patch> kept = over({0, frames.first});
        std::ranges::copy(over({frames.end(), end}), std::back_inserter(kept));
        patches_ = std::move(kept);
    }

    /// In order, and cut to `frames`.
    std::vector<Patch> over(Run frames) const {
        std::vector<Patch> found;
        for (const Patch& patch : patches_) {
            if (const Run both = patch.frames.within(frames); both.count > 0) {
                found.push_back({both, patch.origin, patch.result});
            }
        }
        return found;
    }

    /// The runs of `frames` that are still to be worked out.
    std::vector<Run> gaps(Run frames) const {
        std::vector<Run> found;
        Index first = frames.first;
        const auto closeAt = [&](Index end) {
            if (first < end) {
                found.push_back({first, end - first});
            }
        };
        for (const Patch& patch : over(frames)) {
            closeAt(patch.frames.first);
            first = patch.frames.end();
        }
        closeAt(frames.end());
        return found;
    }

    /// The gaps, cut into even runs of at most `longest`.
    std::vector<Run> due(Run frames, Index longest) const {
        std::vector<Run> found;
        for (const Run gap : gaps(frames)) {
            std::ranges::copy(evenRuns(gap, longest), std::back_inserter(found));
        }
        return found;
    }

private:
    std::vector<Patch> patches_;
};

} // namespace unbraid
