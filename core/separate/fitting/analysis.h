// What every method does before and around its factorization.
#pragma once

#include "core/factor/nmf.h"
#include "core/separate/method.h"

#include <algorithm>

namespace unbraid {

/// A spectrogram as the factorizations want it, with its mean at 1.
struct Analysis {
    Grid grid;
    float power = 1;
    float scale = 1;
    Matrix data;

    Analysis(const Audio& audio, const Grid& cells, float exponent, const Task& task);
    /// From magnitude^exponent on any scale.
    Analysis(Grid cells, float exponent, Matrix magnitudes);

    /// Factors on this grid and scale, with no layers yet.
    Factors blankFactors() const { return {.grid = grid, .power = power, .scale = scale}; }

    /// The spectrogram of another recording on the same rows, with its own mean at 1.
    Matrix alike(const Audio& other, const Task& task) const;
};

inline int integerOf(const FitJob& job, const char* key) {
    return job.recipe.settings.value(key).toInt();
}

inline float realOf(const FitJob& job, const char* key) {
    return job.recipe.settings.value(key).toFloat();
}

inline QString choiceOf(const FitJob& job, const char* key) {
    return job.recipe.settings.value(key).toString();
}

/// The grid that the job's settings ask for. Throws Error if they clash, or if `copies` spectrograms on it and
/// `components` activations would not fit in memory.
Grid gridFor(const FitJob& job, double copies, Index components, double windowSeconds = 0.093);

/// The loop for the job's settings, or for `iterations` if it names none. `current`, if set, makes the snapshots.
Loop loopFor(const FitJob& job, int iterations, Task task, std::function<Fit()> current, double tolerance = 0);

/// Factors of one layer with a component a spectrum. `stems` gives the stem of each.
Factors plainFactors(const Analysis& analysis, const Nmf& nmf, const std::vector<StemId>& stems);

/// Learns how loud each component of `plainFactors` is in each channel, so that masks differ by channel.
void addChannelGains(Factors& factors, const Audio& audio, const Task& task);

/// Shares the components out among the job's stems, as its "group-by" setting says.
void groupBlindly(Factors& factors, const FitJob& job);

/// A stem's takes as one mono recording with the song's rate and length.
Audio joinTakes(const std::vector<Guide>& guides, StemId stem, const Audio& song);

/// The stems that have an item in `hints`, in the recipe's order.
template <class List>
std::vector<StemId> stemsWith(const Recipe& recipe, const List& hints) {
    std::vector<StemId> stems = recipe.stems;
    std::erase_if(stems, [&](StemId id) { return std::ranges::count(hints, id, &List::value_type::stem) == 0; });
    return stems;
}

/// A stem's examples side by side, on the rows of `analysis`. Long ones are sampled down to `frames`.
Matrix exampleFrames(const std::vector<Clip>& examples, StemId stem, const Analysis& analysis, Index frames,
                     const Task& task);

} // namespace unbraid
