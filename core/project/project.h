#pragma once

#include "core/separate/excerpt.h"
#include "core/separate/method.h"

#include <QMap>

namespace unbraid {

/// The opened audio.
struct Song {
    QString name; ///< The file's base name.
    AudioPtr audio;
    QMap<QString, QString> tags;

    bool operator==(const Song&) const = default;
};

struct Stem {
    StemId id = 0;
    QString name;
    std::uint32_t colour = 0; ///< 0xRRGGBB
    float gain = 1;
    bool muted = false;
    bool soloed = false;
    float fullness = 0; ///< From -1, cleaner, to 1, fuller. What it gives up or takes goes to or from its siblings.
    float pan = 0;      ///< Where the mixer moves it, from -1, left, to 1, right.

    bool operator==(const Stem&) const = default;
};

/// A named moment of the song or, if it has a length, a region to loop.
struct Marker {
    QString name;
    TimeRange when;

    bool isRegion() const { return when.end > when.begin; }
    bool operator==(const Marker&) const = default;
};

/// The stem that stands for the whole song.
inline constexpr StemId kSongStem = 0;

/// A quick fit of a stretch, which is heard and seen there until the whole song has been fitted. It is not saved.
struct Draft {
    Excerpt excerpt;
    FitPtr fit;

    bool operator==(const Draft&) const = default;
};

/// Divides one stem, which also names the split, into the stems of its recipe.
struct Split {
    StemId source = kSongStem;
    Recipe recipe;
    FitPtr fit; ///< Null until the first fit. Until then, all but the paint is in the last stem.
    Grouping grouping;
    bool stale = false; ///< Whether the recipe or the source's sound has changed since the fit.
    std::optional<Draft> draft;

    bool operator==(const Split&) const = default;
};

/// A song and its tree of stems. It is a value, and cheap to copy because audio and fits are shared: an undo step
/// keeps one, and so does each worker.
class Project {
public:
    Project() = default;
    explicit Project(Song song);
    /// From stored parts. Throws Error if they do not form a tree or refer to stems that are not there.
    Project(Song song, std::vector<Stem> stems, std::vector<Split> splits);

    bool empty() const { return !song_.audio; }
    const Song& song() const { return song_; }
    const Audio& audio() const { return *song_.audio; }

    /// Every stem, the song and those that are split again included.
    const std::vector<Stem>& stems() const { return stems_; }
    /// Every split, each after the one that made its source.
    const std::vector<Split>& splits() const { return splits_; }

    /// In the order in which they begin.
    const std::vector<Marker>& markers() const { return markers_; }
    void setMarkers(std::vector<Marker> markers);

    /// These three return null if there is none.
    const Stem* stem(StemId id) const;
    const Split* splitOf(StemId source) const;
    const Split* parentOf(StemId id) const;

    /// The stems that are not split again, in the order of the tree. They add up to the song.
    std::vector<StemId> leaves(StemId under = kSongStem) const;

    /// Adds a stem with an unused colour to the split of `source`, before its rest. If there is no such split yet, it
    /// is made first, with a rest called `restName`.
    StemId addStem(StemId source, const QString& name, const QString& restName);

    /// Gives the hints and components of `from` to its sibling `into`, and removes it with all that was split from it.
    /// A split that is left with one stem goes too.
    void mergeStems(StemId from, StemId into);

    /// Removes a stem and its hints. Its sound returns to the rest. Removing the rest removes the whole split.
    void removeStem(StemId id);

    /// Replaces the stem that has the same id.
    void setStem(const Stem& changed);

    /// These mark as stale whatever they outdate. A new method or new settings also clear the grouping, because the
    /// next fit's components will be other ones.
    void setRecipe(StemId source, Recipe recipe);
    void setGrouping(StemId source, Grouping grouping);
    void setFit(StemId source, FitPtr fit);
    /// The split stays stale. The next fit takes the draft's place.
    void setDraft(StemId source, Draft draft);

    /// Lets go of a fit to free its memory, leaving the split stale.
    void dropFit(StemId source);

    /// The first split that is stale and has what its method needs, or null.
    const Split* nextToFit() const;

    bool operator==(const Project&) const = default;

private:
    Split& editSplit(StemId source);
    StemId newStem(const QString& name);
    void removeSplit(StemId source);
    void outdateBelow(const Split& split);

    Song song_;
    std::vector<Stem> stems_;
    std::vector<Split> splits_;
    std::vector<Marker> markers_;
    StemId nextId_ = kSongStem + 1;
};

} // namespace unbraid
