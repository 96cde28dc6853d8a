#include "core/hints/take_finder.h"

#include "core/align/search.h"
#include "core/dsp/resample.h"
#include "core/hints/sketch.h"
#include "core/hints/song_maps.h"

namespace unbraid {
namespace {

bool confirms(const align::Placement& placed, const align::Whereabouts& found) {
    return placed.found && !placed.contested && (!placed.pitched || (placed.semitones - found.semitones) % 12 == 0);
}

} // namespace

TakeFinder::TakeFinder(const Audio& song, std::shared_ptr<const learned::Hearing> hearing)
    : song_(song), hearing_(std::move(hearing)) {}

GuideMatch TakeFinder::locate(const Guide& guide, const Task& task) {
    constexpr double kLatencySeconds = 0.1; // A leak that is nearer than this confirms the start.
    constexpr double kUnlikeLengths = 20;   // As a ratio.
    const bool loose = guide.slack > 0;
    const TimeRange around = surroundingsOf(guide);
    if (!whole_ && (loose || hearing_)) {
        hearing_ = learned::Hearing::of(song_, hearing_, task.part(0, 0.8));
    }
    const auto hearing =
        hearing_ ? hearing_ : learned::Hearing::ofStretch(song_, around.begin, around.end, task.part(0, 0.8));
    if (loose && !whole_) {
        whole_ = landscapeOf(*hearing, around, task.part(0.8, 0.9));
        muffled_ = resample(song_.mono(), align::kLeakRate);
    }

    // A take that is about as long as the song was most likely made along with it.
    const double unlike =
        std::min(std::abs(std::log(guide.audio->seconds() / song_.seconds()) / std::log(kUnlikeLengths)), 1.0);
    align::Guess guess{guide.start, guide.slack, guide.slack < kAnywhere ? 0 : static_cast<float>(unlike * unlike)};
    const std::optional<double> leak = loose ? align::findLeak(*guide.audio, muffled_, guess, task) : std::nullopt;
    if (leak) {
        guess.start = std::abs(*leak - guide.start) < kLatencySeconds ? guide.start : *leak;
        guess.slack = kLatencySeconds;
        guess.doubt = 0;
    }
    const Task rest = task.part(0.9, 0.9);
    const align::Take take(*guide.audio, song_, guess.start, learned::kRate, learned::kShape, rest);
    const bool chords = hasChords(take, rest);
    const align::Sketch sketch = sketchOf(take, chords, rest);
    align::Whereabouts found = loose ? align::findTake(sketch, *whole_, guess, rest)
                                     : align::findTake(sketch, landscapeOf(*hearing, around, rest), guess, rest);
    std::optional<align::Placement> here;
    const auto placedHere = [&] {
        return here ? *here : here.emplace(placeOn(*hearing, take, guess.start, rest).front());
    };
    // Among all keys, chance gives a faint fit now and then, so it needs a second opinion.
    if (found.faint && take.pitched() && !chords && !leak && !confirms(placedHere(), found)) {
        found = {};
    }
    // A few notes, a faint part or a beat that repeats stand out nowhere, and may still belong where they were put.
    if (found.passages.empty() && (guess.slack < kAnywhere || guess.doubt < 0.5F)) {
        const align::Placement placed = placedHere();
        const bool fits =
            guess.slack < kAnywhere || !take.pitched() ? placed.found : placed.plain && placed.semitones % 12 == 0;
        if (fits || (leak && take.pitched())) {
            found = {
                .passages = {{0, sketch.seconds, guess.start}}, .semitones = placed.semitones, .delay = placed.delay};
        }
    }
    // What leaked into a take that has moved was not taken out.
    const bool stayed = found.passages.size() == 1 && found.passages.front().start == guess.start;
    HeardTake heard{take.part({0, take.loudness.size()}), sketch, found.delay, found.semitones};
    return {.stem = guide.stem,
            .name = guide.name,
            .delay = found.delay,
            .semitones = found.semitones,
            .found = !found.passages.empty(),
            .chords = chords,
            .passages = found.passages,
            .others = found.others,
            .heard = stayed ? std::make_shared<const HeardTake>(std::move(heard)) : nullptr};
}

std::vector<Guide> piecesOf(const Guide& guide, const GuideMatch& match) {
    std::vector<Guide> pieces;
    const Audio& audio = *guide.audio;
    for (const Passage& passage : match.passages) {
        const SampleRange range{audio.sampleAt(passage.begin), audio.sampleAt(passage.end)};
        const bool whole = range.begin == 0 && range.end + 1 >= audio.length();
        if (range.length() > 0) {
            pieces.push_back({guide.stem, guide.name, whole ? guide.audio : share(audio.slice(range)),
                              passage.start + passage.begin, guide.reach, 0, match.chords,
                              whole ? match.heard : nullptr});
        }
    }
    return pieces;
}

} // namespace unbraid
