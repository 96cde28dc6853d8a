#include "core/project/voices.h"

#include "core/learned/consult.h"
#include "core/learned/features.h"
#include "core/project/render.h"

namespace unbraid {
namespace {

constexpr double kHeardSeconds = 5;

double loudestMoment(const Fit& fit, StemId stem) {
    Eigen::RowVectorXf levels = Eigen::RowVectorXf::Zero(fit.summary.activations.cols());
    for (Index n = 0; n < fit.summary.activations.rows(); ++n) {
        if (fit.factors.components[n].stem == stem) {
            levels += fit.summary.activations.row(n);
        }
    }
    const auto loudest = std::ranges::max_element(levels);
    return static_cast<double>(loudest - levels.begin()) * fit.factors.grid.frameSeconds();
}

/// The share that a stem would get by that name. Listen's own is far less sure of an unusual voice.
Matrix shareOfVocals(const learned::Heard& heard) {
    const Index frames = heard.loudness.frames;
    learned::Cue cue(frames);
    cue.said.row(learned::Cue::Vocals).setOnes();
    cue.teaching.setOnes();
    cue.timbre = learned::timbreTaught(heard, cue, {0, frames}, false);
    return learned::answer(heard, cue).share;
}

} // namespace

bool isSung(const Project& project, StemId stem) {
    const Split* split = project.parentOf(stem);
    if (!split || !split->fit) {
        return false;
    }
    const Audio& song = project.audio();
    const double begin = std::max(loudestMoment(*split->fit, stem) - kHeardSeconds / 2, 0.0);
    const SampleRange range{song.sampleAt(begin), song.sampleAt(begin + kHeardSeconds)};
    // It is judged in the song. Alone, whatever a mask has cut out sounds somewhat like a voice.
    const auto heardIn = [](const Audio& audio) {
        const auto hearing = learned::Hearing::of(audio);
        return hearing->heard({0, hearing->frames()});
    };
    const Matrix power = learned::powersOf(heardIn(renderStem(project, stem, range)).loudness.plane(0));
    const Matrix vocals = shareOfVocals(heardIn(song.slice(range)));
    return 2 * power.cwiseProduct(vocals).sum() > power.sum();
}

} // namespace unbraid
