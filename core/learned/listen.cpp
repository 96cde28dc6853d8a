#include "core/learned/listen.h"

#include "core/learned/blocks.h"
#include "core/learned/scales.h"

namespace unbraid::learned {

Heard listen(const FeatureMap& planes) {
    const Module own("listen");
    FeatureMap fine = (own / "entry.0")->apply(fold(planes, kPatchFrames, kPatchBands));
    place(own / "entry.1", fine);
    fine = rectified(std::move(fine));

    FeatureMap keys = FeatureMap::zero(fine.frames, kKeys, (own / "notes.0.after")->bias.size());
    gather(own / "notes.0", keys, fine, Input::Plain);
    place(own / "notes.1", keys);
    residual(own / "notes.2", keys);
    residual(own / "notes.3", keys, 2);
    scatter(own / "overtones", fine, keys);

    FeatureMap middle = (own / "down.0")->apply(fold(fine, 2, 2));
    residual(own / "down.1", middle);
    FeatureMap coarse = (own / "bottom.0")->apply(fold(middle, 1, 2));
    place(own / "bottom.1", coarse);
    residual(own / "bottom.2", coarse);
    whole(own / "bottom.3", coarse, {1, 2, 4, 8});
    residual(own / "bottom.4", coarse, 2);
    middle.cells += unfold((own / "rise")->apply(coarse, Input::Rectified), 1, 2).cells;
    residual(own / "up", middle);
    fine.cells += unfold((own / "surface")->apply(middle, Input::Rectified), 2, 2).cells;
    residual(own / "detail", fine);

    gather(own / "again", keys, fine, Input::Rectified);
    residual(own / "notes_again.0", keys, 4);
    whole(own / "notes_again.1", keys, {1, 4});
    residual(own / "notes_again.2", keys);
    scatter(own / "overtones_again", fine, keys);
    return {{planes.frames, planes.cells.row(0)},
            (own / "keep_fine")->apply(fine, Input::Rectified),
            (own / "keep_middle")->apply(middle, Input::Rectified),
            (own / "keep_keys")->apply(keys, Input::Rectified)};
}

FeatureMap partShares(const Heard& heard) {
    FeatureMap shares = unfold(Module("name.parts")->apply(heard.fine), kPatchFrames, kPatchBands);
    constexpr float kSurest = 40; // As a logit.
    shares.cells = shares.cells.array().min(kSurest).max(-kSurest).exp();
    for (Index cell = 0; cell < shares.cells.cols(); ++cell) {
        auto odds = Eigen::Array4f::Map(&shares.cells(0, cell));
        odds *= 1 / odds.sum();
    }
    return shares;
}

FeatureMap familyNotes(const Heard& heard) {
    FeatureMap families = unfold(Module("name.families")->apply(heard.keys), 1, kStepsPerKey);
    families.cells = families.cells.array().logistic();
    return families;
}

Matrix anyonesNotes(const FeatureMap& families) {
    const Matrix likeliest = families.cells.colwise().maxCoeff();
    return likeliest.reshaped(kPitches, families.frames);
}

} // namespace unbraid::learned
