// From a project's edits to its sound.
#include "core/project/demo.h"
#include "core/project/factor_export.h"
#include "core/project/fitting.h"
#include "core/project/render.h"
#include "tests/support/disk.h"
#include "tests/support/registry.h"
#include "tests/support/signals.h"

#include <QTemporaryDir>
#include <QTest>

namespace unbraid::test {
namespace {

/// Three held notes with gaps, and a project in which each is a stem.
struct Triad {
    std::vector<Audio> notes = {tune({55, 0, 0, 55, 55, 55}, 0.5), tune({0, 64, 0, 64, 0, 64}, 0.5),
                                tune({0, 0, 73, 73, 73, 0}, 0.5)};
    Project project{Song{"triad", share(sum(notes))}};

    explicit Triad(int stems) {
        for (int n = 1; n < stems; ++n) {
            project.addStem(kSongStem, QString::number(n), "last");
        }
        if (stems > 1) {
            splitBlindly(kSongStem, 3);
        }
    }

    void splitBlindly(StemId source, int components) {
        project.setRecipe(source, {project.splitOf(source)->recipe.stems, "nmf", {{"components", components}}});
        bringUpToDate(project);
    }

    void changeHints(const std::function<void(Hints&)>& change) {
        Recipe recipe = project.splitOf(kSongStem)->recipe;
        change(recipe.hints);
        project.setRecipe(kSongStem, recipe);
    }

    StemId leaf(int position) const { return project.leaves().at(position); }
    Audio sound(int position) const { return renderStem(project, leaf(position), project.audio().range()); }

    ComponentId componentOf(int position) const {
        return std::ranges::find(project.splitOf(kSongStem)->fit->factors.components, leaf(position), &Component::stem)
            ->id;
    }
};

SampleRange during(double begin, double end) {
    return {std::lround(begin * 22050), std::lround(end * 22050)};
}

} // namespace

class RenderTest : public QObject {
    Q_OBJECT

private slots:
    void aRangeSoundsTheSameHoweverItIsCut() {
        const Triad triad(3);
        for (const SampleRange range : {SampleRange{0, 1}, {777, 30001}, {60000, 70000}, {-500, 500}}) {
            Audio difference = renderStem(triad.project, triad.leaf(0), range);
            difference.add(triad.sound(0).slice(range), -1);
            QCOMPARE_LT(difference.peak(), 1e-6F);
        }
    }

    void regroupingNeedsNoRefitAndMayCoverAStretch() {
        Triad triad(3);
        Grouping grouping;
        grouping.assign(triad.componentOf(0), triad.leaf(1), {2.25, 9});
        triad.project.setGrouping(kSongStem, grouping);
        QVERIFY(!triad.project.nextToFit());
        QCOMPARE_GT(sdr(triad.notes[0].slice(during(0, 2.1)), triad.sound(0).slice(during(0, 2.1))), 15);
        QCOMPARE_GT(sdr(triad.project.audio().slice(during(2.6, 3)), triad.sound(1).slice(during(2.6, 3))), 20);
    }

    void aComponentCanBeHeardAlone() {
        const Triad triad(3);
        const std::array chosen = {triad.componentOf(2)};
        QCOMPARE_GT(sdr(triad.notes[2], renderComponents(triad.project, kSongStem, chosen, during(0, 3))), 15);
    }

    void mergingAndRemovingMoveTheSound() {
        Triad triad(3);
        Project before = triad.project;
        triad.project.mergeStems(triad.leaf(1), triad.leaf(0));
        QCOMPARE_GT(sdr(sum({triad.notes[0], triad.notes[1]}), triad.sound(0)), 15);
        triad.project = before;
        triad.project.removeStem(triad.leaf(0));
        QCOMPARE_GT(sdr(sum({triad.notes[0], triad.notes[2]}), triad.sound(1)), 15);
    }

    void aLaterSplitFollowsAnEarlierOne() {
        Triad triad(3);
        const ComponentId lowest = triad.componentOf(0);
        const StemId middle = triad.leaf(1);
        triad.project.addStem(middle, "a", "b");
        triad.splitBlindly(middle, 2);
        triad.project.setGrouping(kSongStem, {{{lowest, middle}}});
        QCOMPARE(triad.project.nextToFit(), triad.project.splitOf(middle));
        bringUpToDate(triad.project);
        QCOMPARE_GT(sdr(sum({triad.notes[0], triad.notes[1]}), sum({triad.sound(1), triad.sound(2)})), 15);
        QCOMPARE_GT(sdr(triad.project.audio(), sum(renderStems(triad.project, triad.project.leaves(), during(0, 3)))),
                    120);
    }

    void freshPaintIsHeardBeforeAnyFit() {
        Triad triad(1);
        const StemId stem = triad.project.addStem(kSongStem, "painted", "rest");
        triad.changeHints([&](Hints& hints) { hints.paint = {{stem, PaintTool::Box, {{0.5, 10}, {1, 11000}}}}; });
        QCOMPARE_GT(sdr(triad.notes[1].slice(during(0.6, 0.9)), triad.sound(0).slice(during(0.6, 0.9))), 30);
        QCOMPARE(triad.sound(0).slice(during(1.2, 3)).peak(), 0.0F);
    }

    void fullnessTradesLeakForLoss() {
        Triad triad(3);
        const auto energyAt = [&](float fullness) {
            Stem stem = *triad.project.stem(triad.leaf(0));
            stem.fullness = fullness;
            triad.project.setStem(stem);
            return energy(triad.sound(0));
        };
        QCOMPARE_LT(energyAt(-1), energyAt(0));
        QCOMPARE_LT(energyAt(0), energyAt(1));
    }

    void aStartIsKeptUntilPaintCorrectsIt() {
        Triad triad(1);
        Audio rough = triad.notes[0];
        rough.add(triad.notes[1].slice(during(0, 1)));
        const StemId stem = triad.project.addStem(kSongStem, "low", "rest");
        triad.changeHints([&](Hints& hints) { hints.starts = {{stem, "rough", share(rough)}}; });
        bringUpToDate(triad.project);
        QCOMPARE_GT(sdr(rough, triad.sound(0)), 60);

        triad.changeHints(
            [&](Hints& hints) { hints.paint = {{triad.leaf(1), PaintTool::Box, {{0.5, 10}, {1, 11000}}}}; });
        bringUpToDate(triad.project);
        QCOMPARE_GT(sdr(triad.notes[0], triad.sound(0)), sdr(triad.notes[0], rough) + 10);
    }

    void theDemoSeparatesByItsGuideOrWithNoHint() {
        const Demo demo = synthesizeDemo();
        Project project = demoProject("voice", "band");
        bringUpToDate(project);
        const StemId voice = project.leaves().front();
        QCOMPARE_GT(sdr(demo.voice, renderStem(project, voice, demo.voice.range())), 12);

        Recipe recipe = project.splitOf(kSongStem)->recipe;
        recipe.hints = {.finds = {{voice, Part::Vocals}}};
        project.setRecipe(kSongStem, recipe);
        project.dropFit(kSongStem);
        bringUpToDate(project);
        QCOMPARE_GT(sdr(demo.voice, renderStem(project, voice, demo.voice.range())), 8);
    }

    void factorsAreWrittenAsNumpyFiles() {
        const Triad triad(3);
        const QTemporaryDir folder;
        const Fit& fit = *triad.project.splitOf(kSongStem)->fit;
        exportFactors(fit, folder.filePath("triad"));
        const QByteArray bytes = bytesOf(folder.filePath("triad-W.npy"));
        QVERIFY(bytes.startsWith("\x93NUMPY") && bytes.contains("'fortran_order': True, 'shape': (1025, 3)"));
        QCOMPARE(bytes.mid(128), QByteArray(reinterpret_cast<const char*>(fit.summary.spectra.data()), 4 * 3 * 1025));
    }
};

UNBRAID_TEST(RenderTest)

} // namespace unbraid::test

#include "render_test.moc"
