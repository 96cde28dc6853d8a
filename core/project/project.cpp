#include "core/project/project.h"

#include "core/base/error.h"
#include "core/base/text.h"

#include <algorithm>
#include <array>
#include <set>

namespace unbraid {
namespace {

// Okabe and Ito's colours, which people with any common colour blindness can tell apart, and three of Paul Tol's.
constexpr std::array<std::uint32_t, 10> kPalette = {0xE69F00, 0x56B4E9, 0x009E73, 0xCC79A7, 0xF0E442,
                                                    0xD55E00, 0x0072B2, 0x44BB99, 0xAA4499, 0x999933};
constexpr std::uint32_t kRestColour = 0x9AA5B1;

bool holds(const Split& split, StemId id) {
    return std::ranges::count(split.recipe.stems, id) > 0;
}

} // namespace

Project::Project(Song song) : song_(std::move(song)), stems_{{kSongStem, song_.name, kRestColour}} {}

Project::Project(Song song, std::vector<Stem> stems, std::vector<Split> splits)
    : song_(std::move(song)), stems_(std::move(stems)), splits_(std::move(splits)) {
    const auto require = [](bool condition) {
        if (!condition) {
            throw Error(Core::tr("Its stems and splits do not form a tree."));
        }
    };
    const auto reserve = [&](StemId id) {
        require(id >= 0 && id < (1 << 30));
        nextId_ = std::max(nextId_, id + 1);
    };
    std::set<StemId> reached = {kSongStem};
    for (Split& split : splits_) {
        require(reached.contains(split.source) && splitOf(split.source) == &split && split.recipe.stems.size() > 1);
        for (const StemId id : split.recipe.stems) {
            require(reached.insert(id).second);
            reserve(id);
        }
        split.recipe.hints.forEachList([&](const auto& list) {
            require(std::ranges::all_of(list, [&](const auto& hint) { return holds(split, hint.stem); }));
        });
        if (split.fit) { // An outdated fit may still name a removed stem, whose id must not come back.
            std::ranges::for_each(split.fit->recipe.stems, reserve);
        }
    }
    require(reached.size() == stems_.size() && std::ranges::all_of(reached, [&](StemId id) { return stem(id); }));
}

void Project::setMarkers(std::vector<Marker> markers) {
    markers_ = std::move(markers);
    std::ranges::stable_sort(markers_, {}, [](const Marker& marker) { return marker.when.begin; });
}

const Stem* Project::stem(StemId id) const {
    const auto found = std::ranges::find(stems_, id, &Stem::id);
    return found == stems_.end() ? nullptr : &*found;
}

const Split* Project::splitOf(StemId source) const {
    const auto found = std::ranges::find(splits_, source, &Split::source);
    return found == splits_.end() ? nullptr : &*found;
}

const Split* Project::parentOf(StemId id) const {
    const auto found = std::ranges::find_if(splits_, [&](const Split& split) { return holds(split, id); });
    return found == splits_.end() ? nullptr : &*found;
}

std::vector<StemId> Project::leaves(StemId under) const {
    const Split* split = splitOf(under);
    if (!split) {
        return stem(under) ? std::vector{under} : std::vector<StemId>();
    }
    std::vector<StemId> all;
    for (const StemId child : split->recipe.stems) {
        std::ranges::copy(leaves(child), std::back_inserter(all));
    }
    return all;
}

StemId Project::addStem(StemId source, const QString& name, const QString& restName) {
    if (!splitOf(source)) {
        splits_.push_back({.source = source, .recipe = {.stems = {newStem(restName)}}});
        stems_.back().colour = stem(source)->colour;
    }
    const StemId id = newStem(name);
    Split& split = editSplit(source);
    split.recipe.stems.insert(split.recipe.stems.end() - 1, id);
    return id;
}

void Project::mergeStems(StemId from, StemId into) {
    const Split* parent = parentOf(from);
    if (!parent || from == into || !holds(*parent, into)) {
        return;
    }
    const StemId source = parent->source;
    if (parent->recipe.stems.size() == 2) {
        removeSplit(source);
        return;
    }
    removeSplit(from);
    std::erase_if(stems_, [&](const Stem& stem) { return stem.id == from; });

    Split& split = editSplit(source);
    if (from == split.recipe.rest()) {
        std::erase(split.recipe.stems, into);
        split.recipe.stems.push_back(into);
    }
    std::erase(split.recipe.stems, from);
    const auto move = [&](auto& items) {
        for (auto& item : items) {
            item.stem = item.stem == from ? into : item.stem;
        }
    };
    split.recipe.hints.forEachList(move);
    move(split.grouping.assignments);
    if (split.fit) { // Under the user's own assignments, so that those still count.
        for (const Component& component : split.fit->factors.components) {
            if (component.stem == from) {
                split.grouping.assignments.insert(split.grouping.assignments.begin(), {component.id, into});
            }
        }
    }
    outdateBelow(split);
}

void Project::removeStem(StemId id) {
    const Split* parent = parentOf(id);
    if (!parent) {
        return;
    }
    if (id == parent->recipe.rest()) {
        removeSplit(parent->source);
        return;
    }
    Split& split = editSplit(parent->source);
    Hints& hints = split.recipe.hints;
    for (ScorePart& part : hints.scores) { // The other tracks need it to find their place.
        part.stem = part.stem == id ? split.recipe.rest() : part.stem;
    }
    hints.forEachList([&](auto& list) { std::erase_if(list, [&](const auto& hint) { return hint.stem == id; }); });
    hints.dropUnusedScores(split.recipe.rest());
    mergeStems(id, split.recipe.rest());
}

void Project::setStem(const Stem& changed) {
    const auto found = std::ranges::find(stems_, changed.id, &Stem::id);
    if (found == stems_.end()) {
        return;
    }
    if (const Split* parent = parentOf(changed.id); parent && found->fullness != changed.fullness) {
        outdateBelow(*parent);
    }
    *found = changed;
}

void Project::setRecipe(StemId source, Recipe recipe) {
    Split& split = editSplit(source);
    if (recipe == split.recipe) {
        return;
    }
    if (recipe.method != split.recipe.method || recipe.settings != split.recipe.settings) {
        split.grouping = {};
    }
    split.recipe = std::move(recipe);
    split.stale = true;
    outdateBelow(split);
}

void Project::setGrouping(StemId source, Grouping grouping) {
    Split& split = editSplit(source);
    split.grouping = std::move(grouping);
    outdateBelow(split);
}

void Project::setFit(StemId source, FitPtr fit) {
    Split& split = editSplit(source);
    split.fit = std::move(fit);
    split.stale = false;
    split.draft.reset();
    outdateBelow(split);
}

void Project::setDraft(StemId source, Draft draft) {
    editSplit(source).draft = std::move(draft);
}

void Project::dropFit(StemId source) {
    setFit(source, nullptr);
    editSplit(source).stale = true;
}

const Split* Project::nextToFit() const {
    const auto found = std::ranges::find_if(
        splits_, [](const Split& split) { return split.stale && whyUnfit(split.recipe).isEmpty(); });
    return found == splits_.end() ? nullptr : &*found;
}

Split& Project::editSplit(StemId source) {
    const auto found = std::ranges::find(splits_, source, &Split::source);
    if (found == splits_.end()) {
        throw std::out_of_range("the stem is not split");
    }
    return *found;
}

StemId Project::newStem(const QString& name) {
    const auto uses = [&](std::uint32_t colour) { return std::ranges::count(stems_, colour, &Stem::colour); };
    stems_.push_back({nextId_, name, std::ranges::min(kPalette, {}, uses)});
    return nextId_++;
}

void Project::removeSplit(StemId source) {
    const Split* split = splitOf(source);
    if (!split) {
        return;
    }
    const std::vector<StemId> children = split->recipe.stems;
    for (const StemId child : children) {
        removeSplit(child);
        std::erase_if(stems_, [&](const Stem& stem) { return stem.id == child; });
    }
    std::erase_if(splits_, [&](const Split& each) { return each.source == source; });
}

void Project::outdateBelow(const Split& split) {
    for (Split& below : splits_) {
        if (holds(split, below.source)) {
            below.stale = below.stale || below.fit != nullptr;
            outdateBelow(below);
        }
    }
}

} // namespace unbraid
