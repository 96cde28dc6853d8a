#include "app/cli/hint_files.h"

#include "core/media/decode.h"
#include "core/project/named_stems.h"

namespace unbraid::cli {

HintFiles::HintFiles(const Options& options, Terminal& terminal) : options_(options) {
    for (const auto* files : {&options.guides, &options.examples, &options.starts}) {
        for (const NamedFile& file : *files) {
            Decoded decoded = decodeFile(file.path, terminal.task(Cli::tr("Reading hints")));
            terminal.say(decoded.warnings);
            recordings_[file.path] = share(std::move(decoded.audio));
        }
    }
    for (const QString& path : options.paint) {
        paint_.push_back(readPaintFile(path));
        if (paint_.back().strokes.empty()) {
            throw Error(Cli::tr("The paint file “%1” has no strokes.").arg(path));
        }
    }
}

QStringList HintFiles::stemNames() const {
    Project project({.audio = share({})});
    addStems(project);
    QStringList names;
    for (const StemId id : project.leaves()) {
        names << project.stem(id)->name;
    }
    return names;
}

void HintFiles::addStems(Project& project) const {
    for (int number = 1; number < options_.blindStems; ++number) {
        project.addStem(kSongStem, QString::number(number), QString::number(options_.blindStems));
    }

    // The rest can have hints too, but it exists only once another stem does.
    QStringList names;
    for (const auto* files : {&options_.guides, &options_.examples, &options_.starts}) {
        std::ranges::transform(*files, std::back_inserter(names), &NamedFile::stem);
    }
    std::ranges::transform(options_.finds, std::back_inserter(names), [](const auto& find) { return find.first; });
    for (const PaintFile& paint : paint_) {
        names << paint.stems;
    }
    std::ranges::stable_partition(names, [](const QString& name) { return name.toLower() != kRestName; });
    for (const QString& name : names) {
        stemNamed(project, kSongStem, name);
    }
}

void HintFiles::applyTo(Project& project) const {
    addStems(project);
    const auto stem = [&](const QString& name) { return stemNamed(project, kSongStem, name); };
    for (const PaintFile& paint : paint_) {
        importPaint(project, kSongStem, paint);
    }

    Recipe recipe = project.splitOf(kSongStem)->recipe;
    for (const auto& [name, path] : options_.guides) {
        recipe.hints.guides.push_back({stem(name), path, recordings_.at(path)});
    }
    for (const auto& [name, path] : options_.examples) {
        recipe.hints.examples.push_back({stem(name), path, recordings_.at(path)});
    }
    for (const auto& [name, path] : options_.starts) {
        recipe.hints.starts.push_back(
            {stem(name), path, share(conformStart(*recordings_.at(path), path, project.audio()))});
    }
    for (const auto& [name, part] : options_.finds) {
        recipe.hints.finds.push_back({stem(name), part});
    }
    recipe.method = options_.method;
    recipe.settings = options_.settings;
    if (const QString reason = whyUnfit(recipe); !reason.isEmpty()) {
        throw UsageError(reason);
    }
    project.setRecipe(kSongStem, std::move(recipe));
}

} // namespace unbraid::cli
