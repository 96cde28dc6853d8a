#pragma once

#include "core/dsp/pitch_line.h"
#include "core/hints/lessons.h"
#include "core/math/patchwork.h"
#include "core/math/strip.h"

namespace unbraid {

/// What the network finds of one stem in some frames. The matrices have a row a band and a column a frame.
struct Finding {
    Matrix share;   ///< Empty if nothing points at the stem.
    Matrix start;   ///< The share that its start had, if it has one.
    Vector opened;  ///< For each frame, how far the share is the network's and not the start's.
    PitchLine line; ///< The likeliest, from the first frame on. Empty if it would only be scraps around some strokes.
    Eigen::Vector2f lineWeights = Eigen::Vector2f::Zero(); ///< See learned::isOneLine.
    Matrix written; ///< A row a pitch: the notes of a score or of chords. Empty if it has none.
};

/// All that the network has learned and answered of one stem. A change of paint costs only the frames that it bears on.
class Inquiry {
public:
    /// The network's answer in some frames.
    struct Answer {
        Strip<std::uint16_t> share; ///< In 65,535ths. Empty where the stem is only its start, or nothing.
        Matrix line;                ///< For every second frame: its hertz, then its two weights.
    };

    /// `hints` are those about the stem. With `melodic`, it is taken to play one note at a time.
    Inquiry(StemId stem, Hints hints, bool melodic, const Audio& song, std::shared_ptr<const learned::Hearing> hearing,
            const Task& task);

    StemId stem() const { return stem_; }
    const Hints& hints() const { return hints_; }
    const Studies& studies() const { return *studies_; }
    bool mayHaveLine() const;

    /// Returns the frames whose answers it had to forget.
    std::vector<Run> repaint(std::vector<Stroke> paint, const Audio& song, const Task& task);

    std::vector<Run> unanswered(Run frames) const { return answers_.gaps(frames); }
    /// Any thread may call it, once the hearing has the frames and their context.
    Answer answer(const Audio& song, Run frames, const Task& task) const;
    void keep(Run frames, Answer answer) { answers_.add(frames, std::move(answer)); }

    /// The frames must have been answered.
    Finding finding(const Audio& song, Run frames, const Task& task) const;

private:
    /// Returns the frames in which a timbre counts that has moved.
    std::vector<Run> learn(const Audio& song, std::span<const Run> changed, const Task& task);
    Subject subject(const Hints& hints, const Audio& song) const { return {stem_, hints, *studies_, song, *hearing_}; }

    StemId stem_;
    bool melodic_;
    Hints hints_;
    Hints far_; ///< Those that reach the whole song.
    std::shared_ptr<const learned::Hearing> hearing_;
    std::shared_ptr<const Studies> studies_;
    Lessons fromFar_; ///< They point at nothing unless the whole song is open to change.
    Lessons fromAll_; ///< They point at nothing unless some hints stay local.
    Patchwork<Answer> answers_;
};

} // namespace unbraid
