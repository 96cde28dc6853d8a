#include "core/hints/sketch.h"

#include "core/align/echo.h"
#include "core/base/notes.h"
#include "core/learned/consult.h"

#include <algorithm>
#include <set>

namespace unbraid {
namespace {

/// The pitches at which the network hears a note in each frame.
std::vector<align::Mark> heardNotes(const Audio& sound, const Task& task) {
    constexpr float kAboveNoise = 0.12F;
    constexpr float kSurely = 0.25F;
    constexpr float kOfUsualPeak = 0.35F; // The network is less sure of each note of a chord than of one alone.
    const Matrix notes = learned::allNotes(*learned::Hearing::of(sound, {}, task), task.part(1, 1));
    Vector peaks = notes.colwise().maxCoeff();
    std::ranges::sort(peaks);
    const float least = std::clamp(kOfUsualPeak * peaks[peaks.size() * 4 / 5], kAboveNoise, kSurely);
    std::vector<align::Mark> marks;
    for (Index frame = 0; frame < notes.cols(); ++frame) {
        for (Index pitch = 1; pitch + 1 < notes.rows(); ++pitch) {
            if (notes(pitch, frame) > std::max(least, notes(pitch - 1, frame)) &&
                notes(pitch, frame) >= notes(pitch + 1, frame)) {
                marks.push_back({frame, pitch});
            }
        }
    }
    return marks;
}

} // namespace

bool hasChords(const align::Take& take, const Task& task) {
    constexpr Samples kHeardSeconds = 6;
    constexpr int kNearKeys = 2; // A voice that slides between two notes is heard at both.
    std::map<Index, std::set<Index>> keys;
    for (const SampleRange piece : align::loudPieces(take.sound, kHeardSeconds * take.sound.rate(), 1)) {
        for (const align::Mark& mark : heardNotes(take.sound.slice(piece), task)) {
            keys[mark.frame].insert(std::lround(learned::keyOfPitch(static_cast<double>(mark.column))));
        }
    }
    // One note may be heard in two octaves, or with its twelfth.
    const Index chords = std::ranges::count_if(keys, [](const auto& frame) {
        return std::ranges::any_of(frame.second, [&](Index key) {
            const Index interval = key - *frame.second.begin();
            return interval > kNearKeys && interval % 12 != 0 && interval != 19;
        });
    });
    return 5 * chords > 2 * std::ssize(keys);
}

align::Sketch sketchOf(const align::Take& take, bool chords, const Task& task) {
    constexpr float kFaintest = 0.03F; // As a loudness. The network raises a silence to the level of music.
    align::Sketch sketch{take.sound.seconds()};
    const Index frames = take.loudness.size() / 2;
    if (chords) {
        sketch.notes = heardNotes(take.sound, task);
        std::erase_if(sketch.notes, [&](const align::Mark& mark) {
            return mark.frame >= frames || take.loudness[2 * mark.frame] < kFaintest;
        });
    }
    for (Index frame = 0; frame < frames; ++frame) {
        if (const float hertz = take.line.hertz[2 * frame]; hertz > 0 && !chords && take.pitched()) {
            sketch.notes.push_back(
                {frame, std::lround((noteOfHertz(hertz) - learned::keyOfPitch(0)) * learned::kStepsPerKey)});
        }
        sketch.onsets.push_back({frame, 0, take.onsets.segment<2>(2 * frame).sum()});
    }
    return sketch;
}

} // namespace unbraid
