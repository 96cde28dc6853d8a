#include "ui/document/edits.h"

namespace unbraid {
namespace {

QString unusedStemName(const Project& project, const QString& wanted) {
    QString free = wanted;
    const auto takes = [&](const Stem& stem) {
        return stem.id != kSongStem && stem.name.compare(free, Qt::CaseInsensitive) == 0;
    };
    for (int number = 2; std::ranges::any_of(project.stems(), takes); ++number) {
        free = QStringLiteral("%1 %2").arg(wanted, QString::number(number));
    }
    return free;
}

void addHintTo(Document& document, const QString& text, const std::optional<QString>& newName,
               const std::function<void(Hints&, StemId)>& add, Gesture gesture = Gesture::None) {
    const StemId source = document.currentSource();
    StemId stem = document.currentStem();
    document.edit(
        text,
        [&](Project& project) {
            if (newName) {
                stem = addNamedStem(project, source, *newName);
            }
            changeHints(project, source, [&](Hints& hints) { add(hints, stem); });
        },
        gesture);
    document.setCurrentStem(stem);
}

void assignInSplit(Project& project, std::span<const ComponentId> components, StemId stem) {
    const Split& split = *project.parentOf(stem);
    Grouping grouping = split.grouping;
    for (const ComponentId id : components) {
        grouping.assign(id, stem);
    }
    project.setGrouping(split.source, std::move(grouping));
}

} // namespace

QString plainStemName() {
    return Document::tr("Part");
}

QString restStemName() {
    return Document::tr("Rest");
}

QString partName(Part part) {
    return QStringList{Document::tr("Vocals"), Document::tr("Drums"), Document::tr("Bass")}[static_cast<int>(part)];
}

StemId addNamedStem(Project& project, StemId source, const QString& name) {
    return project.addStem(source, unusedStemName(project, name), unusedStemName(project, restStemName()));
}

StemId stemFor(Project& project, StemId source, const QString& name) {
    const Split* split = project.splitOf(source);
    for (const StemId id : split ? split->recipe.stems : std::vector<StemId>()) {
        if (project.stem(id)->name.compare(name, Qt::CaseInsensitive) == 0) {
            return id;
        }
    }
    if (split && split->recipe.stems.size() == 2 && !split->recipe.hints.kinds() && !split->fit) {
        if (Stem blank = *project.stem(split->recipe.stems.front()); blank.name.startsWith(plainStemName())) {
            blank.name = unusedStemName(project, name);
            project.setStem(blank);
            return blank.id;
        }
    }
    return addNamedStem(project, source, name);
}

void addStem(Document& document, const QString& text, StemId source) {
    StemId stem = kSongStem;
    document.edit(text, [&](Project& project) { stem = addNamedStem(project, source, plainStemName()); });
    document.setCurrentStem(stem);
}

void changeHints(Project& project, StemId source, const std::function<void(Hints&)>& change) {
    Recipe recipe = project.splitOf(source)->recipe;
    change(recipe.hints);
    if (recipe.hints.kinds() & ~findMethod(recipe.method).takes) {
        recipe.method = Recipe().method;
        recipe.settings.clear();
    }
    project.setRecipe(source, std::move(recipe));
}

StemId addFind(Project& project, StemId source, Part part) {
    const StemId stem = stemFor(project, source, partName(part));
    changeHints(project, source, [&](Hints& hints) { hints.finds.push_back({stem, part}); });
    return stem;
}

void addStarts(Project& project, StemId source, const std::vector<NamedStart>& starts) {
    std::vector<Clip> clips;
    for (const auto& [name, origin, audio] : starts) {
        const QString shown = name.isEmpty() ? plainStemName() : name.left(1).toUpper() + name.mid(1);
        StemId stem = stemFor(project, source, shown);
        if (std::ranges::count(clips, stem, &Clip::stem) > 0) { // Two files of one name.
            stem = addNamedStem(project, source, shown);
        }
        clips.push_back({stem, origin, audio});
    }
    changeHints(project, source, [&](Hints& hints) {
        std::erase_if(hints.starts,
                      [&](const Clip& old) { return std::ranges::count(clips, old.stem, &Clip::stem) > 0; });
        std::ranges::copy(clips, std::back_inserter(hints.starts));
    });
}

bool hintNeedsNewStem(const Document& document) {
    const Split* split = document.currentSplit();
    return !split || split->recipe.rest() == document.currentStem();
}

void addHint(Document& document, const QString& text, const QString& newName,
             const std::function<void(Hints&, StemId)>& add) {
    addHintTo(document, text, hintNeedsNewStem(document) ? std::optional(newName) : std::nullopt, add);
}

void addPaint(Document& document, const QString& text, std::vector<Stroke> strokes, Gesture gesture) {
    addHintTo(
        document, text, document.currentSplit() ? std::nullopt : std::optional(plainStemName()),
        [&](Hints& hints, StemId stem) {
            for (Stroke& stroke : strokes) {
                stroke.stem = stem;
                stroke.reach = document.reach();
                hints.paint.push_back(std::move(stroke));
            }
        },
        gesture);
}

Stroke boxOver(const Patch& patch, const Patch& bounds) {
    return {.tool = PaintTool::Box,
            .points = {{std::max(patch.when.begin, bounds.when.begin), std::max(patch.lowHertz, bounds.lowHertz)},
                       {std::min(patch.when.end, bounds.when.end), std::min(patch.highHertz, bounds.highHertz)}}};
}

void assignComponents(Document& document, std::span<const ComponentId> components, StemId stem) {
    const Split* split = document.project().parentOf(stem);
    if (!split || split != document.currentSplit()) {
        return;
    }
    document.edit(Document::tr("Regroup"), [&](Project& project) { assignInSplit(project, components, stem); });
}

void assignToNewStem(Document& document, std::span<const ComponentId> components) {
    StemId stem = kSongStem;
    document.edit(Document::tr("Regroup"), [&](Project& project) {
        stem = addNamedStem(project, document.currentSource(), plainStemName());
        assignInSplit(project, components, stem);
    });
    document.setCurrentStem(stem);
}

void changeStem(Document& document, const QString& text, StemId id, const std::function<void(Stem&)>& change,
                Gesture gesture) {
    if (const Stem* old = document.project().stem(id)) {
        Stem stem = *old;
        change(stem);
        document.edit(text, [&](Project& project) { project.setStem(stem); }, gesture);
    }
}

} // namespace unbraid
