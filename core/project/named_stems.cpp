#include "core/project/named_stems.h"

#include "core/base/error.h"
#include "core/base/text.h"
#include "core/project/wand.h"

#include <algorithm>

namespace unbraid {
namespace {

bool sameName(const QString& a, const QString& b) {
    return a.compare(b, Qt::CaseInsensitive) == 0;
}

} // namespace

StemId stemNamed(Project& project, StemId source, const QString& name, const QString& restName) {
    const Split* split = project.splitOf(source);
    if (sameName(name, kRestName)) {
        if (!split) {
            throw Error(
                Core::tr("“%1” is what the other stems leave, so at least one other stem needs a hint.").arg(name));
        }
        return split->recipe.rest();
    }
    for (const StemId id : split ? split->recipe.stems : std::vector<StemId>()) {
        if (sameName(project.stem(id)->name, name)) {
            return id;
        }
    }
    return project.addStem(source, name, restName);
}

void importPaint(Project& project, StemId source, const PaintFile& paint, const QString& restName) {
    for (const QString& name : paint.stems) {
        if (!sameName(name, kRestName)) {
            stemNamed(project, source, name, restName);
        }
    }
    stemNamed(project, source, kRestName);
    Recipe recipe = project.splitOf(source)->recipe;
    for (Stroke stroke : paint.strokes) {
        stroke.stem = stemNamed(project, source, paint.stems[stroke.stem]);
        if (const Stroke found = stroke.click ? wandStroke(project, source, *stroke.click) : Stroke();
            !found.points.empty()) {
            stroke.points = found.points;
        }
        recipe.hints.paint.push_back(std::move(stroke));
    }
    project.setRecipe(source, std::move(recipe));
}

void importScore(Project& project, StemId source, std::vector<ScorePart> parts, const QStringList& stems,
                 const QString& restName) {
    for (const QString& name : stems) {
        if (!sameName(name, kRestName)) {
            stemNamed(project, source, name, restName);
        }
    }
    stemNamed(project, source, kRestName);
    Recipe recipe = project.splitOf(source)->recipe;
    std::erase_if(recipe.hints.scores, [&](const ScorePart& old) { return old.name == parts.front().name; });
    for (qsizetype n = 0; n < stems.size(); ++n) {
        parts[n].stem = stemNamed(project, source, stems[n]);
        recipe.hints.scores.push_back(parts[n]);
    }
    project.setRecipe(source, std::move(recipe));
}

PaintFile exportPaint(const Project& project, StemId source) {
    PaintFile paint;
    const Split* split = project.splitOf(source);
    if (!split) {
        return paint;
    }
    const std::vector<StemId>& stems = split->recipe.stems;
    for (const StemId id : stems) {
        // The file tells stems apart by name alone.
        QString name = id == split->recipe.rest() ? kRestName : project.stem(id)->name.trimmed();
        while (id != split->recipe.rest() &&
               (name.isEmpty() || sameName(name, kRestName) || paint.stems.contains(name, Qt::CaseInsensitive))) {
            name += '+';
        }
        paint.stems << name;
    }
    for (Stroke stroke : split->recipe.hints.paint) {
        stroke.stem = std::find(stems.begin(), stems.end() - 1, stroke.stem) - stems.begin();
        paint.strokes.push_back(std::move(stroke));
    }
    return paint;
}

} // namespace unbraid
