#include "app/cli/report.h"

#include "app/cli/options.h"
#include "core/base/safe_file.h"

#include <QJsonDocument>

namespace unbraid::cli {
namespace {

/// How much later its notes come in its file than in the song.
double delayInFile(const GuideMatch& match) {
    return match.delay - (match.passages.empty() ? 0 : match.passages.front().start);
}

QJsonObject describeGuide(const GuideMatch& match, const Project& project) {
    QJsonArray passages;
    for (const Passage& passage : match.passages) {
        passages.append(
            QJsonObject{{"begin", passage.begin}, {"end", passage.end}, {"at", passage.start + passage.begin}});
    }
    QJsonArray others;
    std::ranges::copy(match.others, std::back_inserter(others));
    return {{"stem", project.stem(match.stem)->name},
            {"file", match.name},
            {"delay", delayInFile(match)},
            {"semitones", match.semitones},
            {"pitched", match.pitched},
            {"found", match.found},
            {"chords", match.chords},
            {"passages", passages},
            {"others", others}};
}

QStringList sentencesOn(const GuideMatch& match) {
    const QString delay = QString::number(std::lround(1000 * delayInFile(match)));
    QStringList sentences(match.pitched
                              ? Cli::tr("The guide “%1” has a delay of %2 ms, and the part lies %3 semitones from it.")
                                    .arg(match.name, delay, QString::asprintf("%+d", match.semitones))
                              : Cli::tr("The guide “%1” has a delay of %2 ms. Its timing was followed, not its pitch.")
                                    .arg(match.name, delay));
    const auto tenths = [](double seconds) { return QString::number(seconds, 'f', 1); };
    for (const Passage& passage : match.passages) {
        if (passage.begin > 0 || std::abs(passage.start) > 1) {
            sentences << Cli::tr("From its second %1 on, it lies at %2 s in the song.")
                             .arg(tenths(passage.begin), tenths(passage.start + passage.begin));
        }
    }
    QStringList others;
    std::ranges::transform(match.others, std::back_inserter(others), tenths);
    if (!others.isEmpty()) {
        sentences << Cli::tr("It also fits if it begins at %1 s. --at chooses.").arg(others.join(", "));
    }
    return sentences;
}

} // namespace

QJsonObject describeFit(const Project& project) {
    const Fit& fit = *project.splitOf(kSongStem)->fit;
    QJsonArray costs;
    std::ranges::copy(fit.costs, std::back_inserter(costs));
    QJsonArray guides;
    for (const GuideMatch& match : fit.matches) {
        if (!match.replaced) {
            guides.append(describeGuide(match, project));
        }
    }
    QJsonArray scores;
    for (const ScoreMatch& score : fit.scores) {
        scores.append(QJsonObject{{"file", score.name}, {"semitones", score.semitones}, {"found", score.found}});
    }
    const StftShape shape = fit.factors.grid.shape;
    return {{"method", fit.recipe.method},
            {"settings", QJsonObject::fromVariantMap(fit.recipe.settings)},
            {"window", shape.window},
            {"hop", shape.hop},
            {"components", static_cast<int>(fit.factors.components.size())},
            {"iterations", costs.size()},
            {"costs", costs},
            {"guides", guides},
            {"scores", scores}};
}

QStringList describeMatches(const Fit& fit) {
    QStringList lines;
    for (const GuideMatch& match : fit.matches) {
        if (match.found && !match.replaced) {
            lines << sentencesOn(match).join(u' ');
        }
    }
    for (const ScoreMatch& score : fit.scores) {
        if (score.found) {
            lines << Cli::tr("The score “%1” was found, and the song lies %2 semitones from it.")
                         .arg(score.name, QString::asprintf("%+.1f", score.semitones));
        }
    }
    return lines;
}

void writeReport(const QString& path, const QJsonArray& songs, bool overwrite) {
    writeFile(path, QJsonDocument(QJsonObject{{"version", 1}, {"songs", songs}}).toJson(), overwrite);
}

} // namespace unbraid::cli
