#include "core/learned/blocks.h"

#include "core/learned/scales.h"
#include "core/math/gemm.h"

namespace unbraid::learned {
namespace {

/// Four channels at each band, or at each overtone. The overtones are many, so they are made a frame at a time.
using Carried = Eigen::Map<Eigen::Matrix4Xf>;
constexpr Index kAtOvertones = 4 * kStepsPerKey * kOvertones;

/// Hundreds of overtones crowd into a low band, and a few into a high one.
Vector evening() {
    Vector crowd = Vector::Zero(kBands);
    for (const Tap& tap : overtoneTaps()) {
        crowd[tap.band] += tap.weight;
    }
    return crowd.cwiseMax(1).cwiseSqrt().cwiseInverse();
}

} // namespace

void place(const Module& module, FeatureMap& x) {
    Matrix::Map(x.cells.data(), x.rows() * x.channels(), x.frames).colwise() += module->bias;
}

void residual(const Module& module, FeatureMap& x, Index dilation) {
    (module / "layer")->addTo(x, x, Input::Rectified, dilation);
}

void whole(const Module& module, FeatureMap& x, std::initializer_list<Index> dilations) {
    FeatureMap summary = (module / "join")->apply(fold((module / "narrow")->apply(x, Input::Rectified), 1, x.rows()));
    for (int n = 0; const Index dilation : dilations) {
        residual(module / "follow" / std::to_string(n++), summary, dilation);
    }
    (module / "widen")->addTo(x, unfold((module / "spread")->apply(summary, Input::Rectified), 1, x.rows()));
}

void gather(const Module& module, FeatureMap& keys, const FeatureMap& fine, Input input) {
    FeatureMap shown = (module / "before")->apply(fine, input);
    const Layer* after = (module / "after").operator->();
    const std::vector<Tap>& taps = overtoneTaps();
    Matrix seen(kAtOvertones, kKeys);
    Carried overtones(seen.data(), 4, kPitches * kOvertones);
    for (Index frame = 0; frame < fine.frames; ++frame) {
        const Carried bands(shown.frame(frame).data(), 4, kBands);
        seen.setZero();
        for (const Tap& tap : taps) {
            overtones.col(tap.overtone) += tap.weight * bands.col(tap.band);
        }
        multiplyWithBias(keys.frame(frame), after->weights, seen, after->bias, true);
    }
}

void scatter(const Module& module, FeatureMap& fine, const FeatureMap& keys) {
    static const Vector gains = evening();
    const Layer* before = (module / "before").operator->();
    const std::vector<Tap>& taps = overtoneTaps();
    FeatureMap heard = FeatureMap::zero(fine.frames, fine.rows(), 4 * kPatchBands);
    Matrix spoken(kAtOvertones, kKeys);
    Matrix positive;
    const Carried overtones(spoken.data(), 4, kPitches * kOvertones);
    for (Index frame = 0; frame < fine.frames; ++frame) {
        positive = keys.frame(frame).cwiseMax(0);
        multiplyWithBias(spoken, before->weights, positive, before->bias);
        Carried bands(heard.frame(frame).data(), 4, kBands);
        for (const Tap& tap : taps) {
            bands.col(tap.band) += tap.weight * overtones.col(tap.overtone);
        }
        bands.array().rowwise() *= gains.transpose().array();
    }
    (module / "after")->addTo(fine, heard);
}

} // namespace unbraid::learned
