#include "core/project/export.h"

#include "core/base/error.h"
#include "core/base/paths.h"
#include "core/base/text.h"
#include "core/dsp/stretch.h"
#include "core/hints/midi_file.h"
#include "core/math/parallel.h"
#include "core/media/tags.h"
#include "core/media/writer.h"
#include "core/project/file_names.h"
#include "core/project/mixer.h"
#include "core/project/render.h"
#include "core/project/stem_notes.h"

#include <QDir>
#include <QLocale>

namespace unbraid {
namespace {

using Writers = std::vector<std::unique_ptr<AudioWriter>>;

SampleRange exportedRange(const Audio& song, const ExportRequest& request) {
    const SampleRange wanted = request.range.value_or(song.range());
    return {std::max<Samples>(wanted.begin, 0), std::min(wanted.end, song.length())};
}

int exportedChannels(const Audio& song, std::span<const ExportPart> parts) {
    const bool panned = std::ranges::any_of(parts, [](const ExportPart& part) { return !part.pans.empty(); });
    return panned ? 2 : song.channels();
}

/// Each stem is rendered once, however many parts it is in.
std::vector<Audio> renderParts(const Project& project, std::span<const ExportPart> parts, SampleRange range) {
    std::vector<StemId> used; // With repeats.
    for (const ExportPart& part : parts) {
        for (const auto& [stem, gain] : part.gains) {
            used.push_back(stem);
        }
    }
    std::vector<StemId> stems = used;
    std::ranges::sort(stems);
    stems.erase(std::ranges::unique(stems).begin(), stems.end());
    std::vector<Audio> sounds = renderStems(project, stems, range);

    const int channels = exportedChannels(project.audio(), parts);
    std::vector<Audio> mixed;
    for (const ExportPart& part : parts) {
        const auto soundOf = [&](StemId stem) -> Audio& {
            return sounds[std::ranges::find(stems, stem) - stems.begin()];
        };
        const auto only = part.gains.begin();
        if (part.gains.size() == 1 && only->second == 1 && std::ranges::count(used, only->first) == 1 &&
            part.pans.empty() && channels == project.audio().channels()) {
            mixed.push_back(std::move(soundOf(only->first)));
            continue;
        }
        mixed.emplace_back(project.audio().rate(), channels, range.length());
        for (const auto& [stem, gain] : part.gains) {
            addToMix(mixed.back(), soundOf(stem), gain, part.pans.contains(stem) ? part.pans.at(stem) : 0);
        }
    }
    return mixed;
}

Writers openWriters(const Project& project, const ExportRequest& request) {
    const Audio& song = project.audio();
    const SampleRange range = exportedRange(song, request);
    WriteSpec spec{request.format, song.rate(), exportedChannels(song, request.parts),
                   request.pace.lengthOf(range.length()), project.song().tags};
    if (spec.tags.contains(kTimeTag)) {
        spec.tags[kTimeTag] = QString::number(spec.tags[kTimeTag].toULongLong() + range.begin);
    }
    Writers writers;
    for (const QString& path : exportPaths(request)) {
        writers.push_back(std::make_unique<AudioWriter>(path, spec));
        ++spec.ditherSeed;
    }
    return writers;
}

/// Writes all parts with one gain and, if the format clips, returns the peak that a player would meet. Once they
/// would clip it only measures, so that an export needs another pass only if it needs another gain.
float writeParts(const Project& project, const ExportRequest& request, Writers& writers, float gain, const Task& task) {
    constexpr Samples kBlock = 1 << 19;
    const SampleRange range = exportedRange(project.audio(), request);
    std::vector<Stretcher> stretchers;
    while (stretchers.size() < writers.size()) {
        stretchers.emplace_back(request.pace, project.audio().rate(), exportedChannels(project.audio(), request.parts));
    }
    float peak = 0;
    for (Samples first = range.begin; first < range.end; first += kBlock) {
        task.report(static_cast<double>(first - range.begin) / range.length());
        std::vector<Audio> blocks = renderParts(project, request.parts, {first, std::min(first + kBlock, range.end)});
        parallelFor(std::ssize(blocks), [&](Index part) {
            blocks[part] = first + kBlock < range.end ? stretchers[part].process(std::move(blocks[part]))
                                                      : stretchers[part].finish(blocks[part]);
        });
        for (const Audio& block : blocks) {
            peak = request.format.clips() ? std::max(peak, gain * block.peak()) : 0;
        }
        if (peak <= 1) {
            parallelFor(std::ssize(blocks), [&](Index part) { writers[part]->write(blocks[part], gain); });
        }
    }
    if (peak <= 1) {
        parallelFor(std::ssize(writers), [&](Index part) { writers[part]->finish(); });
        for (const auto& writer : writers) {
            peak = std::max(peak, writer->decodedPeak());
        }
    }
    return peak;
}

QStringList pathsOf(const ExportRequest& request, const QString& extension) {
    QStringList names;
    for (const ExportPart& part : request.parts) {
        names << part.name;
    }
    QStringList paths;
    for (const QString& name : stemFileNames(request.baseName, names)) {
        paths << pathIn(request.folder, name + u'.' + extension);
    }
    return paths;
}

/// For each part, a complete file that waits to be committed, or null if it has no notes.
std::vector<std::unique_ptr<SafeFile>> writeNotes(const Project& project, const ExportRequest& request,
                                                  const Task& task) {
    const SampleRange range = exportedRange(project.audio(), request);
    const double begin = static_cast<double>(range.begin) / project.audio().rate();
    const double end = static_cast<double>(range.end) / project.audio().rate();
    const auto count = static_cast<double>(request.parts.size());
    std::vector<std::unique_ptr<SafeFile>> files;
    for (const QString& path : pathsOf(request, "mid")) {
        const ExportPart& part = request.parts[files.size()];
        const Task own = task.part(files.size() / count, (files.size() + 1) / count);
        std::vector<Note> notes;
        for (const Note& note :
             part.gains.size() == 1 ? notesOfStem(project, part.gains.begin()->first, own) : std::vector<Note>()) {
            if (note.end > begin && note.begin < end) {
                notes.push_back({(std::max(note.begin, begin) - begin) / request.pace.speed,
                                 (std::min(note.end, end) - begin) / request.pace.speed,
                                 note.key + static_cast<float>(request.pace.semitones)});
            }
        }
        if (const auto& file = files.emplace_back(notes.empty() ? nullptr : std::make_unique<SafeFile>(path))) {
            file->write(serializeNotes(notes, part.name));
            file->sync();
        }
    }
    return files;
}

void checkFolder(const QString& folder) {
    QString nearest = resolvedPath(folder);
    while (!pathExists(nearest) && nearest != QFileInfo(nearest).path()) {
        nearest = QFileInfo(nearest).path();
    }
    if (typeAt(nearest) != std::filesystem::file_type::directory) {
        throw Error(Core::tr("Cannot export: “%1” is a file, not a folder.").arg(QDir::toNativeSeparators(nearest)));
    }
    if (isReadOnly(nearest)) {
        throw Error(Core::tr("Cannot export: the folder “%1” is read-only.").arg(QDir::toNativeSeparators(nearest)));
    }
}

} // namespace

std::vector<ExportPart> separateParts(const Project& project, std::span<const StemId> stems) {
    std::vector<ExportPart> parts;
    for (const StemId stem : stems) {
        parts.push_back({project.stem(stem)->name, {{stem, 1.0F}}});
    }
    return parts;
}

ExportPart combinedPart(const QString& name, std::span<const StemId> stems) {
    ExportPart part{name};
    for (const StemId stem : stems) {
        part.gains[stem] = 1;
    }
    return part;
}

ExportPart mixerPart(const QString& name, const Project& project) {
    const std::vector<StemId> leaves = project.leaves();
    const std::vector<float> gains = mixerGains(project);
    const std::vector<float> pans = mixerPans(project);
    ExportPart part{name};
    for (std::size_t leaf = 0; leaf < leaves.size(); ++leaf) {
        if (gains[leaf] != 0) {
            part.gains[leaves[leaf]] = gains[leaf];
        }
        if (pans[leaf] != 0) {
            part.pans[leaves[leaf]] = pans[leaf];
        }
    }
    return part;
}

QStringList exportPaths(const ExportRequest& request) {
    return pathsOf(request, request.format.extension);
}

QStringList possiblePaths(const ExportRequest& request) {
    return exportPaths(request) + (request.notes ? pathsOf(request, "mid") : QStringList());
}

void checkExportPaths(const ExportRequest& request) {
    using enum std::filesystem::file_type;
    checkFolder(request.folder);
    for (const QString& path : possiblePaths(request)) {
        const std::filesystem::file_type type = typeAt(path);
        if (type != regular && type != not_found && type != none) {
            throw Error(
                Core::tr("Cannot export: “%1” is in the way, and is not a file.").arg(QDir::toNativeSeparators(path)));
        }
        if (request.existing == Existing::Refuse && pathExists(path)) {
            throw Error(Core::tr("“%1” already exists.").arg(QDir::toNativeSeparators(path)));
        }
    }
}

void checkExport(const Audio& song, const ExportRequest& request) {
    if (request.parts.empty() || exportedRange(song, request).length() <= 0) {
        throw Error(Core::tr("There is nothing to export."));
    }
    if (const QString why = whyUnwritable(request.format, song.channels()); !why.isEmpty()) {
        throw Error(why);
    }
    checkExportPaths(request);
}

Exported exportStems(const Project& project, const ExportRequest& request, const Task& task) {
    checkExport(project.audio(), request);
    makeFolder(request.folder);

    // The first leaves room for dither. A lossy encoder's peaks move with the level, so each pass must gain more.
    const float ceiling = request.format.lossy() ? 0.97F : 0.999F;
    Exported exported{exportPaths(request)};
    Writers writers;
    const double noting = request.notes ? 0.6 : 0;
    const auto notes =
        request.notes ? writeNotes(project, request, task.part(0, noting)) : std::vector<std::unique_ptr<SafeFile>>();
    for (double done = noting;;) {
        const double next = request.format.clips() ? done + 0.6 * (1 - done) : 1;
        writers.clear();
        writers = openWriters(project, request);
        const float peak = writeParts(project, request, writers, exported.gain, task.part(done, next));
        if (peak <= 1) {
            break;
        }
        exported.gain *= ceiling / peak;
        done = next;
    }
    exported.warnings = writers.front()->warnings();
    if (exported.gain < 1) {
        exported.warnings << Core::tr("All files were turned down by %1 dB so that none clips. "
                                      "32-bit float WAV keeps the level.")
                                 .arg(QLocale().toString(-20 * std::log10(exported.gain), 'f', 2));
    }

    task.report(1);
    checkExportPaths(request); // A file may have appeared meanwhile.
    const auto commit = [&](auto& file, const QString& path) {
        if (request.existing == Existing::Keep && typeAt(path) == std::filesystem::file_type::regular) {
            exported.kept << path;
        } else {
            file.commit(request.existing == Existing::Replace);
        }
    };
    const QStringList notePaths = pathsOf(request, "mid");
    // The notes go first, so that a song whose sound is all there is done.
    for (qsizetype part = 0; part < std::ssize(notes); ++part) {
        if (notes[part]) {
            exported.paths << notePaths[part];
            commit(*notes[part], exported.paths.last());
        }
    }
    for (qsizetype part = 0; part < std::ssize(writers); ++part) {
        commit(*writers[part], exported.paths[part]);
    }
    return exported;
}

} // namespace unbraid
