#include "tests/support/disk.h"
#include "tests/support/registry.h"
#include "tests/support/signals.h"
#include "tests/ui/desk.h"
#include "ui/style/theme.h"
#include "ui/window/help_dialogs.h"

#include <QAbstractButton>
#include <QAbstractItemView>
#include <QAbstractSpinBox>
#include <QComboBox>
#include <QMenuBar>
#include <QSettings>
#include <QSlider>
#include <QSplitter>
#include <QTextBrowser>
#include <QToolBar>

namespace unbraid::test {

class FirstUseTest : public QObject {
    Q_OBJECT

    static QList<QAction*> actionsUnder(const QWidget& menu) {
        QList<QAction*> all;
        for (QAction* action : menu.actions()) {
            all << (action->menu() ? actionsUnder(*action->menu()) : QList{action});
        }
        return all;
    }

private slots:
    void cleanup() { QSettings().clear(); }

    void everyControlExplainsItself() {
        Desk desk(twoTones());
        desk.trigger("find-bass");
        int checked = 0;
        for (const QWidget* widget : desk.window.centralWidget()->findChildren<QWidget*>()) {
            const bool control = qobject_cast<const QAbstractButton*>(widget) || qobject_cast<const QSlider*>(widget) ||
                                 qobject_cast<const QComboBox*>(widget) ||
                                 qobject_cast<const QAbstractSpinBox*>(widget);
            if (control && !widget->testAttribute(Qt::WA_TransparentForMouseEvents) &&
                !widget->parent()->inherits("QTabBar")) {
                QVERIFY2(!widget->toolTip().isEmpty() && !widget->accessibleName().isEmpty(),
                         qPrintable(widget->metaObject()->className() + widget->toolTip() + widget->accessibleName()));
                ++checked;
            }
        }
        QVERIFY(checked > 30);
    }

    void everyActionIsInAMenuAndNoKeyIsUsedTwice() {
        const Desk desk(twoTones());
        const QList<QAction*> listed = actionsUnder(*desk.window.menuBar());
        QSet<QKeySequence> keys;
        for (QAction* action : desk.window.findChildren<QAction*>()) {
            QVERIFY2(action->statusTip().isEmpty() || listed.contains(action), qPrintable(action->text()));
        }
        for (const QAction* action : listed + desk.window.menuBar()->actions()) {
            for (const QKeySequence& key :
                 action->menu() ? QList{QKeySequence::mnemonic(action->text())} : action->shortcuts()) {
                QVERIFY2(!keys.contains(key), qPrintable(key.toString()));
                keys << key;
            }
        }
    }

    void noMenuUsesALetterTwice() {
        const Desk desk(twoTones());
        QStringList twice;
        for (const QMenu* menu : desk.window.findChildren<QMenu*>()) {
            QSet<QKeySequence> letters;
            for (const QAction* action : menu->actions()) {
                const QKeySequence letter = QKeySequence::mnemonic(action->text());
                if (!letter.isEmpty() && letters.contains(letter)) {
                    twice << menu->title() + ": " + action->text();
                }
                letters << letter;
            }
        }
        QCOMPARE(twice.join(", "), QString());
    }

    void nothingThatIsEnabledNeedsASong() {
        Desk desk;
        const QStringList asking = {"open", "open-demo", "quit", "shortcuts", "guide", "about", "light-theme"};
        for (QAction* action : actionsUnder(*desk.window.menuBar())) {
            if (!asking.contains(action->objectName()) && !action->text().endsWith("…") && action->isVisible()) {
                action->trigger();
            }
        }
        desk.settle();
        QVERIFY(desk.project().empty());
    }

    void fitsASmallScreen() {
        Desk desk(twoTones());
        desk.trigger("find-all");
        desk.settle();
        QCOMPARE(desk.window.size(), QSize(1280, 720));
        QVERIFY(desk.window.minimumSizeHint().width() < 1200 && desk.window.minimumSizeHint().height() < 660);
        desk.window.resize(1130, 720); // As much too narrow as 1280 is for German.
        QCoreApplication::processEvents();
        QTRY_VERIFY(desk.part<QToolBar>().widgetForAction(&desk.part<QAction>("export"))->isVisible());
    }

    void remembersTheLayoutAndTheThemeUntilTheyAreReset() {
        int usual = 0;
        {
            Desk desk(twoTones());
            auto& editor = desk.part<QSplitter>("editor");
            usual = editor.sizes().front();
            editor.setSizes({300, 700, 278});
            desk.trigger("show-factors");
            desk.trigger("light-theme");
            QVERIFY(desk.window.palette().window().color().lightness() > 200);
            QVERIFY(desk.window.close());
        }
        Desk desk(twoTones());
        desk.trigger("find-bass");
        desk.settle();
        QCOMPARE(chosenTheme(), Theme::Light);
        QCOMPARE(desk.part<QSplitter>("editor").sizes().front(), 300);
        QVERIFY(!desk.part<QWidget>("activations").isVisible());
        desk.trigger("reset-layout");
        desk.trigger("dark-theme");
        QCOMPARE(desk.part<QSplitter>("editor").sizes().front(), usual);
        QVERIFY(desk.part<QWidget>("activations").isVisible());
    }

    void listsTheKeysAndTheLicences() {
        const Desk desk;
        desk.trigger("shortcuts");
        VERIFY_MENTIONS(desk.part<ShortcutSheet>().findChild<QTextBrowser*>()->toPlainText(), "Sing along\nR\n");
        desk.trigger("about");
        QString about;
        for (const QTextBrowser* page : desk.part<AboutBox>().findChildren<QTextBrowser*>()) {
            about += page->toPlainText();
        }
        QVERIFY(about.contains("GNU GENERAL PUBLIC LICENSE") && about.contains("QCustomPlot"));
    }
};

UNBRAID_TEST(FirstUseTest)

} // namespace unbraid::test

#include "first_use_test.moc"
