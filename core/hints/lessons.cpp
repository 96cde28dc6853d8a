#include "core/hints/lessons.h"

#include "core/learned/consult.h"
#include "core/learned/runs.h"
#include "core/math/parallel.h"

#include <ranges>

namespace unbraid {
namespace {

using learned::kStride;

constexpr Index kLongestLesson = 448; // Frames.
constexpr Index kAllLessons = 5;      // If there are more, a sample of them is taken,
constexpr Index kSampledLessons = 8;  // of so many,
constexpr Index kSampledFrames = 224; // cut to this length,
constexpr Index kLatestStrokes = 6;   // and the stem's latest strokes are added.

// Changes of the timbre, as fractions of it, that change the stem by about -25 dB, and by -32 dB if it has a name.
constexpr float kUnheard = 0.05F;
constexpr float kUnheardBesideName = 0.3F;

/// The stretches in which the hints teach.
std::vector<Run> taughtFrames(const Subject& subject, const Task& task) {
    const Run all{0, subject.hearing.frames()};
    if (!subject.hints.starts.empty() || subject.named()) { // They teach everywhere.
        return evenRuns(all, kLongestLesson, kStride);
    }
    Vector teaching(all.count);
    const std::vector<Run> blocks = learned::blocksOf(all);
    parallelFor(std::ssize(blocks), [&](Index n) {
        teaching.segment(blocks[n].first, blocks[n].count) = readHints(subject.part(blocks[n]), task).teaching;
    });
    std::vector<Run> runs;
    for (const Run stretch : learned::runsUnder(teaching, 2 * learned::kAnswerContext)) {
        std::ranges::copy(evenRuns(stretch, kLongestLesson, kStride), std::back_inserter(runs));
    }
    return runs;
}

std::vector<Run> chosenFrames(const Subject& subject, const Task& task) {
    std::vector<Run> taught = taughtFrames(subject, task);
    if (std::ssize(taught) <= kAllLessons) {
        return taught;
    }
    std::vector<Run> chosen = sampleOf(taught, kSampledLessons);
    const Index count = std::ssize(chosen);
    for (const Stroke& stroke : std::views::reverse(subject.hints.paint)) {
        if (stroke.stem == subject.stem && stroke.tool != PaintTool::Eraser && !stroke.points.empty() &&
            std::ssize(chosen) < count + kLatestStrokes) {
            chosen.push_back(subject.hearing.framesOver(stroke.when().begin, stroke.when().end));
        }
    }
    std::ranges::for_each(chosen, [](Run& run) { run.count = std::min(run.count, kSampledFrames); });
    return chosen;
}

bool soundsOtherwise(const learned::Timbre& now, const learned::Timbre& before, float unheard) {
    const auto far = [=](const Matrix& a, const Matrix& b) { return (a - b).norm() > unheard * b.norm(); };
    return far(now.byRow(), before.byRow()) || far(now.byKey(), before.byKey());
}

} // namespace

bool Lessons::revise(const Subject& subject, std::span<const Run> changed, const Task& task) {
    std::vector<Lesson> lessons;
    std::vector<Index> fresh;
    std::vector<Run> seen;
    for (const Run frames : chosenFrames(subject, task)) {
        const auto known = std::ranges::find(lessons_, frames, &Lesson::frames);
        if (known != lessons_.end() &&
            std::ranges::none_of(changed, [&](Run run) { return run.within(frames).count > 0; })) {
            lessons.push_back(*known);
            continue;
        }
        fresh.push_back(std::ssize(lessons));
        seen.push_back(learned::withMargins(frames, learned::kAnswerContext, subject.hearing.frames()));
        lessons.push_back({frames});
    }
    subject.hearing.listenTo(subject.song, seen, task.part(0, 0.7));
    const bool followed = subject.givenRole() != learned::Likeness::Role::Unfollowed;
    learned::forEachBlock(std::ssize(fresh), task.part(0.7, 1), [&](Index n) {
        auto& [frames, timbre] = lessons[fresh[n]];
        timbre = learned::timbreTaught(subject.hearing.heard(seen[n]), readHints(subject.part(seen[n]), task),
                                       {frames.first - seen[n].first, frames.count}, followed);
    });
    learned::Timbre timbre;
    for (const Lesson& lesson : lessons) {
        timbre.add(lesson.timbre);
    }
    lessons_ = std::move(lessons);
    const bool pointed = !lessons_.empty() || !subject.hints.examples.empty();
    const float unheard = subject.named() ? kUnheardBesideName : kUnheard;
    const bool recast = !subject.givenRole() && (timbre.likeness.role() != timbre_.likeness.role() ||
                                                 timbre.isFaintSinger() != timbre_.isFaintSinger());
    const bool moved =
        std::exchange(pointed_, pointed) != pointed || recast || soundsOtherwise(timbre, timbre_, unheard);
    if (moved) {
        timbre_ = std::move(timbre);
    }
    return moved;
}

} // namespace unbraid
