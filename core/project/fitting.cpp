#include "core/project/fitting.h"

#include "core/project/render.h"

namespace unbraid {

FitPtr fitSplit(const Project& project, StemId source, const Task& task, std::function<void(FitPtr)> watch) {
    const Audio& song = project.audio();
    const Split& split = *project.splitOf(source);
    Audio stem;
    if (source != kSongStem) {
        constexpr Samples kBlock = 1 << 19; // Short enough for a cancel to be noticed soon.
        stem = Audio(song.rate(), song.channels(), song.length());
        for (Samples begin = 0; begin < song.length(); begin += kBlock) {
            task.check();
            stem.add(renderStem(project, source, {begin, begin + kBlock}), 1, begin);
        }
    }
    return separate(
        {source == kSongStem ? song : stem, split.recipe, split.fit, split.grouping, task, std::move(watch)});
}

void bringUpToDate(Project& project, const Task& task) {
    while (const Split* split = project.nextToFit()) {
        project.setFit(split->source, fitSplit(project, split->source, task));
    }
}

} // namespace unbraid
