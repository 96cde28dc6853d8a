#include "tests/support/registry.h"
#include "tests/support/signals.h"
#include "tests/ui/desk.h"
#include "ui/document/edits.h"
#include "ui/models/hint_model.h"
#include "ui/models/stem_model.h"
#include "ui/views/factor_view.h"

#include <QAbstractItemModelTester>
#include <random>

namespace unbraid::test {

class HistoryTest : public QObject {
    Q_OBJECT

    /// Does one thing that a user might, through the window.
    static void actAtRandom(Desk& desk, std::mt19937& random) {
        const auto pick = [&](const auto& items) { return items[random() % items.size()]; };
        const auto somewhere = [&](const QRect& area) {
            return QPointF(area.left() + random() % area.width(), area.top() + random() % area.height());
        };
        static const QStringList actions = {"add-stem",       "split-stem",     "delete-stem", "mute-stem", "solo-stem",
                                            "group-timbre",   "ungroup",        "separate",    "undo",      "redo",
                                            "fill-selection", "select-similar", "find-bass"};
        const StemId stem = pick(desk.project().stems()).id;
        switch (random() % 8) {
        case 0:
        case 1:
        case 2: {
            pick(desk.bench.toolbox.actions())->trigger();
            auto& plot = desk.part<Plot>(pick(QStringList{"spectrogram", "spectrogram", "spectra", "activations"}));
            return dragOver(plot, {{somewhere(plot.area()), somewhere(plot.area()), somewhere(plot.area())}});
        }
        case 3:
            return desk.document.setCurrentStem(stem);
        case 4:
            desk.document.edit("Merge",
                               [&](Project& project) { project.mergeStems(desk.document.currentStem(), stem); });
            return changeStem(desk.document, "Fuller", stem, [](Stem& changed) { changed.fullness = 0.5F; });
        case 5:
            return desk.settle();
        default:
            return desk.part<QAction>(pick(actions)).trigger();
        }
    }

private slots:
    void anyEditsKeepTheSumAndUndoToTheFirstState_data() {
        QTest::addColumn<int>("seed");
        for (int seed = 1; seed <= 6; ++seed) {
            QTest::addRow("seed %d", seed) << seed;
        }
    }

    void anyEditsKeepTheSumAndUndoToTheFirstState() {
        QFETCH(int, seed);
        Desk desk(sum({tune({60, 64, 67}, 0.5, 1, 8000), tune({43, 0, 48}, 0.5, 1, 8000)}));
        StemModel stems(desk.document);
        HintModel hints(desk.document);
        const QAbstractItemModelTester stemTester(&stems);
        const QAbstractItemModelTester hintTester(&hints);
        const QAbstractItemModelTester componentTester(&desk.bench.components);
        const Project first = desk.project();

        std::mt19937 random(seed);
        for (int step = 0; step < 50; ++step) {
            actAtRandom(desk, random);
            QVERIFY2(stemsAddUp(desk.project()), qPrintable(QString("step %1").arg(step)));
        }
        desk.settle();
        const Project last = desk.project();
        QUndoStack& history = desk.document.undoStack();
        const int present = history.index();
        QVERIFY(present > 0);
        history.setIndex(0);
        QVERIFY(desk.project() == first);
        history.setIndex(present);
        QVERIFY(desk.project() == last);
    }
};

UNBRAID_TEST(HistoryTest)

} // namespace unbraid::test

#include "history_test.moc"
