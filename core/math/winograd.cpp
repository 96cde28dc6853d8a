#include "core/math/winograd.h"

#include "core/math/gemm.h"
#include "core/math/kernels.h"
#include "core/math/winograd_kernel.h"

#include <algorithm>

namespace unbraid::winograd {
namespace {

constexpr Index kTilesAtOnce = 54;
constexpr Index kSkew = 16; // Floats between buffers, which keep them out of each other's cache sets.
constexpr Index kZeroLine = 6;
constexpr Index kFirstResult = 7;

/// Frames that are a dilation apart make a picture of their own.
std::vector<Slab> slabsOf(const Shape& shape) {
    const Index own = shape.span == 1 ? 1 : 4;
    std::vector<Slab> slabs;
    for (Index picture = 0; picture < shape.pictures; ++picture) {
        for (Index phase = 0; phase < shape.dilation; ++phase) {
            for (Index first = phase; first < shape.frames; first += own * shape.dilation) {
                for (Index n = -shape.span / 2; Index & seen : slabs.emplace_back()) {
                    const Index frame = first + n++ * shape.dilation;
                    seen = frame >= 0 && frame < shape.frames ? picture * shape.frames + frame : -1;
                }
            }
        }
    }
    return slabs;
}

} // namespace

Matrix pointsOfTaps(Index span) {
    Matrix along = Matrix{{6, -4, -4, 1, 1, 0}, {0, -4, 4, 2, -2, 0}, {0, -4, -4, 4, 4, 24}} / 24; // Gᵀ
    if (span == 1) {
        return along;
    }
    return Matrix::NullaryExpr(
        9, 36, [&](Index tap, Index point) { return along(tap / 3, point / 6) * along(tap % 3, point % 6); });
}

Matrix weightsAtPoints(const ConstMatrixRef& weights, Index span) {
    const Matrix taps = pointsOfTaps(span);
    const Index pairs = weights.size() / taps.rows();
    Matrix result(pairs, taps.cols());
    multiply(result, Matrix::Map(weights.data(), pairs, taps.rows()), taps);
    result.resize(weights.rows(), result.size() / weights.rows());
    return result;
}

Tiles::Tiles(const Shape& shape, Index channels)
    : shape_(shape), channels_(channels), tiles_(shape.rows / 4), capacity_((kTilesAtOnce + tiles_ - 1) / tiles_),
      points_(capacity_ * tiles_ * channels + kSkew, shape.points()),
      lines_(Matrix::Zero((shape.rows + 2) * channels + kSkew, kFirstResult + 4)) {}

void Tiles::spread(Index slot, const std::array<const float*, 6>& frames, float least) {
    const auto length = static_cast<std::size_t>(shape_.rows * channels_);
    if (shape_.span == 1) {
        kernels::atLeast({line(0), length}, {frames[0], length}, least);
    } else {
        Lines inTime{.length = shape_.rows * channels_, .least = least};
        for (Index n = 0; n < 6; ++n) {
            inTime.from[n] = frames[n] ? frames[n] : line(kZeroLine);
            inTime.to[n] = line(n);
        }
        transformLines(Transform::Spread, inTime);
    }
    Lines inRows{.length = channels_, .repeats = tiles_, .fromStep = 4 * channels_, .toStep = channels_};
    for (Index n = 0; n < shape_.lines(); ++n) {
        for (Index row = 0; row < 6; ++row) {
            inRows.from[row] = line(n) + (row - 1) * channels_;
            inRows.to[row] = point(slot, n, row);
        }
        transformLines(Transform::Spread, inRows);
    }
}

void Tiles::expand(Index slot, const Slab& slab, const float* picture, float least) {
    const Index length = shape_.rows * channels_;
    Lines inRows{.length = channels_, .repeats = tiles_, .fromStep = 4 * channels_, .toStep = channels_};
    if (shape_.span == 1) {
        inRows.least = least;
    } else {
        Lines inTime{.length = length, .least = least};
        for (Index n = 0; n < 6; ++n) {
            inTime.from[n] = n < 4 && slab[n + 1] >= 0 ? picture + slab[n + 1] * length : line(kZeroLine);
            inTime.to[n] = line(n);
        }
        transformLines(Transform::Expand, inTime);
    }
    for (Index n = 0; n < shape_.lines(); ++n) {
        const float* cells = shape_.span == 1 ? picture + slab[0] * length : line(n);
        for (Index row = 0; row < 6; ++row) {
            inRows.from[row] = row < 4 ? cells + row * channels_ : nullptr;
            inRows.to[row] = point(slot, n, row);
        }
        transformLines(Transform::Expand, inRows);
    }
}

void Tiles::collect(Index slot, const Slab& slab, const std::function<void(Index, std::span<const float>)>& take) {
    const auto length = static_cast<std::size_t>(shape_.rows * channels_);
    Lines inRows{.length = channels_, .repeats = tiles_, .fromStep = channels_, .toStep = 4 * channels_};
    Lines inTime{.length = shape_.rows * channels_};
    for (Index n = 0; n < shape_.lines(); ++n) {
        for (Index row = 0; row < 6; ++row) {
            inRows.from[row] = point(slot, n, row);
            inRows.to[row] = row < 4 ? line(n) + row * channels_ : nullptr;
        }
        transformLines(Transform::Collect, inRows);
        inTime.from[n] = line(n);
        inTime.to[n] = n < 4 ? line(kFirstResult + n) : nullptr;
    }
    if (shape_.span == 1) {
        take(slab[0], {line(0), length});
        return;
    }
    transformLines(Transform::Collect, inTime);
    for (Index n = 0; n < 4 && slab[n + 1] >= 0; ++n) {
        take(slab[n + 1], {line(kFirstResult + n), length});
    }
}

void convolve(const Convolution& convolution) {
    const auto& [shape, picture, least, weights, bias, take, watch] = convolution;
    const Index inputs = weights.cols() / shape.points();
    const Index length = shape.rows * inputs;
    const Index biased = shape.span == 1 ? 1 : 7; // The point that counts once toward every cell of its tile.
    const std::vector<Slab> all = slabsOf(shape);
    Tiles in(shape, inputs);
    Tiles out(shape, weights.rows());
    Vector kept(length); // The last frame that was handed out, as it was before.
    for (Index first = 0; first < std::ssize(all); first += in.capacity()) {
        const Index count = std::min(in.capacity(), std::ssize(all) - first);
        const std::span<const Slab> slabs = std::span(all).subspan(first, count);
        for (Index slot = 0; slot < count; ++slot) {
            std::array<const float*, 6> frames{};
            std::ranges::transform(slabs[slot], frames.begin(), [&](Index frame) {
                return frame < 0 ? nullptr : convolution.picture + frame * length;
            });
            if (shape.span > 1 && slot == 0 && frames[0]) {
                frames[0] = kept.data();
            }
            in.spread(slot, frames, least);
        }
        if (const Index last = slabs.back()[4]; shape.span > 1 && last >= 0) {
            kept = Vector::Map(picture + last * length, length);
        }
        if (watch) {
            watch(slabs, in);
        }
        for (Index point = 0; point < shape.points(); ++point) {
            const auto own = weights.middleCols(point * inputs, inputs);
            point == biased ? multiplyWithBias(out.at(point, count), own, in.at(point, count), bias)
                            : multiply(out.at(point, count), own, in.at(point, count));
        }
        for (Index slot = 0; slot < count; ++slot) {
            out.collect(slot, slabs[slot], take);
        }
    }
}

} // namespace unbraid::winograd
