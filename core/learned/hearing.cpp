#include "core/learned/hearing.h"

#include "core/learned/features.h"
#include "core/learned/runs.h"

#include <array>
#include <string_view>

namespace unbraid::learned {

/// Some frames of a map, a column each, in steps of a 32,000th of their largest value.
struct Packed {
    Eigen::Matrix<std::int16_t, Eigen::Dynamic, Eigen::Dynamic> steps;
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
    return {(kept * (1 / step)).cast<std::int16_t>(), step, map.channels(), pace};
}

std::size_t fingerprintOf(const Audio& song) {
    std::size_t hash = song.rate();
    for (int c = 0; c < song.channels(); ++c) {
        const std::span<const float> samples = song.channel(c);
        hash = 31 * hash +
               std::hash<std::string_view>()({reinterpret_cast<const char*>(samples.data()), samples.size_bytes()});
    }
    return hash;
}

} // namespace

struct Hearing::Block {
    Run frames;
    std::array<Packed, kMaps.size()> maps;
};

std::shared_ptr<const Hearing> Hearing::of(const Audio& song, std::shared_ptr<const Hearing> earlier,
                                           const Task& task) {
    Hearing hearing;
    hearing.fingerprint_ = fingerprintOf(song);
    if (earlier && (earlier->excerpted_ || earlier->fingerprint_ == hearing.fingerprint_)) {
        return earlier;
    }
    hearing.frames_ = {0, framesOf(song)};
    const std::vector<Run> runs = blocksOf(hearing.frames_);
    std::vector<Block> blocks(runs.size());
    forEachBlock(std::ssize(runs), task, [&](Index n) {
        const Run seen = withMargins(runs[n], kListenReach, hearing.frames());
        const FeatureMap planes = planesOf(song, seen);
        task.check();
        const Heard heard = listen(planes);
        blocks[n].frames = runs[n];
        std::ranges::transform(kMaps, blocks[n].maps.begin(), [&](auto map) {
            return pack(heard.*map, seen.count / (heard.*map).frames, {runs[n].first - seen.first, runs[n].count});
        });
    });
    hearing.blocks_ = std::make_shared<const std::vector<Block>>(std::move(blocks));
    return std::make_shared<const Hearing>(std::move(hearing));
}

std::shared_ptr<const Hearing> Hearing::ofStretch(const Audio& song, double beginSeconds, double endSeconds,
                                                  const Task& task) {
    const Samples first = std::clamp<Samples>(std::llround(beginSeconds * song.rate()), 0, song.length() - 1);
    const Samples end = std::clamp<Samples>(std::llround(endSeconds * song.rate()), first + 1, song.length());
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
    const auto [first, count] = framesOver(beginSeconds, endSeconds);
    Hearing part = *this;
    part.frames_ = {frames_.first + first, count};
    part.start_ = secondsAt(first) - beginSeconds;
    part.excerpted_ = true;
    return std::make_shared<const Hearing>(std::move(part));
}

Heard Hearing::heard(Run frames) const {
    frames.first += frames_.first;
    Heard heard;
    for (std::size_t m = 0; m < kMaps.size(); ++m) {
        const Packed& like = blocks_->front().maps[m];
        Matrix columns(like.steps.rows(), frames.count / like.pace);
        for (const Block& block : *blocks_) {
            const Index first = std::max(block.frames.first, frames.first);
            if (const Index count = (std::min(block.frames.end(), frames.end()) - first) / like.pace; count > 0) {
                const Packed& map = block.maps[m];
                columns.middleCols((first - frames.first) / like.pace, count) =
                    map.step * map.steps.middleCols((first - block.frames.first) / like.pace, count).cast<float>();
            }
        }
        columns.resize(like.channels, columns.size() / like.channels);
        heard.*kMaps[m] = {frames.count / like.pace, std::move(columns)};
    }
    return heard;
}

} // namespace unbraid::learned
