#include "app/cli/options.h"
#include "core/separate/method.h"

namespace unbraid::cli {
namespace {

QString helpRow(const QString& option, const QString& meaning) {
    return "  " + option.leftJustified(23) + ' ' + meaning + '\n';
}

QString allowedValues(const Setting& setting) {
    QStringList keys;
    for (const Setting::Choice& choice : setting.choices) {
        keys << choice.key;
    }
    const QString range = keys.isEmpty()
                              ? QString("%1..%2").arg(setting.minimum, 0, 'g', 10).arg(setting.maximum, 0, 'g', 10)
                              : keys.join('|');
    const bool undecided = setting.automatic && setting.initial.toInt() == 0;
    return QString("[%1; %2]").arg(range, undecided ? Cli::tr("automatic") : setting.initial.toString());
}

bool inEveryMethod(const Setting& setting) {
    return std::ranges::all_of(methods(), [&](const Method& method) {
        return std::ranges::any_of(method.settings, [&](const Setting& other) {
            return other.key == setting.key && other.help == setting.help && other.initial == setting.initial;
        });
    });
}

QString settingRows(const Method& method, bool common) {
    QString rows;
    for (const Setting& setting : method.settings) {
        if (inEveryMethod(setting) == common) {
            rows += helpRow("--" + setting.key, setting.help + ' ' + allowedValues(setting));
        }
    }
    return rows;
}

} // namespace

QString helpText() {
    QStringList formats;
    for (const AudioFormat& format : audioFormats()) {
        formats << format.name;
    }
    QString text = Cli::tr("Pulls out of a song whatever you can point at.\n\n"
                           "Usage: unbraid-cli separate SONG... -o DIR [hints] [settings]\n"
                           "       unbraid-cli export PROJECT -o DIR\n"
                           "       unbraid-cli demo -o DIR\n\n"
                           "Stems are written as “DIR/<song> - <NAME>.wav”. What no hint claims is named “rest”.\n"
                           "Exit status: 0 done, 1 bad input or a failed write, 2 bad usage.\n");
    text += Cli::tr("A SONG may also be a folder, an .m3u playlist, or “-” for standard input.") + '\n';
    text += '\n' + Cli::tr("Hints, which may repeat and combine:") + '\n';
    text += helpRow("--guide NAME=FILE", Cli::tr("A take sung or played along with any stretch of the song."));
    text += helpRow("--at NAME=SECONDS", Cli::tr("Where that stem's guide begins, if the music repeats."));
    text += helpRow("--example NAME=FILE", Cli::tr("A recording of that kind of sound alone."));
    text += helpRow("--start NAME=FILE", Cli::tr("A rough stem from another separator, to refine."));
    text += helpRow("--separator P[:MODEL]", Cli::tr("Run demucs or audio-separator, and start from its stems."));
    text += helpRow("--score FILE.mid", Cli::tr("A MIDI file of the piece. Each track becomes a stem."));
    text += helpRow("--part NAME=TRACK", Cli::tr("Only these tracks of it, by name or by number from 1."));
    text += helpRow("--paint FILE", Cli::tr("Strokes in seconds and hertz, as the window exports them."));
    text += helpRow("--find vocals,drums,bass", Cli::tr("Any of these. With no hint or method, all three are found."));
    text += '\n' + Cli::tr("Options:") + '\n';
    text += helpRow("-o, --output DIR", Cli::tr("Where the stems go."));
    text += helpRow("--format F", Cli::tr("One of %1. The first is the default.").arg(formats.join(", ")));
    text += helpRow("--bitrate KBPS", Cli::tr("The bit rate of mp3 or ogg, such as 192."));
    text += helpRow("--speed S", Cli::tr("Write the stems slower or faster, from 0.25 to 1.5, at the same pitch."));
    text += helpRow("--transpose N", Cli::tr("Write them up to 12 semitones higher or lower, at the same speed."));
    text += helpRow("--notes", Cli::tr("Also write each pitched stem as a MIDI file."));
    text += helpRow("--track N", Cli::tr("Read each song's Nth sound track, from 1."));
    text += helpRow("--method M", Cli::tr("One of the methods below. The default is auto."));
    text += helpRow("--preset paper", Cli::tr("Start from the settings of the method's paper."));
    text += helpRow("--stems N", Cli::tr("Without hints: group the components into stems named 1 to N."));
    text += helpRow("--save FILE.unbraid", Cli::tr("Keep the project."));
    text += helpRow("--report FILE.json", Cli::tr("Write the settings, cost history and timings."));
    text += helpRow("--threads N", Cli::tr("Use at most N threads. The result is the same."));
    text += helpRow("--force", Cli::tr("Overwrite files."));
    text +=
        helpRow("--skip-existing", Cli::tr("Leave out songs whose stems are all there, to resume or share a batch."));
    text += helpRow("-h, --help, --version", Cli::tr("Print this, or the version."));
    text +=
        '\n' + Cli::tr("Settings of every method [allowed; default]:") + '\n' + settingRows(methods().front(), true);
    for (const Method& method : methods()) {
        text += QString("\n--method %1: %2\n").arg(method.name, method.purpose) + settingRows(method, false);
    }
    return text;
}

} // namespace unbraid::cli
