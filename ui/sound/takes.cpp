#include "ui/sound/takes.h"

#include "core/dsp/stretch.h"
#include "core/separate/laying.h"
#include "ui/document/edits.h"

namespace unbraid {
namespace {

template <class Hint>
void replaceHint(std::vector<Hint>& hints, const Hint& old, const std::optional<Hint>& changed) {
    const auto found = std::ranges::find(hints, old);
    if (found != hints.end() && changed) {
        *found = *changed;
    } else if (found != hints.end()) {
        hints.erase(found);
    }
}

/// `pattern` with the lowest number that no recording has.
QString unusedRecordingName(const Project& project, const QString& pattern) {
    const std::vector<Recorded> all = recordingsOf(project);
    int number = 1;
    while (std::ranges::count(all, pattern.arg(number), &Recorded::name) > 0) {
        ++number;
    }
    return pattern.arg(number);
}

} // namespace

std::vector<Recorded> recordingsOf(const Project& project) {
    std::vector<Recorded> all;
    for (const Split& split : project.splits()) {
        for (const Guide& guide : split.recipe.hints.guides) {
            all.push_back({guide.stem, guide.name, guide.audio, guide.start, guide.reach, guide.slack});
        }
        for (const Clip& example : split.recipe.hints.examples) {
            all.push_back({example.stem, example.name, example.audio});
        }
    }
    return all;
}

const GuideMatch* matchOfTake(const Project& project, const Recorded& take) {
    const Split* split = project.parentOf(take.stem);
    return split && take.start ? matchOf(take.guide(), split->fit.get()) : nullptr;
}

double startInSong(const Project& project, const Recorded& take) {
    const GuideMatch* match = matchOfTake(project, take);
    return match && !match->passages.empty() ? match->passages.front().start : take.start.value_or(0);
}

void replaceRecording(Project& project, const Recorded& old, const std::optional<Recorded>& changed) {
    const auto clip = [](const Recorded& example) { return Clip{example.stem, example.name, example.audio}; };
    if (const Split* split = project.parentOf(old.stem)) {
        changeHints(project, split->source, [&](Hints& hints) {
            if (old.start) {
                replaceHint(hints.guides, old.guide(), changed ? std::optional(changed->guide()) : std::nullopt);
            } else {
                replaceHint(hints.examples, clip(old), changed ? std::optional(clip(*changed)) : std::nullopt);
            }
        });
    }
}

TimeRange TakePlan::whenOnTape() const {
    const TimeRange inSong = when.value_or(TimeRange());
    return {inSong.begin / pace.speed, inSong.end / pace.speed};
}

QJsonObject TakePlan::label() const {
    QJsonObject label{
        {"source", source}, {"reach", static_cast<int>(reach)}, {"speed", pace.speed}, {"semitones", pace.semitones}};
    if (stem) {
        label["stem"] = *stem;
    }
    if (when) {
        label["begin"] = when->begin;
        label["end"] = when->end;
    }
    return label;
}

TakePlan TakePlan::ofLabel(const QJsonObject& label) {
    TakePlan plan{label["source"].toInt()};
    plan.reach = static_cast<Reach>(std::clamp(label["reach"].toInt(), 0, static_cast<int>(Reach::Song)));
    plan.pace = {std::clamp(label["speed"].toDouble(1), Pace::kSlowest, Pace::kFastest),
                 std::clamp<double>(label["semitones"].toDouble(), -Pace::kMostSemitones, Pace::kMostSemitones)};
    if (label.contains("stem")) {
        plan.stem = label["stem"].toInt();
    }
    if (label.contains("begin")) {
        plan.when = {label["begin"].toDouble(), label["end"].toDouble(TimeRange().end)}; // JSON has no infinity.
    }
    return plan;
}

Taped wantedPart(const Taped& taped) {
    const Audio& audio = taped.audio;
    if (audio.length() == 0) {
        return taped;
    }
    const TimeRange when = TakePlan::ofLabel(taped.label).whenOnTape();
    const Samples first = audio.sampleAt(when.begin - taped.start);
    return {audio.slice({first, std::max(first, audio.sampleAt(when.end - taped.start))}),
            taped.start + static_cast<double>(first) / audio.rate(), taped.label};
}

bool endedBeforeItBegan(const Taped& taped) {
    constexpr double kLongestLead = 30; // Beyond any count-in: the tape's start or its plan is garbled.
    const double lead = TakePlan::ofLabel(taped.label).whenOnTape().begin - taped.start;
    return !taped.garbled && std::abs(lead) < kLongestLead && taped.audio.seconds() < lead + kShortestRecording;
}

StemId addRecording(Project& project, Taped taped) {
    const TakePlan plan = TakePlan::ofLabel(taped.label);
    const StemId stem = plan.stem && project.parentOf(*plan.stem)
                            ? *plan.stem
                            : addNamedStem(project, project.stem(plan.source) ? plan.source : kSongStem,
                                           plan.when ? Recorded::tr("Sung part") : plainStemName());
    const QString name = unusedRecordingName(project, plan.when ? Recorded::tr("Take %1") : Recorded::tr("Example %1"));
    changeHints(project, project.parentOf(stem)->source, [&](Hints& hints) {
        if (plan.when) {
            Stretcher stretcher(plan.pace.inverse(), taped.audio.rate(), 1, Stretcher::Quality::Quick);
            hints.guides.push_back(
                {stem, name, share(stretcher.finish(taped.audio)), taped.start * plan.pace.speed, plan.reach});
        } else {
            hints.examples.push_back({stem, name, share(std::move(taped.audio))});
        }
    });
    return stem;
}

} // namespace unbraid
