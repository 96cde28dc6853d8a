#include "tests/studio/desk.h"

#include "core/project/fitting.h"
#include "core/project/named_stems.h"
#include "ui/document/edits.h"

#include <QAbstractButton>
#include <QApplication>
#include <QMessageBox>

namespace unbraid::test {

Desk::Desk(const Project& project) {
    QObject::connect(&document, &Document::told, &window, [this](const QString& text) { told += text + u'\n'; });
    if (!project.empty()) {
        document.open(project);
    }
}

void Desk::rename(const QString& stem, const QString& name) {
    changeStem(document, "Rename", idOf(stem), [&](Stem& changed) { changed.name = name; });
}

StemId Desk::idOf(const QString& stem) const {
    const std::vector<Stem>& stems = document.project().stems();
    const auto found = std::ranges::find(stems, stem, &Stem::name);
    return found == stems.end() ? -1 : found->id;
}

bool Desk::settle() {
    return QTest::qWaitFor([this] { return document.settled() && files.autosave().current(); },
                           4 * VirtualAudio::kPatience);
}

Project paintedProject(double seconds) {
    const Audio note = panned(tune({45}, seconds, 1.5, VirtualAudio::kRate), 0.5F);
    Project project({"Song", share(sum({note, noise(seconds, VirtualAudio::kRate, 2)}))});
    const Stroke low{0, PaintTool::Box, {{0, 20}, {seconds, 900}}};
    const Stroke high{1, PaintTool::Box, {{0, 1000}, {seconds, 24000}}};
    importPaint(project, kSongStem, {{"Low", kRestName}, {low, high}}, "Rest");
    bringUpToDate(project);
    return project;
}

Answers::Answers(QStringList buttons) : buttons_(std::move(buttons)) {
    timer_.callOnTimeout([this] { answer(); });
    timer_.start(5);
}

void Answers::answer() {
    auto* box = qobject_cast<QMessageBox*>(QApplication::activeModalWidget());
    if (!box) {
        return;
    }
    asked_ << box->text();
    const QString wanted = buttons_.isEmpty() ? QString() : buttons_.takeFirst();
    for (QAbstractButton* button : box->buttons()) {
        if (button->text().remove(u'&') == wanted) {
            button->click();
            return;
        }
    }
    box->reject();
    QFAIL(qUtf8Printable("No answer was ready for: " + box->text()));
}

} // namespace unbraid::test
