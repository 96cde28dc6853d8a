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
constexpr float kDoubtPerDoubling = 0.35F; // and more with the distance from there.
// If it was put there for no reason, all places are alike. Some tunes resemble more of a song than others, so the
// measure is how well the take fits in its twelfth best place. Music that often repeats must not raise that without
// end.
constexpr std::size_t kChanceRank = 12;
constexpr float kBeyondChance = 1.5F;
constexpr float kLeastAnywhere = 6.3F;
constexpr float kMostAnywhere = 8.5F;
constexpr float kDoubtOfOtherKey = 0.6F;
constexpr float kDoubtOfRetry = 0.8F;  // For one phrase of several, or for the timing of a take that has notes.
constexpr float kNearlyAsGood = 0.75F; // Of the best score.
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
        const std::vector<const Lie*> places = placesBeside(nullptr, kChanceRank);
        const float anywhere = std::clamp(places.size() < kChanceRank ? 0 : kBeyondChance * places.back()->score,
                                          kLeastAnywhere, kMostAnywhere);
        std::erase_if(lies_, [&](const Lie& lie) {
            const auto distance = static_cast<float>(std::abs(startOf(lie) - guess.start));
            const float near =
                isHere(lie) ? kConvincingHere : kConvincingElsewhere + kDoubtPerDoubling * std::log2(1 + 2 * distance);
            const float far = anywhere + (lie.semitones % 12 == 0 ? 0 : kDoubtOfOtherKey);
            return lie.score < std::lerp(near, far, guess.doubt) + doubt;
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
        std::vector<double> starts;
        for (const Lie* lie : placesBeside(&chosen, kMostOthers)) {
            if (lie->score >= kNearlyAsGood * chosen.score) {
                starts.push_back(startOf(*lie));
            }
        }
        return starts;
    }

private:
    /// The best lie of each of the best places, but for that of `chosen`, if there is one.
    std::vector<const Lie*> placesBeside(const Lie* chosen, std::size_t most) const {
        std::vector<const Lie*> places;
        for (auto lie = lies_.begin(); lie != lies_.end() && places.size() < most; ++lie) {
            const auto near = [&](const Lie* other) {
                return other && std::abs(startOf(*other) - startOf(*lie)) < kApartSeconds;
            };
            if (!near(chosen) && std::ranges::none_of(places, near)) {
                places.push_back(&*lie);
            }
        }
        return places;
    }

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
