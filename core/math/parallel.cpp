#include "core/math/parallel.h"

#include <tbb/global_control.h>
#include <tbb/parallel_for.h>
#include <tbb/task_arena.h>

#ifdef __SSE2__
#include <xmmintrin.h>
#endif

namespace unbraid {
namespace {

/// Factors decay toward zero, and x86 processors can be many times slower on denormal numbers.
class FlushDenormals {
#ifdef __SSE2__
public:
    FlushDenormals() { _mm_setcsr(saved_ | kFlushResults | kFlushOperands); }
    ~FlushDenormals() { _mm_setcsr(saved_); }
    FlushDenormals(const FlushDenormals&) = delete;
    FlushDenormals& operator=(const FlushDenormals&) = delete;

private:
    static constexpr unsigned kFlushResults = 0x8000;
    static constexpr unsigned kFlushOperands = 0x0040;
    unsigned saved_ = _mm_getcsr();
#endif
};

} // namespace

void parallelFor(Index count, const std::function<void(Index)>& body) {
    const auto flushed = [&](Index index) {
        [[maybe_unused]] const FlushDenormals flush;
        body(index);
    };
    if (count == 1) {
        flushed(0);
    } else {
        // A thread that waits here takes up no more of an outer loop, each turn of which may hold much memory.
        tbb::this_task_arena::isolate([&] { tbb::parallel_for(Index{0}, count, flushed, tbb::simple_partitioner()); });
    }
}

void parallelRuns(Index count, Index size, const std::function<void(Run)>& body) {
    parallelFor((count + size - 1) / size, [&](Index run) { body({run * size, std::min(size, count - run * size)}); });
}

std::vector<Run> equalRuns(Run whole, Index count, Index step) {
    const Index steps = (whole.count + step - 1) / step;
    const auto edge = [&](Index n) { return whole.first + std::min(n * steps / count * step, whole.count); };
    std::vector<Run> runs;
    runs.reserve(count);
    for (Index n = 0; n < count; ++n) {
        runs.push_back({edge(n), edge(n + 1) - edge(n)});
    }
    return runs;
}

std::vector<Run> evenRuns(Run whole, Index longest, Index step) {
    const Index steps = (whole.count + step - 1) / step;
    return equalRuns(whole, (steps + longest / step - 1) / (longest / step), step);
}

std::vector<Run> sampleOf(std::span<const Run> runs, Index count) {
    std::vector<Run> sample(std::min(count, std::ssize(runs)));
    for (std::size_t n = 0; n < sample.size(); ++n) {
        sample[n] = runs[(2 * n + 1) * runs.size() / (2 * sample.size())];
    }
    return sample;
}

ThreadLimit::ThreadLimit(int threads)
    : control_(std::make_shared<tbb::global_control>(tbb::global_control::max_allowed_parallelism, threads)) {}

} // namespace unbraid
