#pragma once

#include "core/dsp/pace.h"
#include "core/media/format.h"
#include "core/project/project.h"

namespace unbraid {

/// One exported file: a sum of stems, each with a gain.
struct ExportPart {
    QString name;
    std::map<StemId, float> gains;
    std::map<StemId, float> pans; ///< Of those that are moved. Any makes the files of a mono song stereo.
};

/// A part for each of `stems`, under its own name.
std::vector<ExportPart> separateParts(const Project& project, std::span<const StemId> stems);

/// The plain sum of `stems`.
ExportPart combinedPart(const QString& name, std::span<const StemId> stems);

/// What the mixer lets through.
ExportPart mixerPart(const QString& name, const Project& project);

/// What becomes of a file that has the name of an exported one.
enum class Existing {
    Refuse,
    Replace,
    Keep, ///< It stands for its part, and only the others are written.
};

struct ExportRequest {
    QString folder; ///< Made if it is missing.
    QString baseName;
    std::vector<ExportPart> parts;
    AudioFormat format = audioFormats().front(); ///< See `findAudioFormat`.
    std::optional<SampleRange> range;            ///< The whole song if there is none.
    Existing existing = Existing::Refuse;
    bool notes = false; ///< Whether each part that is one pitched stem is also written as MIDI, beside its sound.
    Pace pace;
};

/// For each part, `folder/baseName - name.extension`, with the names made safe and distinct: see file_names.h.
QStringList exportPaths(const ExportRequest& request);

/// Those, and the MIDI files that are written if their stems have pitch.
QStringList possiblePaths(const ExportRequest& request);

/// Throws Error for a file in the way, or a folder that cannot be written. It changes nothing on disk.
void checkExportPaths(const ExportRequest& request);

/// The same, and all else that can be known before a fit: a format that cannot hold the song, or an empty range.
void checkExport(const Audio& song, const ExportRequest& request);

struct Exported {
    QStringList paths;    ///< Of the sound, and then of the notes.
    QStringList kept;     ///< Those of `paths` that were there already.
    float gain = 1;       ///< What all parts were multiplied by, so that none clips.
    QStringList warnings; ///< Sentences for the user.
};

/// Checks, renders and writes. No file appears or changes until all are complete. Throws Error or Cancelled.
/// Any thread may call it.
Exported exportStems(const Project& project, const ExportRequest& request, const Task& task = {});

} // namespace unbraid
