#include "core/separate/transcribe.h"

#include "core/base/notes.h"
#include "core/base/tuning.h"
#include "core/dsp/salience.h"
#include "core/dsp/viterbi.h"
#include "core/learned/consult.h"

#include <algorithm>

namespace unbraid {
namespace {

constexpr double kShortestWritten = 0.06; // Seconds.

/// Adds a note for each run of `path` on one row, which stands for `lowestKey` and up.
void addRuns(std::vector<Note>& notes, const std::vector<int>& path, int lowestKey, double step) {
    for (auto first = path.begin(); first != path.end();) {
        const auto end = std::find_if(first, path.end(), [&](int row) { return row != *first; });
        const auto at = [&](auto frame) {
            return std::max(static_cast<double>(frame - path.begin()) - 0.5, 0.0) * step;
        };
        if (*first != kResting && at(end) - at(first) >= kShortestWritten) {
            notes.push_back({at(first), at(end), static_cast<float>(lowestKey + *first)});
        }
        first = end;
    }
}

/// The median over about one swing, which keeps the steps between notes.
std::vector<float> withoutVibrato(const PitchLine& line) {
    constexpr double kHalfSwingSeconds = 0.08;
    const Index reach = std::lround(kHalfSwingSeconds / line.step);
    std::vector<float> steady = line.hertz;
    for (Index frame = 0; frame < std::ssize(steady); ++frame) {
        std::vector<float> near(line.hertz.begin() + std::max<Index>(frame - reach, 0),
                                line.hertz.begin() + std::min(frame + reach + 1, std::ssize(steady)));
        std::erase(near, 0.0F);
        steady[frame] = steady[frame] > 0 ? quantile(near, 0.5) : 0;
    }
    return steady;
}

/// The root mean square around each multiple of `step`.
Vector levelsOf(const Audio& audio, double step, Index count) {
    const Audio mono = audio.mono();
    return Vector::NullaryExpr(count, [&](Index n) {
        const Audio around =
            mono.slice({std::llround((n - 1) * step * mono.rate()), std::llround((n + 1) * step * mono.rate())});
        return Vector::Map(around.channel(0).data(), around.length()).norm() /
               std::sqrt(static_cast<float>(around.length()));
    });
}

} // namespace

std::vector<Note> notesOfLine(const PitchLine& line) {
    constexpr Index kKeys = 128;
    constexpr double kChangeSeconds = 0.04; // What a change of note costs, in time spent a semitone off.
    const std::vector<float> steady = withoutVibrato(line);
    Tuning tuning;
    for (const float hertz : steady) {
        if (hertz > 0) {
            tuning.add(noteOfHertz(hertz));
        }
    }
    Matrix scores = Matrix::Constant(kKeys, std::ssize(line.hertz), -1);
    Vector rests = Vector::Zero(scores.cols());
    for (Index frame = 0; frame < scores.cols(); ++frame) {
        if (steady[frame] > 0) {
            const auto key = static_cast<float>(noteOfHertz(steady[frame]) - tuning.sharpness());
            scores.col(frame) = -(Eigen::ArrayXf::LinSpaced(kKeys, 0, kKeys - 1) - key).abs().min(1.5F);
            rests[frame] = -2;
        }
    }
    const auto change = static_cast<float>(kChangeSeconds / line.step);
    std::vector<Note> notes;
    addRuns(notes, bestPath(scores, {.step = change, .leap = change, .toggle = change / 2}, rests), 0, line.step);
    return notes;
}

std::vector<Note> transcribe(const Audio& stem, const Audio& song, const Task& task) {
    constexpr float kLeastLikely = 0.22F;
    constexpr float kFaint = 0.05F;         // Of the stem's loud frames,
    constexpr float kFaintInSong = 0.01F;   // or of the song's: what is left of other parts.
    constexpr double kLeastWithNotes = 0.3; // Of the time that it sounds.
    constexpr double kStep = 2 * learned::kFrameSeconds;
    const Matrix heard = learned::allNotes(*learned::Hearing::of(stem, {}, task), task.part(1, 1));
    const auto loud = [](const Vector& levels) { return quantile({levels.begin(), levels.end()}, 0.95); };
    const Vector levels = levelsOf(stem, kStep, heard.cols());
    const Eigen::RowVectorXf sounding =
        (levels.array() > std::max(kFaint * loud(levels), kFaintInSong * loud(levelsOf(song, kStep, heard.cols()))))
            .cast<float>();
    std::vector<Note> notes;
    Eigen::RowVectorXf covered = Eigen::RowVectorXf::Zero(heard.cols());
    for (Index key = 0; key < learned::kKeys; ++key) {
        const auto likelihood = [&](Index near) -> Eigen::RowVectorXf {
            return heard
                .middleRows(std::clamp<Index>(near, 0, learned::kKeys - 1) * learned::kStepsPerKey,
                            learned::kStepsPerKey)
                .colwise()
                .maxCoeff();
        };
        // A note between two keys goes to the likelier.
        const Eigen::RowVectorXf own = likelihood(key);
        const Matrix scores = (own.array() >= likelihood(key - 1).cwiseMax(likelihood(key + 1)).array())
                                  .select(own.cwiseProduct(sounding), 0);
        const std::vector<int> path =
            bestPath(scores, {.leap = 1, .toggle = 0.25F}, Vector::Constant(heard.cols(), kLeastLikely));
        addRuns(notes, path, learned::kLowestKey + static_cast<int>(key), kStep);
        covered = (Eigen::RowVectorXi::Map(path.data(), heard.cols()).array() == kResting).select(covered, 1);
    }
    std::ranges::stable_sort(notes, {}, &Note::begin);
    return covered.sum() < kLeastWithNotes * sounding.sum() ? std::vector<Note>() : notes;
}

} // namespace unbraid
