#include "core/separate/laying.h"

#include "core/base/text.h"
#include "core/hints/score_edits.h"
#include "core/hints/score_finder.h"
#include "core/hints/take_finder.h"

#include <algorithm>

namespace unbraid {
namespace {

std::vector<ScorePart> partsOfScore(std::vector<ScorePart> parts, const QString& name) {
    std::erase_if(parts, [&](const ScorePart& part) { return part.name != name; });
    return parts;
}

QStringList scoreNames(const Hints& hints) {
    QStringList names;
    std::ranges::transform(hints.scores, std::back_inserter(names), &ScorePart::name);
    names.removeDuplicates();
    return names;
}

const ScoreMatch* knownScore(const Hints& hints, const QString& name, const Fit* fit) {
    if (!fit || partsOfScore(fit->recipe.hints.scores, name) != partsOfScore(hints.scores, name)) {
        return nullptr;
    }
    const auto found = std::ranges::find(fit->scores, name, &ScoreMatch::name);
    return found == fit->scores.end() ? nullptr : &*found;
}

/// Fits that were stored before takes were looked for have no passages.
const GuideMatch* knownTake(const Guide& guide, const Fit* fit) {
    const GuideMatch* match = matchOf(guide, fit);
    return match && (!match->found || !match->passages.empty()) ? match : nullptr;
}

/// A job with its hints laid, and what that has shown.
struct Laid {
    FitJob job;
    std::vector<GuideMatch> takes; ///< One for each guide that was given. Its pieces are named by its position.
    std::vector<ScoreMatch> scores;
};

Laid lay(const FitJob& job) {
    constexpr double kShareOfTime = 0.4;
    const Hints& given = job.recipe.hints;
    Laid laid{job};
    Hints& hints = laid.job.recipe.hints;
    hints.guides.clear();
    hints.scores.clear();
    double done = 0;
    const auto nextPart = [&] { // The first has the song to listen to.
        const double from = std::exchange(done, (done + 3 * kShareOfTime) / 4);
        return job.task.part(from, done);
    };
    for (const QString& name : scoreNames(given)) {
        const ScoreMatch* known = knownScore(given, name, job.previous.get());
        if (!known) {
            laid.job.hearing = learned::Hearing::of(job.audio, laid.job.hearing, nextPart());
        }
        laid.scores.push_back(known ? *known
                                    : layScore(partsOfScore(given.scores, name), *laid.job.hearing, nextPart()));
        std::ranges::copy(laid.scores.back().parts, std::back_inserter(hints.scores));
    }
    hints.scores = withNotesHandedOver(std::move(hints.scores), hints.paint);
    TakeFinder finder(job.audio, laid.job.hearing);
    for (const Guide& guide : given.guides) {
        const GuideMatch* known = knownTake(guide, job.previous.get());
        laid.takes.push_back(known ? *known : finder.locate(guide, nextPart()));
        // A failed take that was sung again where it lay needs no warning.
        laid.takes.back().replaced = guide.slack == 0 && given.isReplaced(guide);
        for (Guide piece : piecesOf(guide, laid.takes.back())) {
            piece.name = QString::number(laid.takes.size());
            hints.guides.push_back(std::move(piece));
        }
    }
    laid.job.hearing = finder.hearing();
    laid.job.task = job.task.part(done, 1);
    return laid;
}

/// The song's components, all in the rest.
Fit fitWithoutHints(FitJob job) {
    job.recipe.method = "nmf";
    const Method& plain = findMethod(job.recipe.method);
    const Settings given = std::exchange(job.recipe.settings, {});
    for (const char* key : {"window", "hop", "detail", "seed"}) {
        job.recipe.settings[key] = given[key];
    }
    job.recipe.settings["components"] = 20;
    job.recipe.settings = plain.complete(job.recipe.settings);
    job.recipe.hints = {};
    job.previous = nullptr;
    job.watch = nullptr;
    Fit fit = plain.fit(job);
    for (Component& component : fit.factors.components) {
        component.stem = job.recipe.rest();
    }
    return fit;
}

/// Puts what the method found of each guide's first piece together with where the guide lies.
void tellHowLaid(Fit& fit, const Laid& laid) {
    const std::vector<GuideMatch> ofPieces = std::exchange(fit.matches, {});
    const Hints& hints = laid.job.recipe.hints;
    for (int number = 1; GuideMatch match : laid.takes) {
        const QString name = QString::number(number++);
        if (const auto piece = std::ranges::find(ofPieces, name, &GuideMatch::name); piece != ofPieces.end()) {
            match.delay = piece->delay;
            match.semitones = piece->semitones;
            match.pitched = piece->pitched;
        }
        if (match.found) {
            match.replaced = std::ranges::all_of(
                hints.guides, [&](const Guide& piece) { return piece.name != name || hints.isReplaced(piece); });
        } else if (!match.replaced) {
            fit.warnings << Core::tr("The guide “%1” does not seem to match the song, in its notes or its timing, "
                                     "so it was left out.")
                                .arg(match.name);
        }
        fit.matches.push_back(std::move(match));
    }
    fit.scores = laid.scores;
    for (const ScoreMatch& score : fit.scores) {
        if (!score.found) {
            fit.warnings
                << Core::tr("The score “%1” does not seem to be of this song, so it was left out.").arg(score.name);
        }
    }
}

} // namespace

Fit withHintsLaid(const FitJob& job, const std::function<Fit(const FitJob&)>& method) {
    if (job.laid) {
        return method(job);
    }
    Laid laid = lay(job);
    if (job.watch) {
        laid.job.watch = [&](const FitPtr& unfinished) {
            Fit fit = *unfinished;
            tellHowLaid(fit, laid);
            job.watch(std::make_shared<const Fit>(std::move(fit)));
        };
    }
    const bool usable = laid.job.recipe.hints.kinds() && whyUnfit(laid.job.recipe).isEmpty();
    Fit fit = usable ? method(laid.job) : fitWithoutHints(laid.job);
    tellHowLaid(fit, laid);
    return fit;
}

std::optional<Hints> hintsAsLaid(const Hints& hints, const Fit* fit) {
    Hints laid = hints;
    laid.guides.clear();
    laid.scores.clear();
    for (const Guide& guide : hints.guides) {
        const GuideMatch* known = knownTake(guide, fit);
        if (!known && guide.slack > 0) {
            return {};
        }
        std::ranges::copy(known ? piecesOf(guide, *known) : std::vector{guide}, std::back_inserter(laid.guides));
    }
    for (const QString& name : scoreNames(hints)) {
        const ScoreMatch* known = knownScore(hints, name, fit);
        if (!known) {
            return {};
        }
        std::ranges::copy(known->parts, std::back_inserter(laid.scores));
    }
    laid.scores = withNotesHandedOver(std::move(laid.scores), laid.paint);
    return laid;
}

const GuideMatch* matchOf(const Guide& guide, const Fit* fit) {
    if (!fit) {
        return nullptr;
    }
    const std::vector<Guide>& fitted = fit->recipe.hints.guides;
    const auto same = std::ranges::find(fitted, guide);
    if (same == fitted.end()) {
        return nullptr;
    }
    if (fit->matches.size() == fitted.size() && fit->matches[same - fitted.begin()].name == guide.name) {
        return &fit->matches[same - fitted.begin()];
    }
    // A fit of an earlier release lists its matches by stem, and none for a replaced take.
    const auto named = std::ranges::find_if(
        fit->matches, [&](const GuideMatch& match) { return match.stem == guide.stem && match.name == guide.name; });
    return named == fit->matches.end() ? nullptr : &*named;
}

} // namespace unbraid
