#include "core/separate/note_under.h"

#include "core/base/notes.h"
#include "core/dsp/salience.h"
#include "core/dsp/viterbi.h"
#include "core/learned/consult.h"

#include <algorithm>

namespace unbraid {
namespace {

constexpr int kHighestPointedOvertone = 8;
constexpr double kPointerSemitones = 0.8; // How far the pointer may miss.
constexpr float kAudible = 2e-3F;         // Of the loudest row.
constexpr float kUnheard = 0.02F;         // The likelihood of a note that the network has missed.
constexpr float kSalienceSay = 0.3F;      // Its exponent, beside the likelihood.
constexpr float kPlainlyHeard = 0.4F;     // From this likelihood up, which noise seldom has, it need not stand out.
constexpr float kFartherOvertone = 0.8F;  // Each overtone up is this much less likely to be meant.
constexpr float kFaded = 0.45F;           // Of the salience under the pointer, where the note has ended.
constexpr Index kLongestDip = 2;          // Frames.
constexpr Index kGlide = 2;               // Steps of the `pitches` in a frame.
constexpr Index kVibrato = 4;             // Steps from the note's mean, beyond which it is another note.

/// The most salient pitch within `reach` of `pitch`.
Index peakNear(const Eigen::Ref<const Vector>& salience, Index pitch, Index reach) {
    const Index first = std::clamp<Index>(pitch - reach, 0, pitches::kCount - 1);
    Index peak = 0;
    salience.segment(first, std::clamp<Index>(pitch + reach + 1, first + 1, pitches::kCount) - first).maxCoeff(&peak);
    return first + peak;
}

/// The loudest row that the pointer may have meant.
Index rowNear(double hertz, const Vector& spectrum, const Grid& grid) {
    const Index low = grid.rowAt(hertz * std::exp2(-kPointerSemitones / 12));
    Index row = 0;
    spectrum.segment(low, grid.rowAt(hertz * std::exp2(kPointerSemitones / 12)) - low + 1).maxCoeff(&row);
    return low + row;
}

bool standsOut(Index row, const Vector& spectrum) {
    constexpr float kStandingOut = 2.5F; // Times the median of the rows around.
    constexpr Index kAroundRows = 20;
    const float background = quantile({spectrum.begin() + std::max<Index>(row - kAroundRows, 0),
                                       spectrum.begin() + std::min(row + kAroundRows, spectrum.size())},
                                      0.5);
    return row > 0 && spectrum[row] > kStandingOut * background &&
           spectrum[row] >= spectrum.segment(row - 1, std::min<Index>(3, spectrum.size() - row + 1)).maxCoeff();
}

/// How likely each of the network's pitches is played then.
Vector notesHeardAt(double seconds, const Audio& audio) {
    constexpr double kAroundSeconds = 1; // More adds nothing.
    const auto hearing = learned::Hearing::ofStretch(audio, seconds - kAroundSeconds, seconds + kAroundSeconds);
    const Matrix notes = learned::allNotes(*hearing);
    return notes.col(std::clamp<Index>(std::lround(hearing->frameAt(seconds) / 2), 0, notes.cols() - 1));
}

/// For one of the `pitches`, which are finer than the network's.
float likelihoodOf(Index pitch, const Vector& notes) {
    const double steps = (noteOfHertz(pitches::hertz(pitch)) - learned::keyOfPitch(0)) * learned::kStepsPerKey;
    return notes.segment(std::clamp<Index>(std::lround(steps) - 1, 0, notes.size() - 3), 3).maxCoeff();
}

struct Guess {
    Index pitch = -1;
    float likelihood = 0; ///< That it is played, by the network.
};

/// The pitch that best explains the sound at `hertz`. By salience alone, the root of a chord would
/// get the overtones of all its notes.
Guess pitchWithOvertone(double hertz, const Vector& notes, const Vector& salience, const Grid& grid) {
    const Index reach = 1 + std::lround((pitches::index(hertz + grid.binHertz()) - pitches::index(hertz)) / 2);
    Guess best;
    float highest = 0;
    for (int overtone = 1; overtone <= kHighestPointedOvertone; ++overtone) {
        const Index near = std::lround(pitches::index(hertz / overtone));
        for (Index pitch = std::max<Index>(near - reach, 0); pitch <= near + reach && pitch < pitches::kCount;
             ++pitch) {
            const float likelihood = likelihoodOf(pitch, notes);
            const float score = (likelihood + kUnheard) * std::pow(std::max(salience[pitch], 0.0F), kSalienceSay) *
                                std::pow(kFartherOvertone, overtone);
            if (score > highest) {
                highest = score;
                best = {peakNear(salience, pitch, 1), likelihood};
            }
        }
    }
    return best;
}

/// Writes the note's pitch into `path`, from `frame` on in one direction, until it fades or moves away.
void followNote(std::vector<int>& path, const Matrix& salience, Index frame, Index direction, float least) {
    const Index start = frame;
    Index pitch = path[frame];
    auto mean = static_cast<double>(pitch);
    for (Index next = frame + direction;
         next >= 0 && next < salience.cols() && std::abs(next - frame) <= kLongestDip + 1; next += direction) {
        const Index peak = peakNear(salience.col(next), pitch, kGlide);
        const bool ridge = peak == peakNear(salience.col(next), peak, kGlide);
        if (ridge && salience(peak, next) > least && std::abs(peak - mean) < kVibrato) {
            pitch = peak;
            for (; frame != next; frame += direction) {
                path[frame + direction] = static_cast<int>(pitch);
            }
            mean += (pitch - mean) / (std::abs(frame - start) + 1);
        }
    }
}

} // namespace

std::vector<PaintPoint> noteUnder(const Audio& audio, PaintPoint point) {
    constexpr Index kShortestFrames = 4;
    if (point.seconds < 0 || point.seconds > audio.seconds() || point.hertz <= 0) {
        return {};
    }
    const SampleRange range{audio.sampleAt(point.seconds - kNoteReachSeconds),
                            audio.sampleAt(point.seconds + kNoteReachSeconds)};
    const double offset = static_cast<double>(range.begin) / audio.rate();
    const Grid grid = Grid::pooled(audio.rate(), range.length(), StftShape::usual(audio.rate()));
    const Matrix magnitudes = spectrogram(audio.slice(range), grid);
    const Matrix salience = pitchSalience(magnitudes, grid);
    const Index frame = grid.frameAt(point.seconds - offset);
    const Index first = std::max<Index>(frame - 1, 0);
    const Index count = std::min(frame + 2, grid.frames) - first;
    const Vector here = salience.middleCols(first, count).rowwise().mean();
    const Vector spectrum = magnitudes.middleCols(first, count).rowwise().mean();
    const Index row = rowNear(point.hertz, spectrum, grid);
    if (spectrum[row] <= kAudible * spectrum.maxCoeff()) {
        return {};
    }
    const double hertz = grid.hertz(row);
    const auto [pitch, likelihood] = pitchWithOvertone(hertz, notesHeardAt(point.seconds, audio), here, grid);
    if (pitch < 0 || (likelihood < kPlainlyHeard && !standsOut(row, spectrum))) {
        return {};
    }
    std::vector<int> path(grid.frames, kResting);
    path[frame] = static_cast<int>(pitch);
    for (const Index direction : {-1, 1}) {
        followNote(path, salience, frame, direction, kFaded * here[pitch]);
    }
    std::vector<PaintPoint> note;
    const PitchLine line = lineOfPath(path, salience, grid.frameSeconds());
    for (Index n = 0; n < grid.frames; ++n) {
        if (line.hertz[n] > 0) {
            note.push_back({offset + n * line.step, line.hertz[n]});
        }
    }
    return std::ssize(note) < kShortestFrames ? std::vector<PaintPoint>() : note;
}

} // namespace unbraid
