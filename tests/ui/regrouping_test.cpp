#include "tests/support/disk.h"
#include "tests/support/registry.h"
#include "tests/support/signals.h"
#include "tests/ui/desk.h"
#include "ui/models/stem_model.h"
#include "ui/views/factor_view.h"
#include "ui/views/place_view.h"

#include <QComboBox>
#include <QDoubleSpinBox>
#include <QListView>
#include <QMenu>
#include <QMimeData>
#include <QTabWidget>
#include <QTreeView>

namespace unbraid::test {

class RegroupingTest : public QObject {
    Q_OBJECT

    /// A high tone on the left and a low one on the right, which come and go independently.
    static Audio twoPlayers() {
        return sum({panned(tune({93, 0, 93, 93, 93, 0, 93, 93}, 0.5, 9), 0.1F),
                    panned(tune({0, 57, 57, 0, 0, 57, 57, 0}, 0.5, 9), 0.9F)});
    }

    /// Fits two components and gives both to the rest. The high one is then in row 0.
    static void factorize(Desk& desk, const QString& method = "nmf") {
        desk.choose("method", method);
        desk.part<QDoubleSpinBox>("setting-components").setValue(2);
        desk.settle();
        desk.bench.components.sort(ComponentModel::PitchColumn);
        QCOMPARE(desk.bench.components.rowCount(), 2);
        desk.press(Qt::Key_2);
        desk.press(Qt::Key_B);
        auto& activations = desk.part<FactorView>("activations");
        dragOver(activations, {{activations.laneOf(0).center(), activations.laneOf(1).center()}});
        QVERIFY(energy(desk.soundOf("Part")) < 1e-6);
        desk.press(Qt::Key_1);
    }

    static double highIn(const Desk& desk, TimeRange when) { return amplitudeAt(desk.soundOf("Part"), 1760, when); }

private slots:
    void aStrokeOnWGivesAComponentAwayWithNoRefit() {
        Desk desk(twoPlayers());
        factorize(desk);
        const FitPtr fit = desk.document.shownFit();
        auto& spectra = desk.part<FactorView>("spectra");
        dragOver(spectra, {{spectra.laneOf(0).center()}});
        QVERIFY(highIn(desk, {1.1, 1.4}) > 0.13);
        QVERIFY(amplitudeAt(desk.soundOf("Part"), 220, {1.1, 1.4}) < 0.005);
        desk.settle();
        QVERIFY(desk.document.shownFit() == fit);
    }

    void aStrokeOnHMayCoverOnlyAStretch() {
        Desk desk(twoPlayers());
        factorize(desk);
        auto& activations = desk.part<FactorView>("activations");
        const double y = activations.laneOf(0).center().y();
        dragOver(activations, {{QPointF(activations.canvas().xOf(0.8), y), QPointF(activations.canvas().xOf(1.8), y)}});
        QVERIFY(highIn(desk, {1.1, 1.4}) > 0.13);
        QVERIFY(highIn(desk, {3.1, 3.4}) < 0.005);
    }

    void aClickFindsAComponentAndEveryViewAgrees() {
        Desk desk(twoPlayers());
        factorize(desk);
        const std::vector<ComponentModel::Row> rows = desk.bench.components.rows();
        const auto& list = desk.part<QTreeView>("components");
        desk.press(Qt::Key_V);
        desk.draw({{1.25, 220}});
        QCOMPARE(desk.document.selectedComponents(), std::vector{rows[1].id});
        QVERIFY(list.selectionModel()->isRowSelected(1));
        QVERIFY(std::abs(desk.bench.transport.position() - 1.25) < 0.02);

        list.selectionModel()->select(list.model()->index(0, 0),
                                      QItemSelectionModel::ClearAndSelect | QItemSelectionModel::Rows);
        QCOMPARE(desk.document.selectedComponents(), std::vector{rows[0].id});
        desk.trigger("select-similar");
        QCOMPARE(desk.document.selectedComponents(), std::vector{rows[0].id});
    }

    void componentsCanBeDroppedOnAStem() {
        Desk desk(twoPlayers());
        factorize(desk);
        const std::unique_ptr<QMimeData> data(desk.bench.components.mimeData({desk.bench.components.index(0, 0)}));
        const auto& stems = desk.part<QListView>("stems");
        const QPoint at = stems.viewport()->mapTo(&desk.window, stems.visualRect(stems.model()->index(0, 0)).center());
        QDragEnterEvent enter(at, Qt::CopyAction, data.get(), Qt::LeftButton, {});
        QDragMoveEvent move(at, Qt::CopyAction, data.get(), Qt::LeftButton, {});
        QDropEvent drop(at, Qt::CopyAction, data.get(), Qt::LeftButton, {});
        for (QEvent* event : std::initializer_list<QEvent*>{&enter, &move, &drop}) {
            QCoreApplication::sendEvent(desk.window.windowHandle(), event);
        }
        QVERIFY(highIn(desk, {1.1, 1.4}) > 0.13);
    }

    void componentsCanMakeANewStem() {
        Desk desk(twoPlayers());
        factorize(desk);
        desk.document.selectComponents({desk.bench.components.rows()[0].id});
        auto& menu = desk.part<QMenu>("give-to");
        emit menu.aboutToShow();
        menu.actions().back()->trigger();
        desk.settle();
        QVERIFY(amplitudeAt(desk.soundOf("Part 2"), 1760, {1.1, 1.4}) > 0.13);
        QVERIFY(amplitudeAt(desk.soundOf("Part 2"), 220, {1.1, 1.4}) < 0.005);
        desk.bench.document.undoStack().undo();
        QCOMPARE(desk.document.project().leaves().size(), 2U);
    }

    void aTensorModelShowsPlacesAndGroupsByThem() {
        Desk desk(twoPlayers());
        factorize(desk, "ntf");
        desk.part<QTabWidget>().setCurrentIndex(2);
        desk.settle();
        auto& places = desk.part<PlaceView>("places");
        QVERIFY(places.isVisible());
        QVERIFY(places.centreOf(0).x() < places.width() / 2.0 && places.centreOf(1).x() > places.width() / 2.0);
        dragOver(places, {{places.centreOf(1)}});
        QCOMPARE(desk.document.selectedComponents(), std::vector{desk.bench.components.rows()[1].id});
        desk.trigger("group-pan");
        QVERIFY(amplitudeAt(desk.soundOf("Part"), 220, {1.1, 1.4}) > 0.04);
        QVERIFY(highIn(desk, {1.1, 1.4}) < 0.01);
    }

    void everyMethodShowsItsOwnSettingsAndPresets() {
        Desk desk(twoPlayers());
        desk.trigger("add-stem");
        for (const Method& method : methods()) {
            desk.choose("method", method.name);
            QCOMPARE(desk.window.findChildren<QWidget*>(QRegularExpression("^setting-")).size(),
                     std::ssize(method.settings));
            for (const Preset& preset : method.presets) {
                desk.choose("preset", preset.settings);
                QCOMPARE(desk.document.currentSplit()->recipe.settings, preset.settings);
            }
        }
        desk.choose("method", "melody");
        VERIFY_MENTIONS(desk.part<QWidget>("obstacle").property("text").toString(), "needs a guide");
    }

    void aSettingOutOfRangeIsNamedAndPutBack() {
        Desk desk(twoPlayers());
        desk.part<QDoubleSpinBox>("setting-window").setValue(5);
        VERIFY_MENTIONS(desk.complaints.value(0), "window");
        QCOMPARE(desk.part<QDoubleSpinBox>("setting-window").value(), 0.0);
    }

    void enterHandsTheKeyboardBackFromASetting() {
        Desk desk(twoPlayers());
        auto& field = desk.part<QDoubleSpinBox>("setting-components");
        field.setFocus();
        QCOMPARE(desk.window.focusWidget(), &field);
        QTest::keyClick(&field, Qt::Key_Return);
        QVERIFY(desk.window.focusWidget() != &field);
    }

    void writesTheFactorsAndThePlots() {
        Desk desk(twoPlayers());
        factorize(desk, "nmf2d");
        desk.triggerWithFiles("export-factors", {desk.folder.filePath("fit-W.npy")});
        desk.triggerWithFiles("save-picture", {desk.folder.filePath("plots.png")});
        desk.triggerWithFiles("save-picture", {desk.folder.filePath("plots.pdf")});
        QCOMPARE(namesIn(desk.folder.path()).size(), 5);
        QVERIFY(bytesOf(desk.folder.filePath("fit-H.npy")).startsWith("\x93NUMPY"));
        QVERIFY(bytesOf(desk.folder.filePath("plots.pdf")).startsWith("%PDF"));
        QCOMPARE(QImage(desk.folder.filePath("plots.png")).size(), 2 * desk.part<QWidget>("plots").size());
    }
};

UNBRAID_TEST(RegroupingTest)

} // namespace unbraid::test

#include "regrouping_test.moc"
