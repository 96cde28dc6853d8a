#include "app/cli/commands.h"

#include "app/cli/claim.h"
#include "app/cli/hint_files.h"
#include "app/cli/report.h"
#include "app/cli/song_input.h"
#include "core/base/paths.h"
#include "core/project/demo.h"
#include "core/project/fitting.h"
#include "core/project/project_file.h"

#include <QElapsedTimer>
#include <QFileInfo>

namespace unbraid::cli {
namespace {

/// Its parts are left to the caller.
ExportRequest requestFor(const Options& options, const QString& folder, const QString& baseName) {
    return {.folder = folder,
            .baseName = baseName,
            .format = options.format,
            .existing = options.force          ? Existing::Replace
                        : options.skipExisting ? Existing::Keep
                                               : Existing::Refuse,
            .notes = options.notes,
            .pace = options.pace};
}

Exported writeStems(const Project& project, const ExportRequest& request, Terminal& terminal, const Task& task) {
    Exported exported = exportStems(project, request, task);
    terminal.say(exported.warnings);
    for (const QString& path : exported.paths) {
        terminal.say(exported.kept.contains(path) ? Cli::tr("Kept %1, which was there already").arg(path)
                                                  : Cli::tr("Wrote %1").arg(path));
    }
    return exported;
}

void awaitTurn(Claim& claim, const QString& name, Terminal& terminal) {
    if (!claim.tryTake()) {
        terminal.say(Cli::tr("Waiting for another process, which is at work on “%1”.").arg(name));
        claim.await(terminal.task(name));
    }
}

/// Fails before the work, not after it, if a file that was asked for cannot be written.
void checkTarget(const QString& path, const Options& options) {
    if (path.isEmpty()) {
        return;
    }
    if (pathExists(path) && !options.force) {
        throw Error(Cli::tr("“%1” exists already. Add --force to overwrite it.").arg(path));
    }
    if (const QString folder = QFileInfo(path).path();
        !pathExists(folder) && resolvedPath(folder) != resolvedPath(options.folder)) {
        throw Error(Cli::tr("Cannot write “%1”: its folder does not exist.").arg(path));
    }
}

/// Separates songs one at a time, with the same hints.
class Batch {
public:
    Batch(const Options& options, Terminal& terminal)
        : options_(options), terminal_(terminal), hints_(options, terminal), stemNames_(hints_.stemNames()) {}

    std::vector<BatchSong> songs() const {
        const QStringList separated = {"vocals", "drums", "bass", "other", "guitar", "piano", "instrumental"};
        if (demo()) {
            return {{"Demo", options_.folder, "Demo"}};
        }
        const SongList found =
            findSongs(options_.inputs, options_.folder, stemNames_ + (options_.separator ? separated : QStringList()),
                      terminal_.task({}));
        terminal_.say(found.remarks);
        return found.songs;
    }

    /// The song's report. It is empty if another process is at work on the song, and this one need not `wait`.
    QJsonObject attempt(const BatchSong& song, bool wait) {
        try {
            terminal_.task(song.path).check();
            return song.error.isEmpty() ? claimAndSeparate(song, wait) : throw Error(song.error);
        } catch (const UsageError&) {
            throw;
        } catch (const Error& error) {
            terminal_.say(error.what());
            return {{"song", song.path}, {"error", error.what()}};
        }
    }

private:
    bool demo() const { return options_.command == Options::Command::Demo; }

    QJsonObject claimAndSeparate(const BatchSong& song, bool wait) {
        ExportRequest request = requestFor(options_, song.folder, song.baseName);
        for (const QString& name : demo() ? QStringList("song") : stemNames_) {
            request.parts.push_back({name});
        }
        const QStringList stems = exportPaths(request);
        Claim claim(request);
        if (!isDone(stems)) {
            checkExportPaths(request);
            if (!claim.tryTake() && !wait) {
                return {};
            }
            awaitTurn(claim, song.path, terminal_);
        }
        if (isDone(stems)) {
            terminal_.say(Cli::tr("Skipped %1, whose stems are there").arg(song.path));
            return {{"song", song.path}, {"stems", QJsonArray::fromStringList(stems)}, {"skipped", true}};
        }
        checkTarget(options_.savePath, options_);
        return separate(song, request);
    }

    bool isDone(const QStringList& stems) const {
        const auto written = [](const QString& path) { return typeAt(path) == std::filesystem::file_type::regular; };
        return options_.skipExisting && std::ranges::all_of(stems, written) &&
               (options_.savePath.isEmpty() || written(options_.savePath));
    }

    Project open(const BatchSong& song, QStringList& warnings, const Task& task) const {
        if (demo()) {
            return demoProject("vocals", kRestName);
        }
        Decoded decoded = readSong(song, options_.track, task);
        warnings = decoded.warnings;
        terminal_.say(warnings);
        if (options_.track == 0 && decoded.tracks.labels.size() > 1) {
            terminal_.say(Cli::tr("--track N chooses another:") + "\n  " + decoded.tracks.labels.join("\n  "));
        }
        const QString name = song.path == kStandardInput ? song.baseName : QFileInfo(song.path).completeBaseName();
        return Project({name, share(std::move(decoded.audio)), decoded.tags});
    }

    QJsonObject separate(const BatchSong& song, ExportRequest request) {
        const Task task = terminal_.task(QFileInfo(song.path).fileName());
        QElapsedTimer clock;
        clock.start();
        QJsonObject seconds;
        const auto lap = [&](const char* step) { seconds[step] = clock.restart() / 1000.0; };

        QStringList warnings;
        Project project = open(song, warnings, task.part(0, 0.1));
        const double hinted = options_.separator ? 0.7 : 0.1;
        const QJsonArray starts = hints_.applyTo(project, terminal_, task.part(0.1, hinted));
        request.parts = separateParts(project, project.leaves());
        if (demo()) {
            request.parts.push_back(combinedPart("song", std::array{kSongStem}));
        }
        checkExport(project.audio(), request);
        lap("read");

        project.setFit(kSongStem, fitSplit(project, kSongStem, task.part(hinted, 0.85)));
        lap("fit");
        const Fit& fit = *project.splitOf(kSongStem)->fit;
        terminal_.say(describeMatches(fit) + fit.warnings);

        const Exported exported = writeStems(project, request, terminal_, task.part(0.85, 1));
        if (!options_.savePath.isEmpty()) {
            saveProject(project, options_.savePath, terminal_.task(Cli::tr("Saving")), options_.force);
            terminal_.say(Cli::tr("Wrote %1").arg(options_.savePath));
        }
        lap("write");
        QJsonObject report = describeFit(project);
        report["song"] = song.path;
        report["stems"] = QJsonArray::fromStringList(exported.paths.first(std::ssize(request.parts)));
        report["notes"] = QJsonArray::fromStringList(exported.paths.sliced(std::ssize(request.parts)));
        report["starts"] = starts;
        report["warnings"] = QJsonArray::fromStringList(warnings + fit.warnings + exported.warnings);
        report["seconds"] = seconds;
        return report;
    }

    const Options& options_;
    Terminal& terminal_;
    HintFiles hints_;
    QStringList stemNames_;
};

} // namespace

bool runSeparate(const Options& options, Terminal& terminal) {
    checkTarget(options.reportPath, options);
    Batch batch(options, terminal);
    const std::vector<BatchSong> songs = batch.songs();
    if (!options.savePath.isEmpty() && songs.size() > 1) {
        throw UsageError(Cli::tr("A project holds one song, so --save does not go with several."));
    }

    // What another process has in hand is left for last, and done here only if that process fails.
    std::vector<QJsonObject> outcomes(songs.size());
    for (const bool wait : {false, true}) {
        for (std::size_t n = 0; n < songs.size(); ++n) {
            if (outcomes[n].isEmpty()) {
                outcomes[n] = batch.attempt(songs[n], wait);
            }
        }
    }

    const auto failures = std::ranges::count_if(outcomes, [](const QJsonObject& it) { return it.contains("error"); });
    if (failures > 0 && songs.size() > 1) {
        terminal.say(Cli::tr("%1 of %2 songs failed.").arg(failures).arg(songs.size()));
    }
    if (!options.reportPath.isEmpty() && failures < std::ssize(songs)) {
        QJsonArray reports;
        std::ranges::copy(outcomes, std::back_inserter(reports));
        writeReport(options.reportPath, reports, options.force);
    }
    return failures == 0;
}

void runExport(const Options& options, Terminal& terminal) {
    const Task task = terminal.task(QFileInfo(options.inputs.front()).fileName());
    Project project = loadProject(options.inputs.front(), task.part(0, 0.2));
    ExportRequest request = requestFor(options, options.folder, project.song().name);
    request.parts = separateParts(project, project.leaves());
    checkExport(project.audio(), request);
    Claim claim(request);
    awaitTurn(claim, request.baseName, terminal);
    bringUpToDate(project, task.part(0.2, 0.6)); // Only if it was saved in the middle of a fit.
    writeStems(project, request, terminal, task.part(0.6, 1));
}

} // namespace unbraid::cli
