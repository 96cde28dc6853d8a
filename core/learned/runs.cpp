#include "core/learned/runs.h"

#include "core/math/parallel.h"

#include <thread>

namespace unbraid::learned {
namespace {

constexpr Index kLongestBlock = 1024; // Frames. Its margins add a fifth, and its maps take about 80 MB.
constexpr Index kShortestBlock = 256;

} // namespace

std::vector<Run> blocksOf(Run frames) {
    const Index pairs = (frames.count + 2 * kLongestBlock - 1) / (2 * kLongestBlock);
    const Index count = frames.count < 2 * kShortestBlock ? 1 : 2 * pairs;
    return equalRuns(frames, count, kStride);
}

Run withMargins(Run frames, Index margin, Index total) {
    const Index first = std::max<Index>(frames.first - margin, 0);
    return {first, std::min(frames.end() + margin, total) - first};
}

Vector meansAround(const Vector& values, Index reach) {
    return Vector::NullaryExpr(values.size(), [&](Index n) {
        const auto [first, count] = withMargins({n, 1}, reach, values.size());
        return values.segment(first, count).mean();
    });
}

std::vector<Run> runsUnder(const Vector& weights, Index bridged) {
    std::vector<Run> runs;
    for (Index first = 0; first < weights.size(); first += kStride) {
        if (weights.segment<kStride>(first).isZero()) {
            continue;
        }
        if (runs.empty() || first - runs.back().end() > bridged) {
            runs.push_back({first});
        }
        runs.back().count = first + kStride - runs.back().first;
    }
    return runs;
}

void forEachBlock(Index count, const Task& task, const std::function<void(Index)>& body) {
    const Index batch = 2 * std::max<Index>(std::thread::hardware_concurrency(), 1);
    for (Index done = 0; done < count; done += batch) {
        task.report(static_cast<double>(done) / count);
        parallelFor(std::min(batch, count - done), [&](Index n) {
            task.check();
            body(done + n);
        });
    }
    task.report(1);
}

} // namespace unbraid::learned
