#include "core/align/survey.h"

#include "core/math/parallel.h"

namespace unbraid::align {
namespace {

constexpr Run kKeyShifts{-36, 61};
constexpr float kOtherKeysHandicap = 0.7F; // Most people sing in the song's key, if not in its octave.
constexpr float kTimingsSay = 0.4F;        // Against 1 for the notes.
constexpr Index kMostNotes = 600;          // Marks. More would take longer and say no more.
constexpr Index kMostOnsets = 3000;

std::vector<Mark> thinned(std::span<const Mark> marks, Index most) {
    std::vector<Mark> kept(std::min(std::ssize(marks), most));
    for (std::size_t n = 0; n < kept.size(); ++n) {
        kept[n] = marks[n * marks.size() / kept.size()];
    }
    return kept;
}

/// Sums of maps under some marks, with a row for each offset and a column for each key.
struct Sums {
    std::vector<Mark> marks;
    Run offsets;
    Eigen::ArrayXf inside;  ///< The squared weights of the marks that lie on the map.
    Eigen::ArrayXf counted; ///< The same, but a few marks on the song's edge must not count as much as the whole take.

    Sums(std::vector<Mark> few, Run tried, Index frames)
        : marks(std::move(few)), offsets(tried), inside(Eigen::ArrayXf::Zero(tried.count)) {
        for (const Mark& mark : marks) {
            inside.segment(-mark.frame - offsets.first, frames) += mark.weight * mark.weight;
        }
        counted = inside.max(0.5F * inside.maxCoeff() + 1e-20F);
    }

    Matrix on(const Matrix& map, Run shifts) const {
        Matrix sums = Matrix::Zero(offsets.count, shifts.count);
        parallelFor(shifts.count, [&](Index n) {
            addUnder(sums.col(n), offsets.first, marks, map, static_cast<int>(shifts.first + n));
        });
        return sums;
    }

    /// In standard deviations of chance. That is stronger in the registers that are played most, and in stretches with
    /// a clear tune than around a faint one.
    Matrix scores(Matrix sums) const {
        constexpr Index kNearKeys = 6;
        constexpr Index kNearOffsets = 215; // About 10 s.
        constexpr float kFaintest = 0.5F;   // Of the whole song's chance, so that a silence gains nothing.
        const float least = kFaintest * sums.squaredNorm() / (static_cast<float>(sums.cols()) * inside.sum() + 1e-20F);
        Matrix chance = runningMean(sums.cwiseAbs2().transpose(), kNearOffsets);
        chance.array().rowwise() /= runningMean(inside.transpose(), kNearOffsets).row(0).array() + 1e-20F;
        const Eigen::ArrayXf inAnyKey = chance.colwise().mean().cwiseMax(least);
        const Matrix nearby = runningMean(chance.transpose(), kNearKeys);
        for (Index n = 0; n < sums.cols(); ++n) {
            sums.col(n).array() *= (nearby.col(n).array().max(inAnyKey) * counted + 1e-20F).rsqrt();
        }
        return sums;
    }
};

} // namespace

void addUnder(Eigen::Ref<Vector> sums, Index firstOffset, std::span<const Mark> marks, const Matrix& map,
              int semitones) {
    for (const Mark& mark : marks) {
        const Index column = mark.column + kPitchesPerKey * semitones;
        const Index first = std::max<Index>(firstOffset + mark.frame, 0);
        const Index count = std::min(firstOffset + mark.frame + sums.size(), map.rows()) - first;
        if (column >= 0 && column < map.cols() && count > 0) {
            sums.segment(first - firstOffset - mark.frame, count) +=
                mark.weight * map.col(column).segment(first, count);
        }
    }
}

std::vector<Lie> survey(std::span<const Mark> notes, std::span<const Mark> onsets, const Landscape& song) {
    if (onsets.empty()) {
        return {};
    }
    const Index frames = song.onsets.front().rows();
    const Run offsets{-onsets.back().frame, frames + onsets.back().frame - onsets.front().frame};
    std::vector<Lie> lies(offsets.count);
    const auto offer = [&](const Eigen::ArrayXf& scores, const Eigen::ArrayXf& levels, const Matrix& map,
                           int semitones) {
        for (Index i = 0; i < offsets.count; ++i) {
            if (!lies[i].map || scores[i] > lies[i].score) {
                lies[i] = {&map, semitones, offsets.first + i, scores[i], levels[i]};
            }
        }
    };
    const Sums rises(thinned(onsets, kMostOnsets), offsets, frames);
    const Sums pitches(thinned(notes, kMostNotes), offsets, frames);
    for (std::size_t part = 0; part < (notes.empty() ? song.onsets : song.notes).size(); ++part) {
        const Eigen::ArrayXf timing = rises.scores(rises.on(song.onsets[part], {0, 1})).col(0);
        if (notes.empty()) {
            offer(timing, timing, song.onsets[part], 0);
            continue;
        }
        const Matrix sums = pitches.on(song.notes[part], kKeyShifts);
        const Matrix scores = pitches.scores(sums);
        for (Index n = 0; n < kKeyShifts.count; ++n) {
            const int semitones = static_cast<int>(kKeyShifts.first + n);
            offer((scores.col(n).array() + kTimingsSay * timing) / std::hypot(1.0F, kTimingsSay) -
                      (semitones % 12 == 0 ? 0 : kOtherKeysHandicap),
                  sums.col(n).array() / pitches.counted, song.notes[part], semitones);
        }
    }
    return lies;
}

} // namespace unbraid::align
