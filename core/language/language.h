#pragma once

#include <QLocale>
#include <QTranslator>

namespace unbraid {

/// The codes of the languages that Unbraid speaks, such as "de".
QStringList languageCodes();

/// The first of the `wanted` tags, such as "es-MX", that Unbraid speaks, as its code. English if there is none.
QString bestLanguage(const QStringList& wanted);

/// While it lives, text is translated. Make it right after the application: the tables of methods and formats keep
/// the language in which they were first used.
class Language {
public:
    /// If `code` is empty or unknown, the system's language and number format are used.
    explicit Language(const QString& code = {});
    ~Language();

private:
    QTranslator own_;
    QTranslator qt_; ///< For Qt's dialogs and keys.
};

} // namespace unbraid
