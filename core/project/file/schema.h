// The fields of the manifest, listed once for reading and writing. Each type is taken apart by a structured binding,
// so a new member does not compile until it is listed here. A file that lacks a field gives it its default.
#pragma once

#include "core/project/project.h"

#include <array>
#include <bit>

namespace unbraid::schema {

static_assert(std::endian::native == std::endian::little, "Arrays are stored as they lie in memory.");

/// What Project is built from.
struct Parts {
    Song song;
    std::vector<Stem> stems;
    std::vector<Split> splits;
    std::vector<Marker> markers;
};

/// An Audio. Its samples are 16-bit integers if that loses nothing, and floats otherwise.
struct Recording {
    int rate = 0;
    Samples length = 0;
    int bits = 32;
    QStringList channels; ///< The entry of each. None stands for the song of an autosave.
};

/// A matrix, column by column.
struct Array {
    Index rows = 0;
    Index columns = 0;
    QString entry;
};

/// In the order of the enumerators.
constexpr std::array<const char*, 5> namesOf(PaintTool) {
    return {"box", "lasso", "brush", "harmonic", "eraser"};
}

constexpr std::array<const char*, 3> namesOf(Reach) {
    return {"usual", "here", "song"};
}

constexpr std::array<const char*, 3> namesOf(Part) {
    return {"vocals", "drums", "bass"};
}

/// Calls `field(name, member)` for each of `members`, whose `names` are separated by commas.
template <class Field, class... Members>
void visitNamed(Field& field, QStringView names, Members&... members) {
    const QList<QStringView> list = names.split(u',');
    auto name = list.begin();
    (field((name++)->trimmed().toString(), members), ...);
}

// The names below are the file's keys. They bind by position, so renaming a member does not change the format.
#define UNBRAID_FIELDS(Type, ...)                                                                                      \
    template <class Object, class Field>                                                                               \
        requires std::same_as<std::remove_const_t<Object>, Type>                                                       \
    void forEachField(Object& object, Field field) {                                                                   \
        auto& [__VA_ARGS__] = object;                                                                                  \
        visitNamed(field, u"" #__VA_ARGS__, __VA_ARGS__);                                                              \
    }

UNBRAID_FIELDS(Parts, song, stems, splits, markers)
UNBRAID_FIELDS(Recording, rate, length, bits, channels)
UNBRAID_FIELDS(Array, rows, columns, entry)

UNBRAID_FIELDS(Song, name, audio, tags)
UNBRAID_FIELDS(Stem, id, name, colour, gain, muted, soloed, fullness, pan)
UNBRAID_FIELDS(Marker, name, when)
UNBRAID_FIELDS(Split, source, recipe, fit, grouping, stale, draft)
UNBRAID_FIELDS(Grouping, assignments)
UNBRAID_FIELDS(Assignment, component, stem, when)
UNBRAID_FIELDS(TimeRange, begin, end)

UNBRAID_FIELDS(Recipe, stems, method, settings, hints)
UNBRAID_FIELDS(Hints, guides, examples, starts, paint, finds, scores)
UNBRAID_FIELDS(Guide, stem, name, audio, start, reach, slack, chords, heard)
UNBRAID_FIELDS(ScorePart, stem, name, track, notes, drums)
UNBRAID_FIELDS(Note, begin, end, key)
UNBRAID_FIELDS(Clip, stem, name, audio)
UNBRAID_FIELDS(Find, stem, part)
UNBRAID_FIELDS(Stroke, stem, tool, points, strength, size, reach, click)
UNBRAID_FIELDS(BrushSize, seconds, octaves)

UNBRAID_FIELDS(Fit, recipe, factors, baseline, summary, costs, lines, matches, scores, doubts, signatures, hearing,
               workings, warnings)
UNBRAID_FIELDS(Factors, grid, layers, components, power, scale, maskExponent, binaryMasks, retouches)
UNBRAID_FIELDS(Retouch, stem, sizes, phases, side)
UNBRAID_FIELDS(Grid, rate, shape, frames, edges)
UNBRAID_FIELDS(StftShape, window, hop)
UNBRAID_FIELDS(Layer, spectra, activations, components, trim, channelGains, place)
UNBRAID_FIELDS(Component, id, stem)
UNBRAID_FIELDS(FollowedLine, stem, line)
UNBRAID_FIELDS(PitchLine, step, hertz)
UNBRAID_FIELDS(GuideMatch, stem, name, delay, semitones, pitched, found, replaced, chords, passages, others, heard)
UNBRAID_FIELDS(Passage, begin, end, start)
UNBRAID_FIELDS(ScoreMatch, name, found, semitones, parts)
UNBRAID_FIELDS(Doubt, stem, when)
UNBRAID_FIELDS(Signature, component, pattern, roll, lowestHertz, rootHertz, binsPerOctave)

#undef UNBRAID_FIELDS

template <class Type>
concept Record = requires(Type& object) { forEachField(object, [](const QString&, auto&) {}); };

template <class Type>
concept List = std::same_as<Type, std::vector<typename Type::value_type>> || std::same_as<Type, QStringList>;

template <class Type, class... Kept>
concept PointsToOneOf = (std::same_as<Type, std::shared_ptr<const Kept>> || ...);

/// What only saves work, and is not stored.
template <class Type>
concept Memo = PointsToOneOf<Type, learned::Hearing, hinted::Workings, HeardTake>;

} // namespace unbraid::schema
