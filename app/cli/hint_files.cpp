#include "app/cli/hint_files.h"

#include "core/hints/midi_file.h"
#include "core/hints/starts.h"
#include "core/media/decode.h"
#include "core/project/named_stems.h"

#include <QJsonObject>

namespace unbraid::cli {
namespace {

void requireFit(const Recipe& recipe) {
    if (const QString reason = whyUnfit(recipe); !reason.isEmpty()) {
        throw UsageError(reason);
    }
}

} // namespace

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
    if (!options.score.isEmpty()) {
        score_ = readScoreFile(options.score);
        scoreStems_ = stemsOfParts(score_, options.parts);
    }
    if (const QString why = options.separator ? whyMissing(options.separator->program) : QString(); !why.isEmpty()) {
        throw Error(why);
    }
}

QStringList HintFiles::stemNames() const {
    Project project({.audio = share({})});
    if (options_.separator) {
        project.addStem(kSongStem, {}, kRestName); // Stands for the separator's.
    }
    addStems(project);
    QStringList names;
    for (const StemId id : project.leaves()) {
        names << project.stem(id)->name;
    }
    names.removeAll(QString());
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
    names << scoreStems_;
    std::ranges::stable_partition(names, [](const QString& name) { return name.toLower() != kRestName; });
    for (const QString& name : names) {
        stemNamed(project, kSongStem, name);
    }
}

QJsonArray HintFiles::applyTo(Project& project, Terminal& terminal, const Task& task) const {
    const auto stem = [&](const QString& name) { return stemNamed(project, kSongStem, name); };
    std::vector<Clip> starts;
    if (options_.separator) {
        requireFit({.method = options_.method, .hints = {.starts = {{}}}});
        for (const auto& [name, audio] : runSeparator(*options_.separator, project.audio(), task)) {
            starts.push_back({stem(name), options_.separator->program, audio});
        }
    }
    addStems(project);
    if (!score_.empty()) {
        importScore(project, kSongStem, score_, scoreStems_);
    }
    for (const PaintFile& paint : paint_) {
        importPaint(project, kSongStem, paint);
    }

    Recipe recipe = project.splitOf(kSongStem)->recipe;
    for (const auto& [name, path] : options_.guides) {
        constexpr double kSlackOfPlace = 2; // Seconds. It is typed from memory, or from a player's clock.
        const auto place = options_.places.find(name.toLower());
        const bool placed = place != options_.places.end();
        recipe.hints.guides.push_back({stem(name), path, recordings_.at(path), placed ? place->second : 0, Reach::Usual,
                                       placed ? kSlackOfPlace : kAnywhere});
    }
    for (const auto& [name, path] : options_.examples) {
        recipe.hints.examples.push_back({stem(name), path, recordings_.at(path)});
    }
    QJsonArray report;
    for (const auto& [name, path] : options_.starts) {
        Conformed start = conformStart(*recordings_.at(path), path, project.audio(), task);
        if (!start.news.isEmpty()) {
            terminal.say(start.news);
        }
        report.append(QJsonObject{{"stem", name}, {"file", path}, {"delay", start.delay}, {"gain", start.gain}});
        std::erase_if(starts, [&](const Clip& separated) { return separated.stem == stem(name); });
        recipe.hints.starts.push_back({stem(name), path, share(std::move(start.audio))});
    }
    std::ranges::copy(starts, std::back_inserter(recipe.hints.starts));
    for (const auto& [name, part] : options_.finds) {
        recipe.hints.finds.push_back({stem(name), part});
    }
    recipe.method = options_.method;
    recipe.settings = options_.settings;
    requireFit(recipe);
    project.setRecipe(kSongStem, std::move(recipe));
    return report;
}

} // namespace unbraid::cli
