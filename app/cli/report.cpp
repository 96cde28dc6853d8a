#include "app/cli/report.h"

#include "app/cli/options.h"
#include "core/base/safe_file.h"

#include <QJsonDocument>

namespace unbraid::cli {

QJsonObject describeFit(const Project& project) {
    const Fit& fit = *project.splitOf(kSongStem)->fit;
    QJsonArray costs;
    std::ranges::copy(fit.costs, std::back_inserter(costs));
    QJsonArray guides;
    for (const GuideMatch& match : fit.matches) {
        guides.append(QJsonObject{{"stem", project.stem(match.stem)->name},
                                  {"file", match.name},
                                  {"delay", match.delay},
                                  {"semitones", match.semitones},
                                  {"pitched", match.pitched},
                                  {"found", match.found}});
    }
    const StftShape shape = fit.factors.grid.shape;
    return {{"method", fit.recipe.method},
            {"settings", QJsonObject::fromVariantMap(fit.recipe.settings)},
            {"window", shape.window},
            {"hop", shape.hop},
            {"components", static_cast<int>(fit.factors.components.size())},
            {"iterations", costs.size()},
            {"costs", costs},
            {"guides", guides}};
}

QString describeMatch(const GuideMatch& match) {
    const QString delay = QString::number(std::lround(1000 * match.delay));
    return match.pitched ? Cli::tr("The guide “%1” has a delay of %2 ms, and the part lies %3 semitones from it.")
                               .arg(match.name, delay, QString::asprintf("%+d", match.semitones))
                         : Cli::tr("The guide “%1” has a delay of %2 ms. Its timing was followed, not its pitch.")
                               .arg(match.name, delay);
}

void writeReport(const QString& path, const QJsonArray& songs, bool overwrite) {
    writeFile(path, QJsonDocument(QJsonObject{{"version", 1}, {"songs", songs}}).toJson(), overwrite);
}

} // namespace unbraid::cli
