#include "ui/window/help_dialogs.h"

#include "ui/style/layout.h"
#include "ui/style/theme.h"

#include <QApplication>
#include <QDialogButtonBox>
#include <QFile>
#include <QMenuBar>
#include <QTabWidget>
#include <QTextBrowser>

namespace unbraid {
namespace {

QString tableRow(const QString& left, const QString& right) {
    return QStringLiteral("<tr><td style='padding-right: 14px'>%1</td><td><b>%2</b></td></tr>")
        .arg(left.toHtmlEscaped(), right.toHtmlEscaped());
}

QString tableHeading(const QString& text) {
    return QStringLiteral("<tr><td colspan='2' style='padding-top: 12px; font-size: large'><b>%1</b></td></tr>")
        .arg(text.toHtmlEscaped());
}

QString keyRowsOf(const QMenu& menu) {
    QString rows;
    for (const QAction* action : menu.actions()) {
        if (const QMenu* submenu = action->menu()) {
            rows += keyRowsOf(*submenu);
        } else if (!action->shortcut().isEmpty() && action->objectName() != "pick-stem") {
            rows += tableRow(action->iconText(), action->shortcut().toString(QKeySequence::NativeText));
        }
    }
    return rows;
}

QTextBrowser* newPage(const QString& name, const QString& html) {
    auto* page = new QTextBrowser;
    page->setAccessibleName(name);
    page->setFrameShape(QFrame::NoFrame);
    page->document()->setDocumentMargin(12);
    page->setHtml(html);
    return page;
}

void finishDialog(QDialog& dialog, QVBoxLayout* column, QWidget* body) {
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    QObject::connect(buttons, &QDialogButtonBox::rejected, &dialog, &QDialog::reject);
    column->addWidget(body, 1);
    column->addWidget(buttons);
    dialog.setLayout(column);
    dialog.setAttribute(Qt::WA_DeleteOnClose);
}

} // namespace

ShortcutSheet::ShortcutSheet(const QMenuBar& menus, QWidget* parent) : QDialog(parent) {
    setWindowTitle(tr("Keys and mouse"));
    QStringList groups = {tableHeading(tr("On the plots")) + tableRow(tr("Zoom time"), tr("Wheel")) +
                          tableRow(tr("Zoom frequency"), tr("Alt+wheel")) + tableRow(tr("Scroll"), tr("Shift+wheel")) +
                          tableRow(tr("Pan with any tool"), tr("Middle drag")) +
                          tableRow(tr("Select a stretch of time"), tr("Shift+drag")) +
                          tableRow(tr("Pick the stem to paint with"), tr("1 to 9"))};
    for (const QAction* menu : menus.actions()) {
        if (const QString rows = keyRowsOf(*menu->menu()); !rows.isEmpty()) {
            groups << tableHeading(withoutMenuLetter(menu->text())) + rows;
        }
    }
    // Three columns, each of about a third of the rows.
    std::array<QString, 3> columns;
    const qsizetype total = groups.join(QString()).count("<tr>");
    qsizetype placed = 0;
    for (const QString& group : groups) {
        const qsizetype rows = group.count("<tr>");
        columns[(placed + rows / 2) * 3 / total] += group;
        placed += rows;
    }
    QString html = "<table width='100%'><tr>";
    for (const QString& column : columns) {
        html += "<td><table>" + column + "</table></td>";
    }
    finishDialog(*this, new QVBoxLayout, newPage(windowTitle(), html + "</tr></table>"));
    resize(1000, 640);
}

AboutBox::AboutBox(QWidget* parent) : QDialog(parent) {
    setWindowTitle(tr("About Unbraid"));
    auto* logo = new QLabel;
    logo->setPixmap(themedIcon("unbraid").pixmap(QSize(48, 48), devicePixelRatioF()));
    auto* column = new QVBoxLayout;
    column->addLayout(rowOf({logo, headingLabel("Unbraid " + QApplication::applicationVersion(), 1.6), nullptr}));
    column->addWidget(plainLabel(tr("Pulls out of a song whatever you can point at. It is free software under the GNU "
                                    "General Public License, version 3 or later, and comes with no warranty.")));

    constexpr std::pair<const char*, const char*> kLibraries[] = {{"Qt", "LGPL-3.0"},
                                                                  {"QCustomPlot", "GPL-3.0-or-later"},
                                                                  {"FFTW", "GPL-2.0-or-later"},
                                                                  {"FFmpeg", "GPL-2.0-or-later"},
                                                                  {"libsndfile", "LGPL-2.1-or-later"},
                                                                  {"soxr", "LGPL-2.1-or-later"},
                                                                  {"Rubber Band", "GPL-2.0-or-later"},
                                                                  {"QM DSP", "GPL-2.0-or-later"},
                                                                  {"PortAudio", "MIT"},
                                                                  {"libpulse", "LGPL-2.1-or-later"},
                                                                  {"Eigen", "MPL-2.0"},
                                                                  {"Highway", "Apache-2.0"},
                                                                  {"oneTBB", "Apache-2.0"},
                                                                  {"libzip", "BSD-3-Clause"},
                                                                  {"PortSMF", "MIT"}};
    QString credits;
    for (const auto& [name, licence] : kLibraries) {
        credits += tableRow(name, licence);
    }
    QFile licence(":/LICENSE");
    licence.open(QIODevice::ReadOnly);
    auto* tabs = new QTabWidget;
    tabs->setDocumentMode(true);
    tabs->addTab(newPage(tr("Libraries"), "<table>" + credits + "</table><p>" +
                                              tr("The built-in drum example was rendered with Frank Wen’s Fluid (R3) "
                                                 "soundfont, under the MIT licence.") +
                                              "</p>"),
                 tr("Libraries"));
    tabs->addTab(newPage(tr("Licence"), "<pre>" + QString::fromUtf8(licence.readAll()).toHtmlEscaped() + "</pre>"),
                 tr("Licence"));
    finishDialog(*this, column, tabs);
    resize(680, 480);
}

} // namespace unbraid
