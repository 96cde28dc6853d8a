#include "core/align/search.h"

#include "core/align/echo.h"
#include "core/align/line.h"
#include "core/align/passages.h"
#include "core/dsp/resample.h"

#include <algorithm>

namespace unbraid::align {
namespace {

// In standard deviations of chance. The more places are tried, the higher chance alone reaches.
constexpr float kConvincingHere = 3.5F; // If it was put there with good reason,
constexpr float kConvincingElsewhere = 4.7F;
constexpr float kConvincingAnywhere = 6.2F; // and if with none.
constexpr float kDoubtPerDoubling = 0.35F;  // Of the distance from where it was put.
constexpr float kDoubtOfRetry = 0.8F;       // For one phrase of several, or for the timing of a take that has notes.
constexpr float kNearlyAsGood = 0.75F;      // Of the best score.
constexpr double kPhraseSeconds = 8;
constexpr Index kMostPhrases = 6;
constexpr double kApartSeconds = 1; // Places that are nearer are the same.
constexpr std::size_t kMostOthers = 4;

/// The lies of some marks that chance does not explain, the best first.
class Shortlist {
public:
    Shortlist(std::vector<Lie> lies, const Landscape& song, Guess guess, float doubt, bool rhythm)
        : song_(song), guess_(guess), lies_(std::move(lies)) {
        std::ranges::stable_sort(lies_, std::greater(), &Lie::score);
        if (rhythm && standsAlone()) {
            lies_.resize(1);
            return;
        }
        std::erase_if(lies_, [&](const Lie& lie) {
            const double distance = isHere(lie) ? 0 : std::abs(startOf(lie) - guess.start);
            const float least =
                std::lerp(isHere(lie) ? kConvincingHere : kConvincingElsewhere, kConvincingAnywhere, guess.doubt);
            return lie.score < least + doubt + kDoubtPerDoubling * std::log2(1 + 2 * distance);
        });
    }

    double startOf(const Lie& lie) const { return song_.start + static_cast<double>(lie.offset) * song_.step; }

    bool isHere(const Lie& lie) const {
        const double delay = guess_.start - startOf(lie);
        return delay >= kEarliestTake && delay <= kLatestTake;
    }

    /// Null if there is none within the slack.
    const Lie* choice() const {
        const auto best = std::ranges::find_if(lies_, [&](const Lie& lie) {
            return isHere(lie) || std::abs(startOf(lie) - guess_.start) <= guess_.slack;
        });
        const auto here = std::ranges::find_if(lies_, [&](const Lie& lie) { return isHere(lie); });
        return best == lies_.end()                                                 ? nullptr
               : here != lies_.end() && here->score >= kNearlyAsGood * best->score ? &*here
                                                                                   : &*best;
    }

    std::vector<double> othersThan(const Lie& chosen) const {
        std::vector<double> starts{startOf(chosen)};
        for (const Lie& lie : lies_) {
            const auto near = [&](double start) { return std::abs(start - startOf(lie)) < kApartSeconds; };
            if (starts.size() <= kMostOthers && lie.score >= kNearlyAsGood * chosen.score &&
                std::ranges::none_of(starts, near)) {
                starts.push_back(startOf(lie));
            }
        }
        return {starts.begin() + 1, starts.end()};
    }

private:
    /// A rhythm fits in part on every beat, which leaves it few standard deviations. It counts if one place is far
    /// ahead.
    bool standsAlone() const {
        constexpr float kFarAhead = 1.3F;
        constexpr Index kSamePeak = 3; // Frames.
        const auto rival = std::ranges::find_if(
            lies_, [&](const Lie& lie) { return std::abs(lie.offset - lies_[0].offset) > kSamePeak; });
        return rival != lies_.end() && lies_[0].score > std::max(kConvincingHere, kFarAhead * rival->score);
    }

    const Landscape& song_;
    Guess guess_;
    std::vector<Lie> lies_;
};

/// All the notes; then some phrases of them, since a pause keeps them from fitting together; and then none.
std::vector<std::span<const Mark>> attemptsWith(std::span<const Mark> notes, double step) {
    std::vector<std::span<const Mark>> attempts{notes};
    if (!notes.empty()) {
        const Index phrases =
            std::lround(static_cast<double>(notes.back().frame - notes.front().frame) * step / kPhraseSeconds);
        const Index tried = phrases > 1 && std::ssize(notes) >= phrases ? std::min(phrases, kMostPhrases) : 0;
        for (Index n = 0; n < tried; ++n) {
            attempts.push_back(notes.subspan(notes.size() * n / tried, notes.size() / phrases));
        }
        attempts.emplace_back();
    }
    return attempts;
}

} // namespace

Whereabouts findTake(const Sketch& take, const Landscape& song, Guess guess, const Task& task) {
    for (const std::span<const Mark> notes : attemptsWith(take.notes, song.step)) {
        task.check();
        const bool all = notes.size() == take.notes.size();
        const std::span<const Mark> onsets =
            all || notes.empty() ? take.onsets
                                 : std::span(take.onsets).first(notes.back().frame + 1).subspan(notes.front().frame);
        const Shortlist list(survey(notes, onsets, song), song, guess, all ? 0 : kDoubtOfRetry, take.notes.empty());
        const Lie* lie = list.choice();
        if (!lie) {
            continue;
        }
        const bool stays = list.isHere(*lie);
        const double start = list.startOf(*lie);
        Whereabouts found{{{0, take.seconds, start}}, list.othersThan(*lie), lie->semitones};
        found.faint = lie->score < kConvincingElsewhere;
        if (!notes.empty() && guess.slack > 0) {
            found.passages = passagesOf(take.notes, *lie, song.step, take.seconds, !stays);
            std::ranges::for_each(found.passages, [&](Passage& passage) { passage.start += song.start; });
        }
        if (stays && found.passages.size() == 1) {
            found.passages = {{0, take.seconds, guess.start}};
            found.delay = guess.start - start;
        }
        return found;
    }
    return {};
}

std::optional<double> findLeak(const Audio& take, const Audio& song, Guess guess, const Task& task) {
    constexpr Samples kProbeSeconds = 3; // Over a longer one, two clocks drift apart.
    constexpr double kLargestDrift = 0.002;
    const Audio own = resample(take.mono(), song.rate());
    const auto sampleAt = [&](double seconds) { return std::llround(seconds * song.rate()); };
    // Wider than the slack, so that there is chance to measure against.
    const double reach = guess.slack + 2 * kProbeSeconds;
    std::vector<double> starts;
    for (const SampleRange probe : loudPieces(own, std::min(kProbeSeconds * song.rate(), own.length() / 2), 4)) {
        const SampleRange tried{std::max<Samples>(sampleAt(guess.start - reach), -probe.end),
                                std::min<Samples>(sampleAt(guess.start + reach), song.length() - probe.begin)};
        if (tried.length() <= 0) {
            continue;
        }
        if (const auto echo = clearPeak(correlate(own, probe, song, tried, Crowded::Both, task), tried,
                                        sampleAt(starts.empty() ? guess.start : starts.front()))) {
            starts.push_back(static_cast<double>(echo->start) / song.rate());
        }
    }
    // One alone may be a stroke of the take that sounds like one of the song.
    if (starts.size() < 2 ||
        std::ranges::max(starts) - std::ranges::min(starts) > kLargestDrift * (own.seconds() + 10) ||
        std::abs(starts.front() - guess.start) > guess.slack + kLatestTake) {
        return {};
    }
    return starts[(starts.size() - 1) / 2];
}

} // namespace unbraid::align
