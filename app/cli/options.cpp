#include "app/cli/options.h"

#include "core/separate/method.h"

#include <QCommandLineParser>
#include <set>

namespace unbraid::cli {
namespace {

constexpr int kMostBlindStems = 32;

std::set<QString> settingKeys() {
    std::set<QString> keys;
    for (const Method& method : methods()) {
        for (const Setting& setting : method.settings) {
            keys.insert(setting.key);
        }
    }
    return keys;
}

int countOf(const QCommandLineParser& parser, const QString& option, int least, int most) {
    bool numeric = false;
    const int count = parser.value(option).toInt(&numeric);
    if (!numeric || count < least || count > most) {
        throw Error(Cli::tr("--%1 must be a whole number from %2 to %3, not “%4”.")
                        .arg(option, QString::number(least), QString::number(most), parser.value(option)));
    }
    return count;
}

Pace paceOf(const QCommandLineParser& parser) {
    Pace pace;
    bool numeric = true;
    if (const QString text = parser.value("speed"); parser.isSet("speed")) {
        pace.speed = text.endsWith('%') ? text.chopped(1).toDouble(&numeric) / 100 : text.toDouble(&numeric);
        if (!numeric || !std::isfinite(pace.speed) || pace.speed < Pace::kSlowest || pace.speed > Pace::kFastest) {
            throw Error(Cli::tr("--speed must be from 0.25 to 1.5, or from 25% to 150%, not “%1”.").arg(text));
        }
    }
    if (const QString text = parser.value("transpose"); parser.isSet("transpose")) {
        pace.semitones = text.toDouble(&numeric);
        if (!numeric || !std::isfinite(pace.semitones) || std::abs(pace.semitones) > Pace::kMostSemitones) {
            throw Error(Cli::tr("--transpose must be from -12 to 12 semitones, not “%1”.").arg(text));
        }
    }
    return pace;
}

std::vector<NamedFile> namedFiles(const QCommandLineParser& parser, const QString& option) {
    std::vector<NamedFile> files;
    for (const QString& value : parser.values(option)) {
        const NamedFile file{value.section('=', 0, 0).trimmed(), value.section('=', 1)};
        if (file.stem.isEmpty() || file.path.isEmpty()) {
            throw Error(Cli::tr("--%1 takes NAME=FILE, such as vocals=take.wav, not “%2”.").arg(option, value));
        }
        files.push_back(file);
    }
    return files;
}

std::vector<std::pair<QString, Part>> partsOf(const QString& list) {
    const std::map<QString, Part> known = {{"vocals", Part::Vocals}, {"drums", Part::Drums}, {"bass", Part::Bass}};
    std::vector<std::pair<QString, Part>> parts;
    for (const QString& word : list.split(',')) {
        const auto part = known.find(word.trimmed().toLower());
        if (part == known.end()) {
            throw Error(Cli::tr("--find knows vocals, drums and bass, not “%1”.").arg(word));
        }
        if (std::ranges::count(parts, std::pair<QString, Part>(*part)) == 0) {
            parts.emplace_back(*part);
        }
    }
    return parts;
}

/// Seconds, or minutes and seconds with a colon between them.
std::optional<double> secondsOf(const QString& text) {
    bool numeric = false;
    const double seconds = text.section(':', -1).toDouble(&numeric);
    bool whole = true;
    const double minutes = text.contains(':') ? text.section(':', 0, -2).toUInt(&whole) : 0;
    const bool valid =
        numeric && whole && std::abs(60 * minutes + seconds) < kAnywhere && (seconds >= 0 || !text.contains(':'));
    return valid ? std::optional(60 * minutes + seconds) : std::nullopt;
}

void readPlaces(const QCommandLineParser& parser, Options& options) {
    for (const QString& value : parser.values("at")) {
        const QString stem = value.section('=', 0, 0).trimmed().toLower();
        const std::optional<double> seconds = secondsOf(value.section('=', 1));
        if (!seconds) {
            throw Error(Cli::tr("--at takes NAME=SECONDS, such as vocals=62.5, not “%1”.").arg(value));
        }
        if (std::ranges::none_of(options.guides,
                                 [&](const NamedFile& guide) { return guide.stem.toLower() == stem; })) {
            throw Error(Cli::tr("--at names “%1”, which has no --guide.").arg(stem));
        }
        options.places[stem] = *seconds;
    }
}

void readScore(const QCommandLineParser& parser, Options& options) {
    options.score = parser.value("score");
    if (parser.values("score").size() > 1 ||
        (options.score.isEmpty() && (parser.isSet("score") || parser.isSet("part")))) {
        throw Error(Cli::tr("Name one MIDI file with --score."));
    }
    for (const QString& value : parser.values("part")) {
        const auto& [stem, track] =
            options.parts.emplace_back(value.section('=', 0, 0).trimmed(), value.section('=', 1));
        if (stem.isEmpty() || track.isEmpty()) {
            throw Error(Cli::tr("--part takes NAME=TRACK, such as alto=2, not “%1”.").arg(value));
        }
    }
}

void readHints(const QCommandLineParser& parser, Options& options) {
    options.guides = namedFiles(parser, "guide");
    options.examples = namedFiles(parser, "example");
    options.starts = namedFiles(parser, "start");
    options.paint = parser.values("paint");
    readPlaces(parser, options);
    readScore(parser, options);
    if (parser.isSet("separator")) {
        options.separator = parseSeparator(parser.value("separator"));
    }
    if (parser.isSet("find")) {
        options.finds = partsOf(parser.values("find").join(','));
    }
    const bool hinted = options.command == Options::Command::Demo || !options.guides.empty() ||
                        !options.examples.empty() || !options.starts.empty() || !options.paint.empty() ||
                        !options.finds.empty() || !options.score.isEmpty() || options.separator;
    if (parser.isSet("stems") && hinted) {
        throw Error(Cli::tr("--stems is for separating without hints. With hints, their names make the stems."));
    }
    if (parser.isSet("stems")) {
        options.blindStems = countOf(parser, "stems", 2, kMostBlindStems);
    } else if (!hinted && options.method == "auto") {
        options.finds = partsOf("vocals,drums,bass");
    } else if (!hinted) {
        options.blindStems = 2;
    }
}

void readSettings(const QCommandLineParser& parser, Options& options) {
    const Method& method = findMethod(options.method);
    if (parser.isSet("preset")) {
        const auto preset = std::ranges::find(method.presets, parser.value("preset"), &Preset::key);
        if (preset == method.presets.end()) {
            throw Error(Cli::tr("The method “%1” has no preset “%2”.").arg(method.name, parser.value("preset")));
        }
        options.settings = preset->settings;
    }
    for (const QString& key : settingKeys()) {
        if (parser.isSet(key)) {
            options.settings[key] = parser.value(key);
        }
    }
    options.settings = method.complete(options.settings);
}

void readCommand(const QCommandLineParser& parser, Options& options) {
    using enum Options::Command;
    options.inputs = parser.positionalArguments();
    const QString name = options.inputs.isEmpty() ? QString() : options.inputs.takeFirst();
    if (name != "separate" && name != "export" && name != "demo") {
        throw Error(Cli::tr("The command must be separate, export or demo."));
    }
    options.command = name == "separate" ? Separate : name == "export" ? Export : Demo;
    if (options.command == Separate && options.inputs.isEmpty()) {
        throw Error(Cli::tr("Name at least one song."));
    }
    if (options.inputs.count(kStandardInput) > 1) {
        throw Error(Cli::tr("Standard input holds one song, so “-” cannot repeat."));
    }
    if (options.command == Export && options.inputs.size() != 1) {
        throw Error(Cli::tr("Name one project."));
    }
    if (options.command == Demo && !options.inputs.isEmpty()) {
        throw Error(Cli::tr("The demo takes no song."));
    }
    const QStringList general = {"o", "output", "format", "bitrate", "force", "threads", "notes", "speed", "transpose"};
    const QStringList ofSongs = {"guide",         "example", "start", "paint", "find",     "track",
                                 "skip-existing", "at",      "score", "part",  "separator"};
    for (const QString& option : parser.optionNames()) {
        if ((options.command == Export && !general.contains(option)) ||
            (options.command == Demo && ofSongs.contains(option))) {
            throw Error(Cli::tr("--%1 does not go with the command “%2”.").arg(option, name));
        }
    }
}

Options readOptions(const QStringList& arguments) {
    QCommandLineParser parser;
    parser.addOptions({QCommandLineOption(QStringList{"h", "help"}), QCommandLineOption("version"),
                       QCommandLineOption("force"), QCommandLineOption("notes"), QCommandLineOption("skip-existing"),
                       QCommandLineOption(QStringList{"o", "output"}, {}, "DIR")});
    std::set<QString> valued = settingKeys();
    valued.insert({"guide", "example", "start",  "paint",     "find",  "method",   "preset",
                   "stems", "threads", "format", "bitrate",   "track", "save",     "report",
                   "at",    "score",   "part",   "separator", "speed", "transpose"});
    for (const QString& name : valued) {
        parser.addOption(QCommandLineOption(name, {}, "VALUE"));
    }
    if (!parser.parse(arguments)) {
        throw Error(parser.errorText());
    }
    Options options;
    if (parser.isSet("help") || parser.isSet("version")) {
        options.command = parser.isSet("help") ? Options::Command::Help : Options::Command::Version;
        return options;
    }

    readCommand(parser, options);
    options.folder = parser.value("output");
    if (options.folder.isEmpty()) {
        throw Error(Cli::tr("Say where the stems go, with -o DIR."));
    }
    options.format = parser.isSet("format") ? findAudioFormat(parser.value("format")) : audioFormats().front();
    if (parser.isSet("bitrate")) {
        options.format = withBitrate(options.format, countOf(parser, "bitrate", 32, 500));
    }
    options.pace = paceOf(parser);
    options.force = parser.isSet("force");
    options.notes = parser.isSet("notes");
    options.skipExisting = parser.isSet("skip-existing");
    options.track = parser.isSet("track") ? countOf(parser, "track", 1, 1000) : 0;
    options.threads = parser.isSet("threads") ? countOf(parser, "threads", 1, 1024) : 0;
    options.method = parser.isSet("method") ? parser.value("method") : "auto";
    options.savePath = parser.value("save");
    options.reportPath = parser.value("report");
    readSettings(parser, options);
    readHints(parser, options);
    return options;
}

} // namespace

Options parseOptions(const QStringList& arguments) {
    try {
        return readOptions(arguments);
    } catch (const Error& error) {
        throw UsageError(error.what());
    }
}

} // namespace unbraid::cli
