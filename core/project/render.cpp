#include "core/project/render.h"

#include "core/project/masking.h"
#include "core/separate/divide.h"

#include <algorithm>
#include <list>

namespace unbraid {
namespace {

/// Renders down the tree, and remembers each split's stems so that siblings share the work.
class Renderer {
public:
    explicit Renderer(const Project& project) : project_(project) {}

    Audio stem(StemId id, SampleRange range) {
        const Split* split = project_.parentOf(id);
        if (!split) {
            const Audio& song = project_.audio();
            return id == kSongStem ? song.slice(range) : Audio(song.rate(), song.channels(), range.length());
        }
        auto done = std::ranges::find_if(done_, [&](const Done& d) { return d.split == split && d.range == range; });
        if (done == done_.end()) {
            done = done_.insert(done, {split, range, stemsOf(*split, range)});
        }
        return done->stems[std::ranges::find(split->recipe.stems, id) - split->recipe.stems.begin()];
    }

    std::vector<Audio> divided(StemId source, const Masker& masker, SampleRange range, const Starts* starts = nullptr) {
        const Samples length = project_.audio().length();
        if (source == kSongStem) {
            return divide({project_.audio(), 0, length}, masker, range, starts);
        }
        const SampleRange needed = Dividend::needed(masker.grid().shape, range);
        return divide({stem(source, needed), needed.begin, length}, masker, range, starts);
    }

private:
    struct Done {
        const Split* split;
        SampleRange range;
        std::vector<Audio> stems;
    };

    std::vector<Audio> stemsOf(const Split& split, SampleRange range) {
        const Masker masker = maskerOf(project_, split);
        if (!split.fit || !split.fit->baseline) {
            return divided(split.source, masker, range);
        }
        // The baseline knows the stems as they were fitted. A start whose stem is gone stays in the rest.
        std::vector<Clip> clips = split.fit->recipe.hints.starts;
        std::erase_if(clips, [&](const Clip& clip) { return std::ranges::count(split.recipe.stems, clip.stem) == 0; });
        const Masker baseline(&*split.fit->baseline, masker.grid(), split.recipe.stems);
        const Starts starts{baseline, clips};
        return divided(split.source, masker, range, &starts);
    }

    const Project& project_;
    std::list<Done> done_;
};

} // namespace

std::vector<Audio> renderStems(const Project& project, std::span<const StemId> stems, SampleRange range) {
    Renderer renderer(project);
    std::vector<Audio> sounds;
    for (const StemId id : stems) {
        sounds.push_back(renderer.stem(id, range));
    }
    return sounds;
}

Audio renderStem(const Project& project, StemId stem, SampleRange range) {
    return Renderer(project).stem(stem, range);
}

Audio renderComponents(const Project& project, StemId source, std::span<const ComponentId> components,
                       SampleRange range) {
    const Split* split = project.splitOf(source);
    if (!split || !split->fit) {
        return {project.audio().rate(), project.audio().channels(), range.length()};
    }
    constexpr StemId kChosen = -1;
    constexpr StemId kOthers = -2;
    Grouping grouping;
    for (const ComponentId id : components) {
        grouping.assign(id, kChosen);
    }
    const Factors& factors = split->fit->factors;
    return Renderer(project)
        .divided(source, Masker(&factors, factors.grid, {kChosen, kOthers}, grouping), range)
        .front();
}

} // namespace unbraid
