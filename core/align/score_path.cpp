// Dynamic time warping, twice. A coarse pass tries every key and several tempi. A fine one
// keeps near the best of those paths.
#include "core/align/score_path.h"

#include "core/math/gemm.h"
#include "core/math/parallel.h"

#include <algorithm>
#include <array>

namespace unbraid::align {
namespace {

constexpr Index kCoarseFrames = 4;                          // Of the recording, to one of the coarse pass.
constexpr double kTrialSeconds = 90;                        // Of the recording, on which keys and tempi are tried.
constexpr Index kMostScoreFrames = 60000;                   // Three hours in the coarse pass.
constexpr std::array kPaces = {0.45, 0.67, 1.0, 1.5, 2.25}; // Seconds of the score to one of the recording.
constexpr int kAside = -1;

// Costs are in frames that fit perfectly.
struct Tolls {
    float waver = 0; ///< For a frame in which the score stands still, or moves by two.
    float leap = 0;
    float aside = 0; ///< What a frame gains that is given to no moment of the score.
};
constexpr Tolls kCoarseTolls{.waver = 0.12F, .leap = 4, .aside = 0.2F};
constexpr Tolls kFineTolls{.waver = 0.06F, .leap = 8, .aside = 0.05F};

/// Columns of length 1 and mean 0, whose products are correlations. Faint ones stay shorter.
Matrix standardized(Matrix frames) {
    frames.rowwise() -= frames.colwise().mean().eval();
    const Eigen::RowVectorXf lengths = frames.colwise().norm();
    frames.array().rowwise() /= lengths.array().max(0.3F * lengths.mean() + 1e-9F);
    return frames;
}

Matrix pitchClasses(const Matrix& keys, int lowestKey) {
    Matrix classes = Matrix::Zero(12, keys.cols());
    for (Index key = 0; key < keys.rows(); ++key) {
        classes.row((key + lowestKey) % 12) += keys.row(key);
    }
    return classes;
}

/// The score's keys, as rows from `lowestKey`, in frames of `step`.
Matrix rollOf(std::span<const Note> notes, double step, int lowestKey, Index keys) {
    const Index frames =
        std::min<double>(std::ranges::max(notes, {}, &Note::end).end / step + 2, kMostScoreFrames * kCoarseFrames);
    Matrix roll = Matrix::Zero(keys, frames);
    for (const Note& note : notes) {
        const Index key = std::lround(note.key) - lowestKey;
        const Index row = keys == 12 ? (key % 12 + 12) % 12 : key;
        for (auto frame = static_cast<Index>(note.begin / step);
             row >= 0 && row < keys && frame < std::min<double>(note.end / step, frames); ++frame) {
            roll(row, frame) +=
                std::min<double>(note.end / step, frame + 1) - std::max<double>(note.begin / step, frame);
        }
    }
    return roll.cwiseSqrt();
}

struct Walk {
    std::vector<int> frames; ///< Of the score, or kAside, for each of the recording.
    float gain = 0;
};

/// `allowed` has the frames of the score that each of the recording may take. If it is empty, all are.
Walk bestWalk(const Matrix& heard, const Matrix& written, const Tolls& tolls, const std::vector<Run>& allowed = {}) {
    constexpr std::uint8_t kLeapt = 3;
    constexpr float kNever = -1e30F;
    const auto runAt = [&](Index t) { return allowed.empty() ? Run{0, written.cols()} : allowed[t]; };
    const Matrix transposed = written.transpose();
    std::vector<std::vector<std::uint8_t>> moves(heard.cols());
    std::vector<int> tops(heard.cols()); // The best state, in each frame.
    std::vector<bool> stayedAside(heard.cols());
    Vector before = Vector::Constant(written.cols() + 2, kNever); // Two more in front.
    Vector now = before;
    Matrix likeness;
    float aside = 0;
    float top = tolls.leap; // It may begin anywhere.
    for (Index t = 0; t < heard.cols(); ++t) {
        const Run run = runAt(t);
        likeness.resize(run.count, 1);
        multiply(likeness, transposed.middleRows(run.first, run.count), heard.col(t));
        const bool fromAside = t > 0 && aside - tolls.leap / 2 > top - tolls.leap;
        const float leapt = fromAside ? aside - tolls.leap / 2 : top - tolls.leap;
        stayedAside[t] = t == 0 || aside >= top - tolls.leap / 2;
        aside = (stayedAside[t] ? aside : top - tolls.leap / 2) + tolls.aside;
        moves[t].resize(run.count + 1);
        moves[t].back() = fromAside ? 1 : 0;
        top = kNever;
        for (Index n = 0; n < run.count; ++n) {
            const float* from = &before[run.first + n];
            const std::array options{from[2] - tolls.waver, from[1], from[0] - tolls.waver, leapt};
            const auto* const best = std::ranges::max_element(options);
            moves[t][n] = static_cast<std::uint8_t>(best - options.begin());
            now[run.first + n + 2] = *best + likeness(n, 0);
            if (now[run.first + n + 2] > top) {
                top = now[run.first + n + 2];
                tops[t] = static_cast<int>(run.first + n);
            }
        }
        if (t > 0) {
            before.segment(runAt(t - 1).first + 2, runAt(t - 1).count).setConstant(kNever);
        }
        before.swap(now);
    }
    Walk walk{std::vector<int>(heard.cols()), std::max(top, aside)};
    int state = aside > top ? kAside : tops.back();
    for (Index t = heard.cols() - 1; t >= 0; --t) {
        walk.frames[t] = state;
        const int earlierTop = t > 0 ? tops[t - 1] : kAside;
        if (state == kAside) {
            state = stayedAside[t] ? kAside : earlierTop;
        } else if (const int move = moves[t][state - runAt(t).first]; move == kLeapt) {
            state = moves[t].back() > 0 ? kAside : earlierTop;
        } else {
            state -= move;
        }
    }
    return walk;
}

/// Of the transpositions with these pitch classes, the one whose keys are heard most along the walk.
int bestOctave(std::span<const Note> notes, const Walk& walk, double step, const Matrix& keys, int lowestKey,
               int semitones) {
    const auto support = [&](int shift) {
        const Matrix roll = rollOf(notes, step, lowestKey - shift, keys.rows());
        float sum = 0;
        for (Index t = 0; t < keys.cols(); ++t) {
            sum += walk.frames[t] == kAside ? 0 : roll.col(walk.frames[t]).dot(keys.col(t));
        }
        return sum;
    };
    return std::ranges::max({semitones - 24, semitones - 12, semitones, semitones + 12}, {}, support);
}

/// Keys, with their pitch classes below them.
Matrix featuresOf(const Matrix& keys, int lowestKey) {
    Matrix features(keys.rows() + 12, keys.cols());
    features << standardized(keys) * 0.85F, standardized(pitchClasses(keys, lowestKey)) * 0.5F;
    return features;
}

Walk walkOnKeys(std::span<const Note> notes, const Performance& heard, double pace, int semitones) {
    const Matrix roll = rollOf(notes, heard.step * pace, heard.lowestKey - semitones, heard.keys.rows());
    return bestWalk(featuresOf(heard.keys, heard.lowestKey), featuresOf(roll, heard.lowestKey), kCoarseTolls);
}

struct Trial {
    double pace = 1;
    int semitones = 0;
    Walk walk;

    float gain() const { return walk.gain; }
};

/// The best key and tempo. Pitch classes are quick, but let one voice of a score wander among all those of the
/// recording, so they only make the shortlist.
Trial bestTrial(std::span<const Note> notes, const Performance& heard, const Task& task) {
    constexpr std::size_t kShortlist = 12;
    const Matrix classes = standardized(pitchClasses(heard.keys, heard.lowestKey));
    std::vector<Trial> trials(12 * kPaces.size());
    parallelFor(std::ssize(trials), [&](Index n) {
        task.check();
        Trial& trial = trials[n] = {kPaces.at(n / 12), static_cast<int>(n % 12)};
        trial.walk =
            bestWalk(classes, standardized(rollOf(notes, heard.step * trial.pace, -trial.semitones, 12)), kCoarseTolls);
    });
    std::ranges::stable_sort(trials, std::greater(), &Trial::gain);
    trials.resize(kShortlist);
    parallelFor(std::ssize(trials), [&](Index n) {
        task.check();
        Trial& trial = trials[n];
        trial.semitones =
            bestOctave(notes, trial.walk, heard.step * trial.pace, heard.keys, heard.lowestKey, trial.semitones);
        trial.walk = walkOnKeys(notes, heard, trial.pace, trial.semitones);
    });
    return std::ranges::max(trials, {}, &Trial::gain);
}

/// The score's seconds to one of the recording, along a walk.
double paceOf(const Walk& walk, double pace) {
    double advance = 1;
    double frames = 1;
    for (std::size_t t = 1; t < walk.frames.size(); ++t) {
        if (const int move = walk.frames[t] - walk.frames[t - 1];
            walk.frames[t - 1] != kAside && move >= 0 && move <= 2) {
            advance += move;
            ++frames;
        }
    }
    return pace * std::clamp(advance / frames, 0.7, 1.4);
}

} // namespace

ScorePath followScore(std::span<const Note> notes, const Performance& recording, const Task& task) {
    constexpr double kLeastLead = 0.05; // For each frame, over the recording played backward.
    constexpr double kLuck = 0.8;       // What a short recording may lead by, for each root of its frames.
    constexpr double kNearSeconds = 2.5;
    const Index frames = recording.keys.cols();
    if (notes.empty() || frames < 2 * kCoarseFrames) {
        return {};
    }
    Performance coarse{Matrix::Zero(recording.keys.rows(), (frames + kCoarseFrames - 1) / kCoarseFrames),
                       recording.lowestKey, kCoarseFrames * recording.step};
    for (Index t = 0; t < frames; ++t) {
        coarse.keys.col(t / kCoarseFrames) += recording.keys.col(t);
    }
    const Index tried = std::min<Index>(coarse.keys.cols(), std::lround(kTrialSeconds / coarse.step));
    Performance middle{coarse.keys.middleCols((coarse.keys.cols() - tried) / 2, tried), coarse.lowestKey, coarse.step};
    const Trial best = bestTrial(notes, middle, task);
    // Backward, the recording has the same key and chords, and so shows how well any piece like it would fit.
    middle.keys.rowwise().reverseInPlace();
    const float chance = bestTrial(notes, middle, task).gain();
    if (best.gain() - chance < std::max(kLeastLead * tried, kLuck * std::sqrt(tried))) {
        return {};
    }
    const double pace = paceOf(walkOnKeys(notes, coarse, best.pace, best.semitones), best.pace);
    const Walk rough = walkOnKeys(notes, coarse, pace, best.semitones);
    ScorePath path{true, best.semitones, recording.step};
    task.check();

    const Matrix roll =
        rollOf(notes, recording.step * pace, recording.lowestKey - path.semitones, recording.keys.rows());
    const Index near = std::lround(kNearSeconds / recording.step);
    std::vector<Run> allowed(frames);
    const auto entry = std::ranges::find_if(rough.frames, [](int frame) { return frame != kAside; });
    for (Index t = 0, last = entry == rough.frames.end() ? 0 : *entry; t < frames; ++t) {
        last = rough.frames[t / kCoarseFrames] == kAside ? last : rough.frames[t / kCoarseFrames];
        const Index first = std::clamp<Index>(last * kCoarseFrames - near, 0, roll.cols() - 1);
        allowed[t] = {first, std::min(2 * near, roll.cols() - first)};
    }
    for (const int frame : bestWalk(featuresOf(recording.keys, recording.lowestKey),
                                    featuresOf(roll, recording.lowestKey), kFineTolls, allowed)
                               .frames) {
        path.moments.push_back(frame == kAside ? -1 : frame * recording.step * pace);
    }
    return path;
}

std::vector<Note> alongPath(std::span<const Note> notes, const ScorePath& path) {
    constexpr double kLongestMove = 0.5; // Seconds of the score in one frame; more is a leap.
    const std::vector<double>& moments = path.moments;
    std::vector<Note> played;
    for (auto first = moments.begin(); first != moments.end();) {
        auto end = std::adjacent_find(first, moments.end(),
                                      [](double a, double b) { return a < 0 || b < a || b > a + kLongestMove; });
        end += end == moments.end() ? 0 : 1;
        const auto secondsAt = [&](double moment) {
            const auto after = std::lower_bound(first, end, moment);
            const double early = after == first || after == end ? 0.5 : (*after - moment) / (*after - after[-1]);
            return std::max(static_cast<double>(after - moments.begin()) - early, 0.0) * path.step;
        };
        for (const Note& note : *first < 0 ? std::span<const Note>() : notes) {
            if (note.end > *first && note.begin <= end[-1]) {
                played.push_back(
                    {secondsAt(note.begin), secondsAt(note.end), note.key + static_cast<float>(path.semitones)});
            }
        }
        first = end;
    }
    std::ranges::stable_sort(played, {}, &Note::begin);
    return played;
}

} // namespace unbraid::align
