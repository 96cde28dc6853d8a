#include "core/project/export.h"

#include "core/base/error.h"
#include "core/base/text.h"
#include "core/math/parallel.h"
#include "core/media/writer.h"
#include "core/project/file_names.h"
#include "core/project/render.h"

#include <QDir>
#include <QLocale>

namespace unbraid {
namespace {

using Writers = std::vector<std::unique_ptr<AudioWriter>>;

SampleRange exportedRange(const Audio& song, const ExportRequest& request) {
    const SampleRange wanted = request.range.value_or(song.range());
    return {std::max<Samples>(wanted.begin, 0), std::min(wanted.end, song.length())};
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

    std::vector<Audio> mixed;
    for (const ExportPart& part : parts) {
        const auto soundOf = [&](StemId stem) -> Audio& {
            return sounds[std::ranges::find(stems, stem) - stems.begin()];
        };
        const auto only = part.gains.begin();
        if (part.gains.size() == 1 && only->second == 1 && std::ranges::count(used, only->first) == 1) {
            mixed.push_back(std::move(soundOf(only->first)));
            continue;
        }
        mixed.emplace_back(project.audio().rate(), project.audio().channels(), range.length());
        for (const auto& [stem, gain] : part.gains) {
            mixed.back().add(soundOf(stem), gain);
        }
    }
    return mixed;
}

Writers openWriters(const Project& project, const ExportRequest& request) {
    const Audio& song = project.audio();
    WriteSpec spec{request.format, song.rate(), song.channels(), exportedRange(song, request).length(),
                   project.song().tags};
    Writers writers;
    for (const QString& path : exportPaths(request)) {
        writers.push_back(std::make_unique<AudioWriter>(path, spec));
        ++spec.ditherSeed;
    }
    return writers;
}

/// Writes all parts with one gain, and returns their peak before it if the format clips. Once they would clip it
/// only measures, so that an export needs a second pass only if it needs another gain.
float writeParts(const Project& project, const ExportRequest& request, Writers& writers, float gain, const Task& task) {
    constexpr Samples kBlock = 1 << 19;
    const SampleRange range = exportedRange(project.audio(), request);
    float peak = 0;
    for (Samples first = range.begin; first < range.end; first += kBlock) {
        task.report(static_cast<double>(first - range.begin) / range.length());
        const std::vector<Audio> blocks =
            renderParts(project, request.parts, {first, std::min(first + kBlock, range.end)});
        for (const Audio& block : blocks) {
            peak = request.format.clips ? std::max(peak, block.peak()) : 0;
        }
        if (peak * gain <= 1) {
            parallelFor(std::ssize(blocks), [&](Index part) { writers[part]->write(blocks[part], gain); });
        }
    }
    return peak;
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
    ExportPart part{name};
    for (std::size_t leaf = 0; leaf < leaves.size(); ++leaf) {
        if (gains[leaf] != 0) {
            part.gains[leaves[leaf]] = gains[leaf];
        }
    }
    return part;
}

QStringList exportPaths(const ExportRequest& request) {
    QStringList names;
    for (const ExportPart& part : request.parts) {
        names << part.name;
    }
    QStringList paths;
    for (const QString& name : distinctFileNames(names)) {
        paths << QDir(request.folder)
                     .filePath(safeFileName(request.baseName) + " - " + name + u'.' + request.format.extension);
    }
    return paths;
}

void checkExport(const Audio& song, const ExportRequest& request) {
    if (request.parts.empty() || exportedRange(song, request).length() <= 0) {
        throw Error(Core::tr("There is nothing to export."));
    }
    if (const QString why = whyUnwritable(request.format, song.rate(), song.channels()); !why.isEmpty()) {
        throw Error(why);
    }
    QFileInfo nearest(QDir(request.folder).absolutePath());
    while (!nearest.exists() && !nearest.isRoot()) {
        nearest.setFile(nearest.path());
    }
    if (!nearest.isDir() || !nearest.isWritable()) {
        const QString message = nearest.isDir() ? Core::tr("Cannot export: the folder “%1” is read-only.")
                                                : Core::tr("Cannot export: “%1” is a file, not a folder.");
        throw Error(message.arg(QDir::toNativeSeparators(nearest.filePath())));
    }
    for (const QString& path : exportPaths(request)) {
        const QFileInfo target(path);
        if (target.exists() && !target.isFile()) {
            throw Error(
                Core::tr("Cannot export: “%1” is in the way, and is not a file.").arg(QDir::toNativeSeparators(path)));
        }
        if (!request.overwrite && (target.exists() || target.isSymLink())) {
            throw Error(Core::tr("“%1” already exists.").arg(QDir::toNativeSeparators(path)));
        }
    }
}

Exported exportStems(const Project& project, const ExportRequest& request, const Task& task) {
    checkExport(project.audio(), request);
    if (!QDir(request.folder).mkpath(".")) {
        throw Error(Core::tr("Cannot make the folder “%1”.").arg(QDir::toNativeSeparators(request.folder)));
    }

    Exported exported{exportPaths(request)};
    Writers writers = openWriters(project, request);
    const double firstPass = request.format.clips ? 0.6 : 1;
    if (const float peak = writeParts(project, request, writers, 1, task.part(0, firstPass)); peak > 1) {
        constexpr float kCeiling = 0.999F; // Leaves room for dither.
        exported.gain = kCeiling / peak;
        exported.warnings << Core::tr("All files were turned down by %1 dB so that none clips. "
                                      "32-bit float WAV keeps the level.")
                                 .arg(QLocale().toString(-20 * std::log10(exported.gain), 'f', 2));
        writers.clear();
        writers = openWriters(project, request);
        writeParts(project, request, writers, exported.gain, task.part(firstPass, 1));
    }
    for (const auto& writer : writers) {
        writer->finish();
    }
    task.report(1);
    checkExport(project.audio(), request); // A file may have appeared meanwhile.
    parallelFor(std::ssize(writers), [&](Index part) { writers[part]->commit(); });
    return exported;
}

} // namespace unbraid
