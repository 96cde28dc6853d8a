#include "core/learned/hearing.h"

#include "core/learned/features.h"
#include "core/learned/runs.h"
#include "core/math/parallel.h"
#include "core/math/strip.h"

#include <array>
#include <numeric>
#include <string_view>

namespace unbraid::learned {

/// Some frames of a map, a column each, in steps of a 32,000th of their largest value.
struct Packed {
    Strip<std::int16_t> steps;
    float step = 0;
    Index channels = 0;
    Index pace = 1; ///< Frames of the song to one of the map.
};

namespace {

constexpr std::array kMaps = {&Heard::loudness, &Heard::fine, &Heard::middle, &Heard::keys};

Packed pack(const FeatureMap& map, Index pace, Run frames) {
    const auto all = Matrix::Map(map.cells.data(), map.cells.size() / map.frames, map.frames);
    const auto kept = all.middleCols(frames.first / pace, frames.count / pace).array();
    const float step = std::max(kept.abs().maxCoeff(), 1e-6F) / 32000;
    return {Strip<std::int16_t>((kept * (1 / step)).cast<std::int16_t>()), step, map.channels(), pace};
}

std::size_t fingerprintOf(const Audio& song) {
    constexpr Samples kAtOnce = 1 << 20;
    std::vector<std::size_t> hashes(song.length() / kAtOnce + 1, song.rate());
    parallelRuns(song.length(), kAtOnce, [&](Run run) {
        std::size_t& hash = hashes[run.first / kAtOnce];
        for (int c = 0; c < song.channels(); ++c) {
            const std::span<const float> samples = song.channel(c).subspan(run.first, run.count);
            hash = 31 * hash +
                   std::hash<std::string_view>()({reinterpret_cast<const char*>(samples.data()), samples.size_bytes()});
        }
    });
    return std::accumulate(hashes.begin(), hashes.end(), std::size_t{0},
                           [](std::size_t all, std::size_t hash) { return 31 * all + hash; });
}

} // namespace

struct Hearing::Block {
    Run frames;
    std::array<Packed, kMaps.size()> maps;
};

std::shared_ptr<const Hearing> Hearing::of(const Audio& song, std::shared_ptr<const Hearing> earlier,
                                           const Task& task) {
    std::shared_ptr<const Hearing> hearing = begun(song, std::move(earlier));
    hearing->listenTo(song, {&hearing->frames_, 1}, task);
    return hearing;
}

std::shared_ptr<const Hearing> Hearing::begun(const Audio& song, std::shared_ptr<const Hearing> earlier) {
    Hearing hearing;
    hearing.fingerprint_ = fingerprintOf(song);
    if (earlier && (earlier->excerpted_ || earlier->fingerprint_ == hearing.fingerprint_)) {
        return earlier;
    }
    hearing.frames_ = {0, framesOf(song)};
    hearing.blocks_ = std::make_shared<std::vector<Block>>();
    for (const Run frames : blocksOf(hearing.frames_)) {
        hearing.blocks_->push_back({frames});
    }
    return std::make_shared<const Hearing>(std::move(hearing));
}

void Hearing::listenTo(const Audio& song, std::span<const Run> frames, const Task& task) const {
    std::vector<Block*> unheard;
    for (Block& block : *blocks_) {
        if (block.maps.back().channels == 0 &&
            std::ranges::any_of(frames, [&](Run run) { return run.within(block.frames).count > 0; })) {
            unheard.push_back(&block);
        }
    }
    forEachBlock(std::ssize(unheard), task, [&](Index n) {
        const Run own = unheard[n]->frames;
        const Run seen = withMargins(own, kListenReach, frames_.count);
        const FeatureMap planes = planesOf(song, seen);
        task.check();
        const Heard heard = listen(planes);
        std::ranges::transform(kMaps, unheard[n]->maps.begin(), [&](auto map) {
            return pack(heard.*map, seen.count / (heard.*map).frames, {own.first - seen.first, own.count});
        });
    });
}

std::shared_ptr<const Hearing> Hearing::ofStretch(const Audio& song, double beginSeconds, double endSeconds,
                                                  const Task& task) {
    const Samples first = std::min(song.sampleAt(beginSeconds), song.length() - 1);
    const Samples end = std::max(song.sampleAt(endSeconds), first + 1);
    Hearing part = *of(song.slice({first, end}), {}, task);
    part.start_ = static_cast<double>(first) / song.rate();
    return std::make_shared<const Hearing>(std::move(part));
}

Run Hearing::framesOver(double beginSeconds, double endSeconds) const {
    const Index strides = frames() / kStride;
    const auto first = static_cast<Index>(std::clamp<double>(frameAt(beginSeconds) / kStride, 0, strides - 1));
    const auto end = static_cast<Index>(std::clamp<double>(frameAt(endSeconds) / kStride + 2, first + 1, strides));
    return {first * kStride, (end - first) * kStride};
}

std::shared_ptr<const Hearing> Hearing::excerpt(double beginSeconds, double endSeconds) const {
    Hearing cut = part(framesOver(beginSeconds, endSeconds));
    cut.start_ -= beginSeconds;
    cut.excerpted_ = true;
    return std::make_shared<const Hearing>(std::move(cut));
}

Hearing Hearing::part(Run frames) const {
    Hearing cut = *this;
    cut.frames_ = {frames_.first + frames.first, frames.count};
    cut.start_ = secondsAt(frames.first);
    return cut;
}

Heard Hearing::heard(Run frames) const {
    frames.first += frames_.first;
    Heard heard;
    for (const Block& block : *blocks_) {
        const Run both = block.frames.within(frames);
        for (std::size_t m = 0; m < kMaps.size() && both.count > 0; ++m) {
            const auto& [steps, step, channels, pace] = block.maps[m];
            FeatureMap& map = heard.*kMaps[m];
            map.frames = frames.count / pace;
            map.cells.resize(channels, map.frames * steps.rows() / channels);
            const Index size = both.count / pace * steps.rows();
            Vector::Map(map.cells.data() + (both.first - frames.first) / pace * steps.rows(), size) =
                step * Eigen::VectorX<std::int16_t>::Map(steps.column((both.first - block.frames.first) / pace), size)
                           .cast<float>();
        }
    }
    return heard;
}

} // namespace unbraid::learned
