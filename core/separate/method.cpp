#include "core/separate/method.h"

#include "core/base/error.h"
#include "core/base/text.h"
#include "core/separate/doubt.h"
#include "core/separate/table.h"

#include <algorithm>

namespace unbraid {
namespace {

std::vector<std::pair<HintKind, QString>> hintNames() {
    return {{HintKind::Guide, Core::tr("a guide")},
            {HintKind::Example, Core::tr("an example")},
            {HintKind::Start, Core::tr("stems to start from")},
            {HintKind::Paint, Core::tr("paint")},
            {HintKind::Find, Core::tr("parts to find")},
            {HintKind::Score, Core::tr("a score")}};
}

void requireSound(const Audio& audio, const QString& message) {
    constexpr float kSilence = 1e-4F; // -80 dB, which covers dither.
    if (audio.peak() < kSilence) {
        throw Error(message);
    }
}

} // namespace

const std::vector<Method>& methods() {
    static const std::vector<Method> table = {automaticMethod(), melodyMethod(), priorMethod(),
                                              cofactorMethod(),  nmfMethod(),    nmfdMethod(),
                                              nmf2dMethod(),     ntfMethod(),    sntfMethod()};
    return table;
}

const Method& findMethod(const QString& name) {
    QStringList names;
    for (const Method& method : methods()) {
        if (method.name == name) {
            return method;
        }
        names << method.name;
    }
    throw Error(Core::tr("There is no method “%1”. The methods are %2.").arg(name, names.join(", ")));
}

Settings Method::complete(const Settings& given) const {
    Settings all;
    for (const Setting& setting : settings) {
        all[setting.key] = setting.checked(given.value(setting.key, setting.initial));
    }
    for (auto entry = given.begin(); entry != given.end(); ++entry) {
        if (!all.contains(entry.key())) {
            throw Error(Core::tr("The method “%1” has no setting “%2”.").arg(name, entry.key()));
        }
    }
    return all;
}

QString whyUnfit(const Recipe& recipe) {
    const Method& method = findMethod(recipe.method);
    const HintKinds given = recipe.hints.kinds();
    QStringList wanted;
    for (const auto& [kind, name] : hintNames()) {
        if (given.testFlag(kind) && !method.takes.testFlag(kind)) {
            return Core::tr("The method “%1” cannot use %2. “auto” can.").arg(method.name, name);
        }
        if (method.needs.testFlag(kind)) {
            wanted << name;
        }
    }
    if (method.needs && !(given & method.needs)) {
        return Core::tr("The method “%1” needs %2.").arg(method.name, wanted.join(Core::tr(" or ")));
    }
    return {};
}

FitPtr separate(FitJob job) {
    const Recipe asked = job.recipe;
    const Method& method = findMethod(asked.method);
    if (const QString reason = whyUnfit(asked); !reason.isEmpty()) {
        throw Error(reason);
    }
    for (const Guide& guide : asked.hints.guides) {
        requireSound(*guide.audio, Core::tr("The guide “%1” is silent.").arg(guide.name));
    }
    for (const Clip& example : asked.hints.examples) {
        requireSound(*example.audio, Core::tr("The example “%1” is silent.").arg(example.name));
    }
    job.recipe.settings = method.complete(asked.settings);
    job.hearing = job.previous ? job.previous->hearing : nullptr;
    if (job.previous && (job.previous->recipe.method != asked.method ||
                         method.complete(job.previous->recipe.settings) != job.recipe.settings)) {
        job.previous = nullptr;
    }

    const auto finish = [&](Fit fit) {
        fit.recipe = asked;
        fit.summary = summarize(fit.factors);
        return std::make_shared<const Fit>(std::move(fit));
    };
    if (job.watch) {
        job.watch = [&, watch = job.watch](const FitPtr& unfinished) { watch(finish(*unfinished)); };
    }
    Fit fit = method.fit(job);
    if (asked.hints.kinds() && !job.laid) {
        fit.doubts = doubtsOf(fit.factors, asked.stems);
    }
    return finish(std::move(fit));
}

} // namespace unbraid
