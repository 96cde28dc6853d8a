#include "app/cli/commands.h"

#include "app/cli/hint_files.h"
#include "app/cli/report.h"
#include "core/project/demo.h"
#include "core/project/export.h"
#include "core/project/file_names.h"
#include "core/project/fitting.h"
#include "core/project/project_file.h"

#include <QDir>
#include <QElapsedTimer>

namespace unbraid::cli {
namespace {

ExportRequest requestFor(const Options& options, const Project& project, const QString& baseName) {
    return {.folder = options.folder,
            .baseName = baseName,
            .parts = separateParts(project, project.leaves()),
            .format = options.format,
            .overwrite = options.force};
}

QStringList writeStems(const Project& project, const ExportRequest& request, Terminal& terminal, const Task& task) {
    const Exported exported = exportStems(project, request, task);
    for (const QString& warning : exported.warnings) {
        terminal.say(warning);
    }
    for (const QString& path : exported.paths) {
        terminal.say(Cli::tr("Wrote %1").arg(path));
    }
    return exported.paths;
}

/// Fails before the work, not after it, if a file that was asked for cannot be written.
void checkTarget(const QString& path, const Options& options) {
    if (path.isEmpty()) {
        return;
    }
    const QFileInfo file(path);
    if (file.exists() && !options.force) {
        throw Error(Cli::tr("“%1” exists already. Add --force to overwrite it.").arg(path));
    }
    if (!file.dir().exists() && file.absolutePath() != QDir(options.folder).absolutePath()) {
        throw Error(Cli::tr("Cannot write “%1”: its folder does not exist.").arg(path));
    }
}

QJsonObject separateSong(const QString& path, const QString& baseName, const Options& options, const HintFiles& hints,
                         Terminal& terminal) {
    const bool demo = options.command == Options::Command::Demo;
    const Task task = terminal.task(QFileInfo(path).fileName());
    QElapsedTimer clock;
    clock.start();
    QJsonObject seconds;
    const auto lap = [&](const char* step) { seconds[step] = clock.restart() / 1000.0; };

    Project project = demo ? demoProject("vocals", kRestName) : Project(readSong(path, terminal, task.part(0, 0.1)));
    hints.applyTo(project);
    ExportRequest request = requestFor(options, project, baseName);
    if (demo) {
        request.parts.push_back(combinedPart("song", std::array{kSongStem}));
    }
    checkExport(project.audio(), request);
    lap("read");

    project.setFit(kSongStem, fitSplit(project, kSongStem, task.part(0.1, 0.85)));
    lap("fit");
    const Fit& fit = *project.splitOf(kSongStem)->fit;
    for (const GuideMatch& match : fit.matches) {
        terminal.say(describeMatch(match));
    }
    for (const QString& warning : fit.warnings) {
        terminal.say(warning);
    }

    QJsonObject report = describeFit(project);
    report["stems"] = QJsonArray::fromStringList(writeStems(project, request, terminal, task.part(0.85, 1)));
    if (!options.savePath.isEmpty()) {
        saveProject(project, options.savePath, terminal.task(Cli::tr("Saving")));
        terminal.say(Cli::tr("Wrote %1").arg(options.savePath));
    }
    lap("write");
    report["song"] = path;
    report["seconds"] = seconds;
    return report;
}

} // namespace

bool runSeparate(const Options& options, Terminal& terminal) {
    checkTarget(options.savePath, options);
    checkTarget(options.reportPath, options);
    const HintFiles hints(options, terminal);
    const QStringList songs = options.command == Options::Command::Demo ? QStringList("Demo") : options.inputs;

    QStringList names;
    for (const QString& path : songs) {
        names << QFileInfo(path).completeBaseName();
    }
    names = distinctFileNames(names);

    QJsonArray reports;
    qsizetype failures = 0;
    for (const QString& path : songs) {
        try {
            reports.append(separateSong(path, names.takeFirst(), options, hints, terminal));
        } catch (const UsageError&) {
            throw;
        } catch (const Error& error) {
            terminal.say(error.what());
            reports.append(QJsonObject{{"song", path}, {"error", error.what()}});
            ++failures;
        }
    }
    if (failures > 0 && songs.size() > 1) {
        terminal.say(Cli::tr("%1 of %2 songs failed.").arg(failures).arg(songs.size()));
    }
    if (!options.reportPath.isEmpty() && failures < songs.size()) {
        writeReport(options.reportPath, reports);
    }
    return failures == 0;
}

void runExport(const Options& options, Terminal& terminal) {
    const Task task = terminal.task(QFileInfo(options.inputs.front()).fileName());
    Project project = loadProject(options.inputs.front(), task.part(0, 0.2));
    const ExportRequest request = requestFor(options, project, project.song().name);
    checkExport(project.audio(), request);
    bringUpToDate(project, task.part(0.2, 0.6)); // Only if it was saved in the middle of a fit.
    writeStems(project, request, terminal, task.part(0.6, 1));
}

} // namespace unbraid::cli
