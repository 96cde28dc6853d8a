// `auto` and `melody`, which find each stem from its hints: see hinted/fit.h.
#include "core/separate/brushed_lines.h"
#include "core/separate/fitting/analysis.h"
#include "core/separate/fitting/component_ids.h"
#include "core/separate/fitting/repaint.h"
#include "core/separate/hinted/fit.h"
#include "core/separate/laying.h"
#include "core/separate/table.h"

namespace unbraid {
namespace {

Fit fitHinted(const FitJob& job, bool melodic) {
    return withHintsLaid(job, [&](FitJob laid) {
        laid.recipe.hints.paint = withBrushedLines(laid.recipe, laid.audio, laid.task);
        return hinted::fitByNetwork(laid, melodic);
    });
}

Fit fitMelody(const FitJob& job) {
    return fitHinted(job, true);
}

Fit fitAutomatic(const FitJob& job) {
    const HintKinds kinds = job.recipe.hints.kinds();
    // Paint refines components that the user has grouped by hand, and does not replace them.
    if (kinds == HintKind::Paint && job.previous && isBlind(*job.previous) && !job.grouping.assignments.empty()) {
        return repaint(job, *job.previous, false, job.task);
    }
    if (kinds) {
        return fitHinted(job, false);
    }
    FitJob blind = job;
    blind.recipe.method = "nmf";
    const Method& plain = findMethod(blind.recipe.method);
    blind.previous = nullptr;
    blind.recipe.settings.removeIf(
        [&](Settings::iterator given) { return std::ranges::count(plain.settings, given.key(), &Setting::key) == 0; });
    blind.recipe.settings = plain.complete(blind.recipe.settings);
    return plain.fit(blind);
}

std::vector<Setting> hintedSettings() {
    return withCommonSettings(
        {integerSetting({"components", Core::tr("Free components"), Core::tr("Components for what no hint claims.")},
                        40, 1, 500),
         realSetting({"trust", Core::tr("Trust in the network"),
                      Core::tr("The network's say in the masks. 0 leaves them to the factors alone.")},
                     0.5, 0, 1),
         realSetting({"refine", Core::tr("Refining of lines"),
                      Core::tr("How far the waveform of a voice or another single line is mended after its mask.")},
                     1, 0, 1),
         realSetting({"repeats", Core::tr("Use of repeats"), Core::tr("How far a sound's repeats correct it.")}, 1, 0,
                     1),
         realSetting(
             {"copies", Core::tr("Use of copies"), Core::tr("How far loops, pasted bars and echoes correct a stem.")},
             1, 0, 1)});
}

} // namespace

Method automaticMethod() {
    return {.name = "auto",
            .title = Core::tr("Automatic"),
            .purpose = Core::tr("Finds each stem from whatever hints it has. The best choice for most songs."),
            .takes = HintKind::Guide | HintKind::Example | HintKind::Start | HintKind::Paint | HintKind::Find |
                     HintKind::Score,
            .settings = hintedSettings(),
            .fit = fitAutomatic,
            .heedsReach = true};
}

Method melodyMethod() {
    return {.name = "melody",
            .title = Core::tr("Melody"),
            .purpose = Core::tr("Follows parts that play one note at a time, from a sung guide or from paint."),
            .takes = HintKind::Guide | HintKind::Paint,
            .needs = HintKind::Guide | HintKind::Paint,
            .settings = hintedSettings(),
            .fit = fitMelody,
            .heedsReach = true};
}

} // namespace unbraid
