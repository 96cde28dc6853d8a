#include "tests/project/full_project.h"

#include "core/math/random.h"
#include "tests/support/signals.h"

namespace unbraid::test {
namespace {

Factors madeUpFactors(const Audio& song, const std::vector<StemId>& stems, std::uint64_t seed) {
    Random random(seed);
    Factors factors{
        .grid = Grid::full(song.rate(), song.length(), {128, 64}), .power = 2, .scale = 3, .maskExponent = 1.5};
    factors.grid.edges.erase(factors.grid.edges.end() - 2); // The top two bins share a row.
    const Index rows = factors.grid.rows();
    const Index frames = factors.grid.frames;
    for (const StemId stem : stems) {
        const ComponentId id = 10 * stem;
        factors.components.push_back({id, stem});
        factors.layers.push_back({random.positive(rows, 2), random.positive(2, frames), {id, id}});
    }
    factors.layers[0].trim = Trim((random.positive(rows, frames) * 255).cast<std::uint8_t>());
    factors.layers[0].place = Eigen::RowVector3f(1.2F, 0.8F, 0.5F).replicate(rows, 1);
    factors.layers[1].channelGains = random.positive(song.channels(), 2);
    return factors;
}

} // namespace

Project fullProject(Audio song) {
    Project project({"Lied für 歌", share(std::move(song)), {{"title", "Lied"}, {"artist", "Nobody"}}});
    const Audio& audio = project.audio();
    const StemId voice = project.addStem(kSongStem, "Voice", "Rest");
    const StemId drums = project.addStem(kSongStem, "Drums", "Rest");
    Recipe recipe = project.splitOf(kSongStem)->recipe;
    recipe.settings = {{"seed", 7}, {"detail", "full"}};
    recipe.hints = {.guides = {{voice, "Take 1", share(sine(220, 0.05, 16000)), -0.125}},
                    .examples = {{drums, "Hit", share(Audio(8000, {{0.5F, -1, 0.25F}}))}},
                    .paint = {{voice, PaintTool::Harmonic, {{0.01, 220}, {0.1, 233.3}}, 0.8F, {0.3, 0.5}}},
                    .finds = {{drums, Part::Drums}}};
    project.setRecipe(kSongStem, recipe);
    Fit fit{.recipe = recipe,
            .factors = madeUpFactors(audio, recipe.stems, 1),
            .costs = {3, 2, 1.0 / 3},
            .lines = {{voice, {0.01, {0, 220, 221.5F}}}},
            .matches = {{voice, "Take 1", 0.04, -12, false}},
            .signatures = {{10, Random(2).positive(3, 2), Random(3).positive(2, 4), 55, 110, 36}},
            .warnings = {"A warning."}};
    fit.summary = summarize(fit.factors);
    project.setFit(kSongStem, std::make_shared<const Fit>(fit));
    project.setGrouping(kSongStem, {{{10 * drums, voice, {0.1, 0.15}}, {10 * voice, drums, {.begin = 0.2}}}});
    project.setStem({voice, "Voice", 0x123456, 0.5F, true, true, -0.25F});
    project.setMarkers({{"Refrain", {0.2, 0.3}}, {"Anfang", {0.1, 0.1}}});

    const StemId kick = project.addStem(drums, "Kick", "Other drums");
    Recipe inner = project.splitOf(drums)->recipe;
    inner.hints.starts = {{kick, "Rough kick", project.song().audio}};
    Fit refined{.recipe = inner,
                .factors = madeUpFactors(audio, inner.stems, 4),
                .baseline = madeUpFactors(audio, inner.stems, 5)};
    refined.factors.binaryMasks = true;
    refined.summary = summarize(refined.factors);
    project.setFit(drums, std::make_shared<const Fit>(refined));
    inner.method = "nmf";
    project.setRecipe(drums, inner);
    return project;
}

} // namespace unbraid::test
