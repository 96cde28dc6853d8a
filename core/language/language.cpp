#include "core/language/language.h"

#include <QCoreApplication>
#include <QDir>
#include <QLibraryInfo>

namespace unbraid {
namespace {

constexpr auto kCatalogues = ":/translations";

} // namespace

QStringList languageCodes() {
    QStringList codes;
    for (const QFileInfo& catalogue : QDir(kCatalogues).entryInfoList()) {
        codes << catalogue.baseName().section(u'_', 1);
    }
    return codes;
}

QString bestLanguage(const QStringList& wanted) {
    for (const QString& tag : wanted) {
        if (QString code = tag.section(u'-', 0, 0); languageCodes().contains(code)) {
            return code;
        }
    }
    return "en";
}

Language::Language(const QString& code) {
    const bool chosen = languageCodes().contains(code);
    const QString spoken = chosen ? code : bestLanguage(QLocale::system().uiLanguages());
    if (chosen && QLocale(code).language() != QLocale::system().language()) {
        QLocale::setDefault(QLocale(code));
    }
    if (qt_.load("qtbase_" + spoken, QLibraryInfo::path(QLibraryInfo::TranslationsPath))) {
        QCoreApplication::installTranslator(&qt_);
    }
    if (own_.load("unbraid_" + spoken, kCatalogues)) { // English has a catalogue too, for its plurals.
        QCoreApplication::installTranslator(&own_);
    }
}

Language::~Language() {
    QLocale::setDefault(QLocale::system());
}

} // namespace unbraid
