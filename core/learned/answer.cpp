#include "core/learned/answer.h"

#include "core/learned/blocks.h"
#include "core/math/gemm.h"

namespace unbraid::learned {
namespace {

constexpr float kSurestRough = 4; // As a logit.
constexpr float kLeastNamed = 0.002F;

Matrix orZeros(const Matrix& part, Index rows, Index frames) {
    return part.size() > 0 ? part : Matrix::Zero(rows, frames);
}

Matrix logitsOf(const Matrix& shares, float least) {
    const auto kept = shares.array().max(least).min(1 - least);
    return (kept / (1 - kept)).log();
}

/// The logit of the part that the cue names, or 0. Hummed chords name the other instruments.
Matrix namedLogits(const Heard& heard, const Matrix& said) {
    Matrix logits = Matrix::Zero(kBands, said.cols());
    for (Index part = VocalsPlane; const Index name : {Cue::Vocals, Cue::Drums, Cue::Bass, Cue::Chordal}) {
        if (!said.row(name).isZero()) {
            logits += logitsOf(partShares(heard).plane(part), kLeastNamed) * said.row(name).asDiagonal();
        }
        ++part;
    }
    return logits;
}

/// Scales and shifts each channel by a timbre, and adds whether it is nearer the stem's mean or the rest's.
FeatureMap compared(const Module& module, FeatureMap x, Matrix timbre) {
    const Matrix midway = (timbre.topRows(x.channels()) + timbre.middleRows(x.channels(), x.channels())) / 2;
    Matrix apart = 2 * (timbre.topRows(x.channels()) - midway);
    apart.array().rowwise() *= (apart.array().square().colwise().mean() + 0.1F).rsqrt().eval();
    const FeatureMap hidden = (module / "hidden")->apply({1, std::move(timbre)});
    const Matrix scale = (module / "scale")->apply(hidden, Input::Rectified).cells.array() + 1;
    const Matrix shift = (module / "shift")->apply(hidden, Input::Rectified).cells;
    FeatureMap nearer = x;
    for (Index frame = 0; frame < x.frames; ++frame) {
        nearer.frame(frame) = (x.frame(frame) - midway).cwiseProduct(apart);
        x.frame(frame) = x.frame(frame).cwiseProduct(scale) + shift;
    }
    (module / "nearer")->addTo(x, nearer);
    return x;
}

/// How near each cell lies to an overtone of the notes.
FeatureMap combOf(const Matrix& notes) {
    FeatureMap comb{notes.cols(), Matrix(kBands, notes.cols())};
    multiply(comb.cells, overtoneCombs(), Matrix(notes.array().square().square()));
    comb.cells = 2 * comb.cells.cwiseMin(2);
    comb.cells.resize(1, comb.cells.size());
    return comb;
}

/// Adds a column of `byFrame` to every row of each frame.
void addToRows(FeatureMap& x, const Matrix& byFrame) {
    for (Index frame = 0; frame < x.frames; ++frame) {
        x.frame(frame).colwise() += byFrame.col(frame);
    }
}

/// Scales each cell of `fine` by the cell of the middle map that it lies in.
void scaleBy(FeatureMap& fine, const FeatureMap& scales) {
    for (Index frame = 0; frame < fine.frames; ++frame) {
        auto pairs = Matrix::Map(fine.frame(frame).data(), 2 * fine.channels(), scales.rows());
        pairs.topRows(fine.channels()).array() *= scales.frame(frame / 2).array() + 1;
        pairs.bottomRows(fine.channels()).array() *= scales.frame(frame / 2).array() + 1;
    }
}

} // namespace

Reply answer(const Heard& heard, const Cue& cue) {
    const Module own("answer");
    const Index frames = heard.loudness.frames;
    Matrix said = cue.said;
    said.row(Cue::TimbreKnown).setConstant(cue.timbre.known() ? 1 : 0);
    said.row(Cue::TimbreLent) *= said(Cue::TimbreKnown, 0);
    const Matrix named = namedLogits(heard, said);
    Matrix rough = Matrix::Zero(kBands, frames);
    if (cue.rough.size() > 0) {
        rough = logitsOf(cue.rough, 1 / (1 + std::exp(kSurestRough)));
        rough.array().rowwise() *= said.row(Cue::RoughKnown).array();
    }
    const Matrix guess = rough + named * (1 - said.row(Cue::RoughKnown).array()).matrix().asDiagonal();
    FeatureMap cells{frames, Matrix(4, kBands * frames)};
    cells.cells.row(0) = orZeros(cue.paintFor, kBands, frames).reshaped();
    cells.cells.row(1) = orZeros(cue.paintAgainst, kBands, frames).reshaped();
    cells.cells.row(2) = 0.5F * rough.reshaped();
    cells.cells.row(3) = 0.4F * named.reshaped();
    FeatureMap notes{frames, orZeros(cue.notes, kPitches, frames)};
    FeatureMap comb = combOf(notes.cells);
    notes.cells.resize(1, notes.cells.size());
    const Matrix told = (own / "said")->apply(fold({frames, std::move(said)}, kPatchFrames, 1)).cells;

    FeatureMap keys = compared(own / "like_keys", heard.keys, cue.timbre.byKey());
    (own / "notes")->addTo(keys, fold(std::move(notes), kPatchFrames, kStepsPerKey));
    addToRows(keys, told.bottomRows(keys.channels()));
    residual(own / "first", keys, 2);

    FeatureMap fine = heard.fine;
    (own / "cells")->addTo(fine, fold(std::move(cells), kPatchFrames, kPatchBands));
    (own / "comb")->addTo(fine, fold(std::move(comb), kPatchFrames, kPatchBands));
    addToRows(fine, told.topRows(fine.channels()));
    scatter(own / "overtones", fine, keys);

    FeatureMap middle = compared(own / "like_rows", heard.middle, cue.timbre.byRow());
    (own / "down")->addTo(middle, fold(fine, 2, 2), Input::Rectified);
    residual(own / "middle.0", middle);
    whole(own / "middle.1", middle, {1, 2, 4, 8});
    residual(own / "middle.2", middle);
    scaleBy(fine, (own / "scale")->apply(middle, Input::Rectified));
    fine.cells += unfold((own / "shift")->apply(middle, Input::Rectified), 2, 2).cells;

    gather(own / "again", keys, fine, Input::Rectified);
    residual(own / "second", keys);
    scatter(own / "overtones_again", fine, keys);
    fine = (own / "hidden")->apply(fine, Input::Rectified);
    const FeatureMap logits = unfold((own / "logits")->apply(fine, Input::Rectified), kPatchFrames, kPatchBands);
    const FeatureMap played = unfold((own / "played")->apply(keys, Input::Rectified), 1, kStepsPerKey);
    return {(logits.plane(0) + guess).array().logistic(), logits.plane(1), played.plane(0).array().logistic()};
}

} // namespace unbraid::learned
