// The edits that more than one part of the window makes. Each is one undo step.

#pragma once

#include "ui/document/document.h"

namespace unbraid {

/// What a new stem is called when nothing says what it is, and what a split's last stem is called.
QString plainStemName();
QString restStemName();
QString partName(Part part);

/// Adds a stem to the split of `source`. A name that is taken gets a number.
StemId addNamedStem(Project& project, StemId source, const QString& name);

/// The stem of the split of `source` that has this name. If there is none, one that was made with no name and has
/// had no hint takes it, or else a new one.
StemId stemFor(Project& project, StemId source, const QString& name);

/// Adds a plainly named stem to the split of `source`, and makes it current.
void addStem(Document& document, const QString& text, StemId source);

/// Changes a recipe in place. If its method cannot use the hints that result, the automatic method takes over.
void changeHints(Project& project, StemId source, const std::function<void(Hints&)>& change);

/// Has the split of `source` look for a part by itself, and returns the stem for it.
StemId addFind(Project& project, StemId source, Part part);

/// Another separator's stem, with the song's rate, channels and length.
struct NamedStart {
    QString stem;
    QString origin;
    AudioPtr audio;
};

/// Gives each to the stem of its name in the split of `source`, in place of an earlier start.
void addStarts(Project& project, StemId source, const std::vector<NamedStart>& starts);

/// Whether `addHint` would make a new stem: there is no split yet, or the current stem is a rest.
bool hintNeedsNewStem(const Document& document);

/// Gives the current stem a hint, through `add`. If it cannot take one, a new stem called `newName` takes it and
/// becomes current.
void addHint(Document& document, const QString& text, const QString& newName,
             const std::function<void(Hints&, StemId)>& add);

/// Adds strokes for the current stem, or for a new one if there is no split yet.
void addPaint(Document& document, const QString& text, std::vector<Stroke> strokes, Gesture gesture = Gesture::None);

/// A box of paint over as much of `patch` as lies in `bounds`.
Stroke boxOver(const Patch& patch, const Patch& bounds);

/// Gives components of the current split to one of its stems.
void assignComponents(Document& document, std::span<const ComponentId> components, StemId stem);

/// Gives them to a new, plainly named stem, and makes it current.
void assignToNewStem(Document& document, std::span<const ComponentId> components);

void changeStem(Document& document, const QString& text, StemId id, const std::function<void(Stem&)>& change,
                Gesture gesture = Gesture::None);

} // namespace unbraid
