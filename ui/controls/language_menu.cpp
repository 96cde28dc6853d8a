#include "ui/controls/language_menu.h"

#include "core/language/language.h"

#include <QActionGroup>
#include <QSettings>

namespace unbraid {
namespace {

constexpr auto kLanguageKey = "window/language";

/// Each language is named in itself, so that its speakers find it in any other.
QString ownName(const QString& code) {
    const QString name = QLocale(code).nativeLanguageName(); // Qt adds the country to these two.
    return code == u"en" ? "English" : code == u"es" ? "Español" : name.left(1).toUpper() + name.mid(1);
}

} // namespace

LanguageMenu::LanguageMenu(QWidget* parent) : QMenu(tr("Lan&guage"), parent) {
    auto* group = new QActionGroup(this);
    const auto offer = [&](const QString& code, const QString& name, const QString& tip) {
        QAction* action = group->addAction(addAction(name, this, [this, code] {
            QSettings().setValue(kLanguageKey, code);
            emit changed(tr("The language changes when Unbraid is next started."));
        }));
        action->setCheckable(true);
        action->setChecked(code == chosen());
        action->setToolTip(tip);
        action->setStatusTip(tip);
    };
    offer({}, tr("&As the system"), tr("Use the system’s language if Unbraid speaks it, and otherwise English"));
    addSeparator();
    for (const QString& code : languageCodes()) {
        offer(code, ownName(code), code == u"en" ? tr("The original text") : tr("Translated by a language model"));
    }
}

QString LanguageMenu::chosen() {
    return QSettings().value(kLanguageKey).toString();
}

} // namespace unbraid
