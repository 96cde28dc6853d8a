// Times one factorization of a matrix that compare.py hands over, and prints the seconds.
//
//   bench-factor FILE ROWS THREADS best|avx2 iteration RANK BETA
//   bench-factor FILE ROWS THREADS best|avx2 reach RANK COST
//   bench-factor FILE ROWS THREADS best|avx2 shifted RANK CHANNELS PITCHES DELAYS
#include "core/base/memory.h"
#include "core/factor/shifted.h"
#include "core/factor/start.h"
#include "core/math/parallel.h"

#include <algorithm>
#include <chrono>
#include <filesystem>
#include <fstream>
#include <hwy/targets.h>
#include <iostream>

namespace unbraid {
namespace {

using Clock = std::chrono::steady_clock;

double secondsSince(Clock::time_point start) {
    return std::chrono::duration<double>(Clock::now() - start).count();
}

/// Raw floats, a frame after another.
Matrix readMatrix(const std::string& path, Index rows) {
    const auto bytes = static_cast<Index>(std::filesystem::file_size(path));
    Matrix matrix(rows, bytes / static_cast<Index>(sizeof(float)) / rows);
    std::ifstream(path, std::ios::binary).read(reinterpret_cast<char*>(matrix.data()), values(matrix).size_bytes());
    return matrix;
}

/// The difference of a long and a short fit, which leaves out the set-up, as for the peer.
double timeIteration(const std::function<void(const Loop&)>& fit) {
    const auto quickest = [&](int iterations) {
        double best = std::numeric_limits<double>::infinity();
        for (int run = 0; run < 3; ++run) {
            const auto start = Clock::now();
            fit({.iterations = iterations});
            best = std::min(best, secondsSince(start));
        }
        return best;
    };
    return (quickest(12) - quickest(2)) / 10;
}

/// The time that the method `nmf` takes to bring the mean KL divergence down to `cost`, its start included.
double timeToReach(const Matrix& data, Index rank, double cost) {
    const auto timeWith = [&](int iterations, std::vector<double>& costs) {
        Random random(0);
        const auto start = Clock::now();
        Nmf nmf = rehearsedStart(data, rank, 1, svdStart, random);
        costs = fitNmf(data, nmf, {.stride = kLongStride}, {.iterations = iterations});
        return secondsSince(start);
    };
    std::vector<double> costs;
    timeWith(100, costs);
    const auto reached = std::ranges::find_if(costs, [&](double each) { return each <= cost; });
    return reached == costs.end() ? std::numeric_limits<double>::infinity()
                                  : timeWith(static_cast<int>(reached - costs.begin()), costs);
}

double measure(const std::vector<std::string>& words) {
    const Matrix data = readMatrix(words.at(0), std::stoi(words.at(1)));
    const ThreadLimit limit(std::stoi(words.at(2)));
    if (words.at(3) == "avx2") {
        hwy::DisableTargets(HWY_AVX3 | HWY_AVX3_DL);
    }
    const std::string& what = words.at(4);
    const Index rank = std::stoi(words.at(5));
    Random random(0);
    if (what == "reach") {
        return timeToReach(data, rank, std::stod(words.at(6)));
    }
    if (what == "iteration") {
        Nmf nmf = randomStart(data, rank, random);
        return timeIteration([&](const Loop& loop) { fitNmf(data, nmf, {std::stof(words.at(6))}, loop); });
    }
    const Index channels = std::stoi(words.at(6));
    const Index pitches = std::stoi(words.at(7));
    const Index delays = std::stoi(words.at(8));
    ShiftedModel model{pitches, delays, random.positive(channels, rank),
                       random.positive(data.rows() / channels, rank * delays),
                       random.positive(rank * pitches, data.cols())};
    return timeIteration([&](const Loop& loop) { fitShifted(data, model, {}, loop); });
}

} // namespace
} // namespace unbraid

int main(int count, char** words) {
    unbraid::keepFreedMemory();
    try {
        std::cout << unbraid::measure({words + 1, words + count}) << '\n';
    } catch (const std::exception& error) {
        std::cerr << "bench-factor: " << error.what() << '\n';
        return 1;
    }
}
