#include "core/language/language.h"
#include "core/media/decode.h"
#include "core/separate/method.h"
#include "tests/support/disk.h"
#include "tests/support/registry.h"

#include <QDir>
#include <QProcess>
#include <QRegularExpression>
#include <QTemporaryDir>
#include <QTest>
#include <QXmlStreamReader>

namespace unbraid::test {

class CataloguesTest : public QObject {
    Q_OBJECT

    struct Entry {
        QString source;
        QStringList forms; ///< One, or one for each plural.
        bool finished = false;
    };

    static std::vector<Entry> entriesOf(const QString& path) {
        std::vector<Entry> entries;
        for (QXmlStreamReader xml(bytesOf(path)); !xml.atEnd();) {
            if (xml.readNext() != QXmlStreamReader::StartElement) {
                continue;
            }
            if (xml.name() == u"source") {
                entries.push_back({xml.readElementText()});
            } else if (xml.name() == u"translation") {
                entries.back().finished = !xml.attributes().hasAttribute("type");
                while (xml.readNext() == QXmlStreamReader::Characters && xml.isWhitespace()) {
                }
                if (xml.isCharacters()) {
                    entries.back().forms << xml.text().toString();
                }
            }
            if (xml.isStartElement() && xml.name() == u"numerusform") {
                entries.back().forms << xml.readElementText();
            }
        }
        return entries;
    }

    static QStringList placeholdersOf(const QString& text) {
        static const QRegularExpression pattern(R"(%L?[0-9n]|\[\*\])");
        QStringList found;
        for (const QRegularExpressionMatch& match : pattern.globalMatch(text)) {
            found << match.captured();
        }
        found.sort();
        return found;
    }

private slots:
    /// To mend it, run tools/update-translations, and translate what that marks as unfinished.
    void everyTextInTheSourcesIsTranslated() {
        const QDir committed(UNBRAID_SOURCE_DIR "/translations");
        const QTemporaryDir updated;
        for (const QString& name : committed.entryList({"*.ts"})) {
            QVERIFY(QFile::copy(committed.filePath(name), updated.filePath(name)));
        }
        qputenv("LUPDATE", UNBRAID_LUPDATE);
        QProcess update;
        update.start(UNBRAID_SOURCE_DIR "/tools/update-translations", {updated.path()});
        QVERIFY(update.waitForFinished(-1));
        QCOMPARE(update.readAllStandardError(), ""); // Such as a tr() whose context lupdate cannot tell.
        QCOMPARE(update.exitCode(), 0);

        QStringList faults;
        for (const QString& name : namesIn(updated.path())) {
            const std::vector<Entry> entries = entriesOf(updated.filePath(name));
            QVERIFY(!entries.empty());
            for (const Entry& entry : entries) {
                const auto fits = [&](const QString& form) {
                    return !form.isEmpty() && placeholdersOf(form) == placeholdersOf(entry.source);
                };
                if (!entry.finished || entry.forms.isEmpty() || !std::ranges::all_of(entry.forms, fits)) {
                    faults << name + ": " + entry.source;
                }
            }
        }
        QVERIFY2(faults.isEmpty(), qUtf8Printable(faults.join(u'\n')));
    }

    void theFirstWantedLanguageThatIsSpokenWins() {
        QCOMPARE(languageCodes(), (QStringList{"de", "en", "es", "ja"}));
        QCOMPARE(bestLanguage({"fr-CH", "es-MX", "de"}), "es");
        QCOMPARE(bestLanguage({"en-GB", "de"}), "en");
        QCOMPARE(bestLanguage({"C"}), "en");
    }

    void messagesMethodsAndNumbersFollowTheChoice() {
        const Language german("de");
        QCOMPARE(refusalOf([] { decodeFile("x"); }), "„x“ kann nicht geöffnet werden: Diese Datei gibt es nicht.");
        QCOMPARE(findMethod("auto").title, "Automatisch");
        QCOMPARE(QLocale().toString(1.5), "1,5");
    }

    void englishHasItsPlurals() {
        const Language english("en");
        for (const auto& [count, text] :
             {std::pair{1, "Replace 1 file of the same name?"}, {2, "Replace 2 files of the same name?"}}) {
            QCOMPARE(
                QCoreApplication::translate("unbraid::ExportDialog", "Replace %n file(s) of the same name?", "", count),
                text);
        }
    }

    void theCommandLineSpeaksTheSystemsLanguageButItsFilesDoNot() {
        const QTemporaryDir folder;
        QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
        environment.insert("LANGUAGE", "de");
        environment.insert("LC_NUMERIC", "de_DE.UTF-8");
        QProcess cli;
        cli.setProcessEnvironment(environment);
        cli.setWorkingDirectory(folder.path());
        cli.start(UNBRAID_BIN_DIR "/unbraid-cli",
                  QProcess::splitCommand(u"demo -o . --iterations 1 --trust 0.5 --report r"));
        QVERIFY(cli.waitForFinished(-1));
        VERIFY_MENTIONS(cli.readAllStandardError(), "Geschrieben: ./Demo - rest.wav");
        VERIFY_MENTIONS(bytesOf(folder.filePath("r")), "\"trust\": 0.5");
    }
};

UNBRAID_TEST(CataloguesTest)

} // namespace unbraid::test

#include "catalogues_test.moc"
