// The take is cut into blocks, and each block is scored at every offset. The best path through those keeps its offset
// unless a stretch fits much better at another.
#include "core/align/passages.h"

#include "core/dsp/viterbi.h"

#include <algorithm>

namespace unbraid::align {
namespace {

constexpr double kBlockSeconds = 0.5;
constexpr Index kMostBlocks = 1000;
constexpr double kLongestBreakSeconds = 600;
constexpr double kStraySeconds = 0.2; // What a passage's own fine alignment makes up for.

// These are in marks that fit as well as the anchor's do on average.
constexpr float kLoyalty = 0.15F;  // What a mark gains at the anchor, so that a clearer repeat does not draw it away.
constexpr float kBelonging = 0.3F; // An end whose marks fit less than this is not part of the song.
constexpr float kLeastLeap = 35;

/// Some blocks at one offset.
struct Leg {
    Run blocks;
    Index row = 0;
};

std::vector<Leg> legsOf(const std::vector<int>& path, Index stray) {
    std::vector<Leg> legs;
    for (Index block = 0; block < std::ssize(path); ++block) {
        // A path that comes back to an offset had only lost the part for a while.
        const auto same =
            std::ranges::find_if(legs, [&](const Leg& leg) { return std::abs(leg.row - path[block]) <= stray; });
        if (same == legs.end()) {
            legs.push_back({{block, 1}, path[block]});
        } else {
            same->blocks.count = block + 1 - same->blocks.first;
            legs.erase(same + 1, legs.end());
        }
    }
    return legs;
}

/// How many of the first `gains` to leave out, because together they lose more than `least`.
Index strayCount(const Vector& gains, float least) {
    Index count = 0;
    float sum = 0;
    for (Index n = 0; n + 1 < gains.size(); ++n) {
        sum += gains[n];
        if (-sum > least) {
            least = -sum;
            count = n + 1;
        }
    }
    return count;
}

} // namespace

std::vector<Passage> passagesOf(std::span<const Mark> marks, const Lie& anchor, double step, double seconds,
                                bool trim) {
    if (anchor.level <= 0) { // Only its timing fits.
        return {{0, seconds, static_cast<double>(anchor.offset) * step}};
    }
    const Index frames = marks.back().frame + 1;
    const Index length = std::max<Index>(std::lround(kBlockSeconds / step), frames / kMostBlocks + 1);
    const Index blocks = (frames + length - 1) / length;
    const Index farthest = std::lround(kLongestBreakSeconds / step);
    const Index first = std::max(anchor.offset - farthest, -frames);
    const Index stray = std::lround(kStraySeconds / step);
    Matrix scores = Matrix::Zero(std::min(anchor.offset + farthest, anchor.map->rows()) - first, blocks);
    Vector weights = Vector::Zero(blocks);
    for (const Mark& mark : marks) {
        addUnder(scores.col(mark.frame / length), first, {&mark, 1}, *anchor.map, anchor.semitones);
        weights[mark.frame / length] += mark.weight * mark.weight;
    }
    scores /= anchor.level;
    Matrix capped = scores.cwiseMin(weights.transpose().replicate(scores.rows(), 1));
    const Index near = std::max<Index>(anchor.offset - first - stray, 0);
    capped.middleRows(near, std::min(2 * stray + 1, scores.rows() - near)).rowwise() += kLoyalty * weights.transpose();

    // Chance alone gains `noise` times x marks about once in e^x places.
    const float noise = weights.sum() / (anchor.score * anchor.score);
    const float leap = std::max(kLeastLeap, 16 * noise);
    const std::vector<Leg> legs = legsOf(bestPath(capped, {.step = leap / (2 * stray), .leap = leap}), stray);
    std::vector<Passage> passages;
    for (const Leg& leg : legs) {
        const Index lowest = std::max<Index>(leg.row - stray, 0);
        Index row = 0;
        scores.block(lowest, leg.blocks.first, std::min(leg.row + stray + 1, scores.rows()) - lowest, leg.blocks.count)
            .rowwise()
            .sum()
            .maxCoeff(&row);
        row += lowest;
        const Vector gains =
            (scores.row(row).transpose() - kBelonging * weights).segment(leg.blocks.first, leg.blocks.count);
        const Index before = trim || &leg != &legs.front() ? strayCount(gains, 2 * noise) : 0;
        const Index after =
            trim || &leg != &legs.back() ? strayCount(gains.tail(gains.size() - before).reverse(), 2 * noise) : 0;
        const auto at = [&](Index block) {
            return block == blocks ? seconds : static_cast<double>(block * length) * step;
        };
        passages.push_back(
            {at(leg.blocks.first + before), at(leg.blocks.end() - after), static_cast<double>(first + row) * step});
    }
    // The silence of a pause says nothing of the song.
    const auto secondsOf = [&](const Mark& mark) { return static_cast<double>(mark.frame) * step; };
    for (std::size_t n = 1; n < passages.size(); ++n) {
        if (const auto next = std::ranges::lower_bound(marks, passages[n].begin, {}, secondsOf); next != marks.end()) {
            passages[n].begin = std::clamp(secondsOf(*next) - kStraySeconds, passages[n].begin, passages[n].end);
        }
        if (const auto next = std::ranges::lower_bound(marks, passages[n - 1].end, {}, secondsOf);
            next != marks.begin()) {
            passages[n - 1].end =
                std::clamp(secondsOf(next[-1]) + kStraySeconds, passages[n - 1].begin, passages[n - 1].end);
        }
    }
    std::erase_if(passages, [](const Passage& passage) { return passage.end <= passage.begin; });
    return passages;
}

} // namespace unbraid::align
