// A layer and its gradients on the product's kernels, for kernels.py.
#include "core/math/kernels.h"

#include "core/math/gemm.h"
#include "core/math/taps.h"
#include "core/math/winograd.h"

#include <limits>

namespace unbraid::training {

/// out = onto + weights · in + bias. kernels.py has the same fields. Tensors are laid out as in blocks.py.
struct Call {
    Index pictures;
    Index frames;
    Index rows; ///< Of the cells that the weights meet, as are the inputs and outputs.
    Index inputs;
    Index outputs;
    Index span;   ///< The frames that a cell sees,
    Index height; ///< and the rows.
    Index dilation;
    Index rectified;
    Index gathered;  ///< If not 0, a frame of `in` has so many bands, whose overtones the weights meet.
    Index scattered; ///< Likewise for `out`.
    Index tapCount;
    const Tap* taps;
    const float* weights;
    const float* bias;
    const float* in;
    const float* onto; ///< Or null. Going backward, it is added to `inGradient`.
    float* out;        ///< Going backward, its gradient.
    float* inGradient; ///< Or null.
    float* weightsGradient;
    float* biasGradient;
};

namespace {

using Cells = Eigen::Map<Matrix>;
using ConstCells = Eigen::Map<const Matrix>;

constexpr Index kFloatsAtOnce = 24000; // Of inputs and outputs together.

float leastOf(const Call& call) {
    return call.rectified ? 0 : std::numeric_limits<float>::lowest();
}

Index cellsOf(const Call& call) {
    return call.pictures * call.frames * call.rows;
}

Index cellsAtOnce(const Call& call) {
    return call.tapCount > 0 ? call.rows : std::max<Index>(kFloatsAtOnce / (call.inputs + call.outputs) / 6, 8) * 6;
}

winograd::Shape shapeOf(const Call& call) {
    return {call.frames, call.rows, call.span, call.dilation, call.pictures};
}

/// `count` cells from `first` on. If they are a frame of `bands`, they are first carried to the overtones, in `room`.
const float* cellsAt(const Call& call, const float* tensor, Index bands, Index channels, Run cells, Matrix& room) {
    if (bands == 0) {
        return tensor + cells.first * channels;
    }
    room.setZero(channels, cells.count);
    addToOvertones(room.data(), std::span(call.taps, call.tapCount),
                   tensor + cells.first / call.rows * bands * kCarried);
    return room.data();
}

void carryToBands(const Call& call, const Matrix& overtones, float* tensor, Index bands, Run cells) {
    float* frame = tensor + cells.first / call.rows * bands * kCarried;
    std::fill_n(frame, bands * kCarried, 0.0F);
    addToBands(frame, std::span(call.taps, call.tapCount), overtones.data());
}

/// What the weights meet of the input. It may lie in `room`.
ConstCells inputAt(const Call& call, Run cells, Matrix& room) {
    const float* in = cellsAt(call, call.in, call.gathered, call.inputs, cells, room);
    if (call.rectified) {
        room.resize(call.inputs, cells.count);
        kernels::atLeast(values(room), {in, static_cast<std::size_t>(room.size())}, 0);
        in = room.data();
    }
    return {in, call.inputs, cells.count};
}

/// Finishes the input's gradient from `first` on, given that of what the weights met.
void handBack(const Call& call, Index first, std::span<const float> gradient) {
    const kernels::Out result(call.inGradient + first, gradient.size());
    if (call.rectified) {
        kernels::wherePositive(result, gradient, {call.in + first, gradient.size()});
    } else if (result.data() != gradient.data()) {
        std::ranges::copy(gradient, result.begin());
    }
    if (call.onto) {
        kernels::add(result, {call.onto + first, gradient.size()});
    }
}

void addUp(Vector& sum, const ConstCells& cells) {
    multiplyAdd(sum, cells, Vector::Ones(cells.cols()).eval());
}

void mixForward(const Call& call, const Matrix& weights, const Vector& bias) {
    Matrix room;
    Matrix spoken(call.outputs, call.scattered > 0 ? call.rows : 0);
    for (Index first = 0; first < cellsOf(call); first += cellsAtOnce(call)) {
        const Run cells{first, std::min(cellsAtOnce(call), cellsOf(call) - first)};
        Cells out(call.scattered > 0 ? spoken.data() : call.out + first * call.outputs, call.outputs, cells.count);
        if (call.onto) {
            std::copy_n(call.onto + first * call.outputs, out.size(), out.data());
        }
        multiplyWithBias(out, weights, inputAt(call, cells, room), bias, call.onto != nullptr);
        if (call.scattered > 0) {
            carryToBands(call, spoken, call.out, call.scattered, cells);
        }
    }
}

void mixBackward(const Call& call, Vector& biasGradient) {
    const ConstCells transposed(call.weights, call.inputs, call.outputs);
    // The products are fastest with whole vectors down a column.
    const bool byOutput = call.inputs % 16 != 0;
    Matrix sums = byOutput ? Matrix::Zero(call.outputs, call.inputs) : Matrix::Zero(call.inputs, call.outputs);
    Matrix inRoom;
    Matrix outRoom;
    for (Index first = 0; first < cellsOf(call); first += cellsAtOnce(call)) {
        const Run cells{first, std::min(cellsAtOnce(call), cellsOf(call) - first)};
        const ConstCells in = inputAt(call, cells, inRoom);
        const ConstCells out(cellsAt(call, call.out, call.scattered, call.outputs, cells, outRoom), call.outputs,
                             cells.count);
        byOutput ? multiplyAdd(sums, out, in.transpose()) : multiplyAdd(sums, in, out.transpose());
        addUp(biasGradient, out);
        if (call.inGradient && call.gathered > 0) {
            multiply(inRoom, transposed, out);
            carryToBands(call, inRoom, call.inGradient, call.gathered, cells);
        } else if (call.inGradient) {
            Cells gradient(call.inGradient + first * call.inputs, call.inputs, cells.count);
            multiply(gradient, transposed, out);
            handBack(call, first * call.inputs, {gradient.data(), static_cast<std::size_t>(gradient.size())});
        }
    }
    Cells(call.weightsGradient, call.inputs, call.outputs) = byOutput ? Matrix(sums.transpose()) : sums;
}

void convolveForward(const Call& call, const Matrix& weights, const Vector& bias) {
    winograd::convolve({.shape = shapeOf(call),
                        .picture = call.in,
                        .least = leastOf(call),
                        .weights = winograd::weightsAtPoints(weights, call.span),
                        .bias = bias,
                        .take = [&](Index frame, std::span<const float> cells) {
                            const kernels::Out out(call.out + frame * cells.size(), cells.size());
                            std::ranges::copy(cells, out.begin());
                            if (call.onto) {
                                kernels::add(out, {call.onto + frame * cells.size(), cells.size()});
                            }
                        }});
}

/// The input's gradient is the output's, convolved with the mirrored weights. The tiles of that also serve for theirs.
void convolveBackward(const Call& call, Vector& biasGradient) {
    const Index taps = call.span * call.height;
    const auto mirroredAt = [&](Index output, Index tap) { return (taps - 1 - tap) * call.outputs + output; };
    Matrix mirrored(call.inputs, call.outputs * taps);
    for (Index n = 0; n < mirrored.cols(); ++n) {
        mirrored.col(mirroredAt(n / taps, n % taps)) = Vector::Map(call.weights + n * call.inputs, call.inputs);
    }
    const winograd::Shape shape = shapeOf(call);
    winograd::Tiles own(shape, call.inputs);
    Matrix sums = Matrix::Zero(call.inputs, call.outputs * shape.points());
    const auto take = [&](Index frame, std::span<const float> cells) {
        addUp(biasGradient, {call.out + frame * call.rows * call.outputs, call.outputs, call.rows});
        if (call.inGradient) {
            handBack(call, frame * std::ssize(cells), cells);
        }
    };
    const auto watch = [&](std::span<const winograd::Slab> slabs, winograd::Tiles& spread) {
        for (Index slot = 0; slot < std::ssize(slabs); ++slot) {
            own.expand(slot, slabs[slot], call.in, leastOf(call));
        }
        for (Index point = 0; point < shape.points(); ++point) {
            multiplyAdd(sums.middleCols(point * call.outputs, call.outputs), own.at(point, std::ssize(slabs)),
                        spread.at(point, std::ssize(slabs)).transpose());
        }
    };
    winograd::convolve({shape, call.out, std::numeric_limits<float>::lowest(),
                        winograd::weightsAtPoints(mirrored, call.span), Vector::Zero(call.inputs), take, watch});
    const Index pairs = call.inputs * call.outputs;
    multiply(Cells(mirrored.data(), pairs, taps), Cells(sums.data(), pairs, shape.points()),
             winograd::pointsOfTaps(call.span).transpose());
    for (Index n = 0; n < mirrored.cols(); ++n) {
        Vector::Map(call.weightsGradient + n * call.inputs, call.inputs) = mirrored.col(mirroredAt(n / taps, n % taps));
    }
}

} // namespace

extern "C" void forward(const Call* call) {
    const Matrix weights =
        ConstCells(call->weights, call->inputs * call->span * call->height, call->outputs).transpose();
    (call->height == 1 ? mixForward : convolveForward)(*call, weights, Vector::Map(call->bias, call->outputs));
}

extern "C" void backward(const Call* call) {
    Vector biasGradient = Vector::Zero(call->outputs);
    (call->height == 1 ? mixBackward : convolveBackward)(*call, biasGradient);
    Vector::Map(call->biasGradient, call->outputs) = biasGradient;
}

} // namespace unbraid::training
