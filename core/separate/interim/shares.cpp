#include "core/separate/interim/shares.h"

#include "core/math/parallel.h"
#include "core/separate/interim/embedded.h"
#include "core/separate/interim/features.h"
#include "core/separate/interim/network.h"

#include <algorithm>
#include <array>
#include <thread>

namespace unbraid::interim {
namespace {

constexpr Index kChunkFrames = 512;
constexpr Index kMargin = kReach + kFrameStride; // Interpolating needs one frame more than a chunk's own.

/// One band's part in the value of one row.
struct Tap {
    Index row;
    Index band;
    float weight;
};

/// Each row averages the bands' values, joined by straight lines, at about one point for each of their bins.
std::vector<Tap> tapsOnto(const Grid& grid, const Grid& bands) {
    const std::vector<double> centres = bands.rowHertz();
    std::vector<Tap> taps;
    Vector weights(bands.rows());
    for (Index row = 0; row < grid.rows(); ++row) {
        const double width = (grid.edges[row + 1] - grid.edges[row]) * grid.binHertz();
        const Index points = std::max<Index>(std::lround(width / bands.binHertz()), 1);
        weights.setZero();
        for (Index point = 0; point < points; ++point) {
            const double hertz = grid.hertz(row) + width * ((point + 0.5) / points - 0.5);
            const Index above = std::lower_bound(centres.begin() + 1, centres.end() - 1, hertz) - centres.begin();
            const double blend = (hertz - centres[above - 1]) / (centres[above] - centres[above - 1]);
            weights[above] += std::clamp(blend, 0.0, 1.0);
            weights[above - 1] += std::clamp(1 - blend, 0.0, 1.0);
        }
        for (Index band = 0; band < bands.rows(); ++band) {
            if (weights[band] > 0) {
                taps.push_back({row, band, weights[band] / points});
            }
        }
    }
    return taps;
}

/// Turns logits into shares: a matrix of bands by frames for each output.
using Decoder = std::vector<Matrix> (*)(const FeatureMap&);

Eigen::ArrayXf oddsOf(const FeatureMap& logits, Output output, const Eigen::ArrayXf& against) {
    Eigen::ArrayXf odds = logits.cells.row(output);
    odds = (odds - against).max(-40).min(40).exp();
    return odds;
}

std::vector<Matrix> decodeParts(const FeatureMap& logits) {
    const Eigen::ArrayXf highest = logits.cells.topRows<Other + 1>().colwise().maxCoeff();
    const std::array odds{oddsOf(logits, Vocals, highest), oddsOf(logits, Drums, highest),
                          oddsOf(logits, Bass, highest)};
    const Eigen::ArrayXf total = odds[Vocals] + odds[Drums] + odds[Bass] + oddsOf(logits, Other, highest);
    std::vector<Matrix> shares;
    for (const Eigen::ArrayXf& part : odds) {
        shares.emplace_back(part / total).resize(logits.rows(), logits.frames);
    }
    return shares;
}

std::vector<Matrix> decodeLine(const FeatureMap& logits) {
    const Eigen::ArrayXf odds = oddsOf(logits, Line, Eigen::ArrayXf::Zero(logits.cells.cols()));
    std::vector<Matrix> shares;
    shares.emplace_back(odds / (1 + odds)).resize(logits.rows(), logits.frames);
    return shares;
}

/// Runs a network over a song, a chunk at a time, and lays the shares on a grid.
class Guesser {
public:
    Guesser(const Audio& song, const PitchLine& line, const Grid& grid)
        : song_(song), line_(line), grid_(grid), bands_(bandGrid(song)), taps_(tapsOnto(grid, bands_)) {}

    std::vector<Matrix> run(std::span<const Layer> layers, Decoder decode, int outputs, const Task& task) const {
        std::vector<Matrix> results(outputs);
        for (Matrix& result : results) {
            result = largeMatrix(grid_.rows(), grid_.frames);
            result.setZero();
        }
        // Progress is reported between batches. Their size changes nothing else.
        const Index chunks = song_.length() > 0 ? (bands_.frames + kChunkFrames - 1) / kChunkFrames : 0;
        const Index batch = 2 * std::max<Index>(std::thread::hardware_concurrency(), 1);
        for (Index done = 0; done < chunks; done += batch) {
            task.report(static_cast<double>(done) / chunks);
            parallelFor(std::min(batch, chunks - done), [&](Index n) {
                task.check();
                const Run own{(done + n) * kChunkFrames, kChunkFrames};
                const Run seen = withMargins(own);
                const std::vector<Matrix> shares = decode(runNetwork(layers, planesOf(song_, line_, bands_, seen)));
                for (int output = 0; output < outputs; ++output) {
                    lay(results[output], shares[output], own, seen);
                }
            });
        }
        task.report(1);
        return results;
    }

private:
    Run withMargins(Run own) const {
        const Index first = std::max<Index>(own.first - kMargin, 0);
        const Index count = std::min(own.end() + kMargin, bands_.frames) - first;
        return {first, (count + kFrameStride - 1) / kFrameStride * kFrameStride};
    }

    /// Fills the frames of the grid that fall within `own`, from the shares of the frames `seen`.
    void lay(Matrix& result, const Matrix& shares, Run own, Run seen) const {
        const double pace = grid_.frameSeconds() / bands_.frameSeconds();
        const auto firstFrom = [&](Index frame) {
            return frame < bands_.frames ? std::min<Index>(std::ceil(frame / pace), grid_.frames) : grid_.frames;
        };
        const Index last = std::min(seen.end(), bands_.frames) - 1 - seen.first;
        Vector column(shares.rows());
        for (Index frame = firstFrom(own.first), end = firstFrom(own.end()); frame < end; ++frame) {
            const double place = std::clamp<double>(frame * pace - seen.first, 0, last);
            const auto before = static_cast<Index>(place);
            const float blend = place - before;
            column = (1 - blend) * shares.col(before) + blend * shares.col(std::min(before + 1, last));
            for (const Tap& tap : taps_) {
                result(tap.row, frame) += tap.weight * column[tap.band];
            }
            result.col(frame) = result.col(frame).cwiseMin(1); // Rounding may pass 1.
        }
    }

    const Audio& song_;
    const PitchLine& line_;
    const Grid& grid_;
    Grid bands_;
    std::vector<Tap> taps_;
};

} // namespace

PartShares guessParts(const Audio& song, const Grid& grid, const Task& task) {
    static const std::vector<Layer> layers = readLayers(partsWeights());
    const PitchLine none{.step = 1};
    std::vector<Matrix> shares = Guesser(song, none, grid).run(layers, decodeParts, 3, task);
    return {std::move(shares[Vocals]), std::move(shares[Drums]), std::move(shares[Bass])};
}

Matrix guessLine(const Audio& song, const PitchLine& line, const Grid& grid, const Task& task) {
    static const std::vector<Layer> layers = readLayers(lineWeights());
    return std::move(Guesser(song, line, grid).run(layers, decodeLine, 1, task).front());
}

} // namespace unbraid::interim
