#include "core/base/error.h"
#include "core/base/paths.h"
#include "core/base/text.h"
#include "core/hints/midi_file.h"
#include "core/hints/starts.h"
#include "core/media/decode.h"
#include "core/media/limits.h"
#include "core/media/writer.h"
#include "core/project/fitting.h"
#include "core/project/named_stems.h"
#include "core/project/render.h"

#include <unbraid.h>

namespace unbraid {
namespace {

QString textOf(const std::string& text) {
    return QString::fromStdString(text);
}

QString pathOf(const std::filesystem::path& path) {
    return pathFromBytes(path.native());
}

/// The layers below trust their audio, as the decoder has checked it. A caller's gets the same checks here.
Audio audioOf(Sound sound) {
    const std::size_t length = sound.channels.empty() ? 0 : sound.channels.front().size();
    const auto valid = [&](const std::vector<float>& samples) {
        return samples.size() == length && std::ranges::all_of(samples, isValidSample);
    };
    if (length == 0 || !std::ranges::all_of(sound.channels, valid)) {
        throw Error(Core::tr("A sound needs channels of one length, with samples that are finite numbers."));
    }
    checkAudioSize(sound.rate, static_cast<int>(sound.channels.size()), static_cast<Samples>(length));
    std::vector<Channel> channels;
    for (std::vector<float>& samples : sound.channels) {
        channels.emplace_back(samples.begin(), samples.end());
        samples = std::vector<float>();
    }
    return {sound.rate, std::move(channels)};
}

Sound soundOf(const Audio& audio) {
    Sound sound{audio.rate()};
    for (int c = 0; c < audio.channels(); ++c) {
        sound.channels.emplace_back(audio.channel(c).begin(), audio.channel(c).end());
    }
    return sound;
}

void appendTo(std::vector<std::string>& texts, const QStringList& more) {
    std::ranges::transform(more, std::back_inserter(texts), &QString::toStdString);
}

} // namespace

Sound readSound(const std::filesystem::path& path, std::vector<std::string>* warnings) {
    return readSoundTrack(path, 0, warnings);
}

Sound readSoundTrack(const std::filesystem::path& path, int track, std::vector<std::string>* warnings) {
    const Decoded decoded = decodeFile(pathOf(path), {}, track);
    if (warnings) {
        appendTo(*warnings, decoded.warnings);
    }
    return soundOf(decoded.audio);
}

void writeSound(const std::filesystem::path& path, Sound sound, const std::string& format) {
    writeAudioFile(pathOf(path), audioOf(std::move(sound)), findAudioFormat(textOf(format)));
}

void writeSound(const std::filesystem::path& path, Sound sound, const std::string& format, int bitrate) {
    writeAudioFile(pathOf(path), audioOf(std::move(sound)), withBitrate(findAudioFormat(textOf(format)), bitrate));
}

struct Separation::State {
    void addHint(const std::string& stem, const std::function<void(Hints&, StemId)>& add) {
        const StemId id = stemNamed(project, kSongStem, textOf(stem));
        Recipe recipe = split()->recipe;
        add(recipe.hints, id);
        project.setRecipe(kSongStem, std::move(recipe));
    }

    const Split* split() const { return project.splitOf(kSongStem); }

    Project project;
    QString method = Recipe().method; // Kept here, because there is no split until a stem is named.
    Settings settings;
    QStringList news; ///< Of the starts that were corrected.
};

Separation::Separation(Sound song) : state_(new State{Project({.audio = share(audioOf(std::move(song)))})}) {}
Separation::~Separation() = default;
Separation::Separation(Separation&&) noexcept = default;
Separation& Separation::operator=(Separation&&) noexcept = default;

void Separation::addGuide(const std::string& stem, Sound take, double start) {
    const AudioPtr audio = share(audioOf(std::move(take)));
    if (!TimeRange{-audio->seconds(), state_->project.audio().seconds()}.contains(start)) {
        throw Error(Core::tr("The guide “%1” lies outside the song.").arg(textOf(stem)));
    }
    state_->addHint(stem, [&](Hints& hints, StemId id) {
        hints.guides.push_back({id, textOf(stem), audio, start, Reach::Usual, kAnywhere});
    });
}

void Separation::addExample(const std::string& stem, Sound example) {
    const AudioPtr audio = share(audioOf(std::move(example)));
    state_->addHint(stem, [&](Hints& hints, StemId id) { hints.examples.push_back({id, textOf(stem), audio}); });
}

void Separation::addStart(const std::string& stem, Sound rough) {
    Conformed start = conformStart(audioOf(std::move(rough)), textOf(stem), state_->project.audio());
    const AudioPtr audio = share(std::move(start.audio));
    state_->addHint(stem, [&](Hints& hints, StemId id) { hints.starts.push_back({id, textOf(stem), audio}); });
    if (!start.news.isEmpty()) {
        state_->news << start.news;
    }
}

void Separation::addScore(const std::filesystem::path& path, const std::map<std::string, std::string>& stemsOfTracks) {
    const std::vector<ScorePart> parts = readScoreFile(pathOf(path));
    std::vector<std::pair<QString, QString>> chosen;
    chosen.reserve(stemsOfTracks.size());
    for (const auto& [track, stem] : stemsOfTracks) {
        chosen.emplace_back(textOf(stem), textOf(track));
    }
    importScore(state_->project, kSongStem, parts, stemsOfParts(parts, chosen));
}

void Separation::addPaint(const std::string& json) {
    importPaint(state_->project, kSongStem, parsePaint(QByteArray::fromStdString(json), "JSON"));
}

void Separation::find(const std::string& part) {
    const std::map<std::string, Part> parts = {{"vocals", Part::Vocals}, {"drums", Part::Drums}, {"bass", Part::Bass}};
    if (!parts.contains(part)) {
        throw Error(Core::tr("Vocals, drums and bass can be found with no hint, but not “%1”.").arg(textOf(part)));
    }
    state_->addHint(part, [&](Hints& hints, StemId id) { hints.finds.push_back({id, parts.at(part)}); });
}

void Separation::addStem(const std::string& stem) {
    stemNamed(state_->project, kSongStem, textOf(stem));
}

void Separation::setMethod(const std::string& method, const std::map<std::string, std::string>& settings) {
    Settings given;
    for (const auto& [key, value] : settings) {
        given[textOf(key)] = textOf(value);
    }
    const QString name = textOf(method);
    const Method& found = findMethod(name);
    state_->settings = found.complete(given);
    state_->method = found.name;
}

bool Separation::run(const std::function<bool(double)>& progress) {
    if (!state_->split()) {
        throw Error(Core::tr("There is nothing to separate until a stem has been named."));
    }
    Project project = state_->project;
    Recipe recipe = state_->split()->recipe;
    recipe.method = state_->method;
    recipe.settings = state_->settings;
    project.setRecipe(kSongStem, std::move(recipe));

    std::stop_source stop;
    const Task task(stop.get_token(), [&](double fraction) {
        if (progress && !progress(fraction)) {
            stop.request_stop();
        }
    });
    try {
        project.setFit(kSongStem, fitSplit(project, kSongStem, task));
    } catch (const Cancelled&) {
        return false;
    }
    state_->project = std::move(project);
    return true;
}

std::vector<std::string> Separation::warnings() const {
    std::vector<std::string> sentences;
    appendTo(sentences, state_->news);
    if (state_->split() && state_->split()->fit) {
        appendTo(sentences, state_->split()->fit->warnings);
    }
    return sentences;
}

std::vector<std::string> Separation::stems() const {
    std::vector<std::string> names;
    for (const StemId id : state_->split() ? state_->split()->recipe.stems : std::vector<StemId>()) {
        names.push_back(state_->project.stem(id)->name.toStdString());
    }
    return names;
}

Sound Separation::stem(const std::string& name) const {
    const Project& project = state_->project;
    if (!state_->split() || !state_->split()->fit) {
        throw Error(Core::tr("There are no stems until the separation has run."));
    }
    for (const StemId id : project.leaves()) {
        if (project.stem(id)->name.compare(textOf(name), Qt::CaseInsensitive) == 0) {
            return soundOf(renderStem(project, id, project.audio().range()));
        }
    }
    throw Error(Core::tr("There is no stem “%1”.").arg(textOf(name)));
}

} // namespace unbraid
