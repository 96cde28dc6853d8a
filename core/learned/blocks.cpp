#include "core/learned/blocks.h"

#include "core/learned/scales.h"
#include "core/math/gemm.h"

namespace unbraid::learned {
namespace {

/// Of one key. The overtones are many, so they are made a frame at a time.
constexpr Index kAtOvertones = kCarried * kStepsPerKey * kOvertones;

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
    Matrix seen(kAtOvertones, kKeys);
    for (Index frame = 0; frame < fine.frames; ++frame) {
        seen.setZero();
        addToOvertones(seen.data(), overtoneTaps(), shown.frame(frame).data());
        multiplyWithBias(keys.frame(frame), after->weights, seen, after->bias, true);
    }
}

void scatter(const Module& module, FeatureMap& fine, const FeatureMap& keys) {
    static const Vector gains = evening();
    const Layer* before = (module / "before").operator->();
    FeatureMap heard = FeatureMap::zero(fine.frames, fine.rows(), kCarried * kPatchBands);
    Matrix spoken(kAtOvertones, kKeys);
    Matrix positive;
    for (Index frame = 0; frame < fine.frames; ++frame) {
        positive = keys.frame(frame).cwiseMax(0);
        multiplyWithBias(spoken, before->weights, positive, before->bias);
        auto bands = Eigen::Matrix4Xf::Map(heard.frame(frame).data(), kCarried, kBands);
        addToBands(bands.data(), overtoneTaps(), spoken.data());
        bands.array().rowwise() *= gains.transpose().array();
    }
    (module / "after")->addTo(fine, heard);
}

} // namespace unbraid::learned
