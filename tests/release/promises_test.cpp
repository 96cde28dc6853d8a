// The files in data/ were written by the unbraid-cli of the last release, commit b4cd849. Never write them anew.
#include "core/media/writer.h"
#include "core/project/project_file.h"
#include "tests/cli/shell.h"
#include "tests/support/registry.h"
#include "tests/support/signals.h"

#include <QDir>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QRegularExpression>
#include <QTest>

namespace unbraid::test {

class PromisesTest : public InAShell {
    Q_OBJECT

    static QString released(const QString& name) { return UNBRAID_SOURCE_DIR "/tests/release/data/" + name; }

    /// The paths of the values of `old` that `now` lacks, or has with another type.
    static QStringList lostFrom(const QJsonValue& old, const QJsonValue& now, const QString& where = {}) {
        QStringList lost = old.type() == now.type() ? QStringList() : QStringList(where);
        for (const QString& key : old.toObject().keys()) {
            lost << lostFrom(old[key], now[key], where + '/' + key);
        }
        return old.toArray().isEmpty() ? lost : lost + lostFrom(old[0], now[0], where + "/0");
    }

private slots:
    void init() {
        folder_.emplace();
        const Project project = loadProject(released("hinted.unbraid"));
        const Hints& hints = project.splitOf(kSongStem)->recipe.hints;
        writeAudioFile(path("song.wav"), project.audio());
        writeAudioFile(path("guide.wav"), *hints.guides.at(0).audio);
        writeAudioFile(path("example.wav"), *hints.examples.at(0).audio);
        writeAudioFile(path("start.wav"), *hints.starts.at(0).audio);
        QVERIFY(QFile::copy(released("paint.json"), path("paint.json")));
    }

    void aProjectWithEveryKindOfHintExportsTheSameStems() {
        QVERIFY(QFile::copy(released("hinted.unbraid"), path("hinted.unbraid")));
        QCOMPARE(run("export hinted.unbraid -o out --format flac"), 0);
        const QStringList stems = QDir(released("stems")).entryList(QDir::Files);
        QCOMPARE(stems.size(), 5);
        QCOMPARE(namesIn(path("out")), stems);
        for (const QString& name : stems) {
            QCOMPARE_GT(sdr(decodeFile(released("stems/" + name)).audio, read("out/" + name)), 80);
        }
    }

    void everyCommandAndOptionStillWorks() {
        const QStringList lines = QString(bytesOf(released("commands.txt"))).split('\n', Qt::SkipEmptyParts);
        for (const QString& line : lines) {
            QVERIFY2(run(line) == 0, qUtf8Printable(line + '\n' + said_));
        }
        const QJsonValue old = QJsonDocument::fromJson(bytesOf(released("report.json"))).object();
        QVERIFY(old["songs"][0]["guides"][0].isObject());
        QCOMPARE(lostFrom(old, QJsonDocument::fromJson(bytesOf(path("report.json"))).object()), QStringList());

        const QStringList tried = lines.join(' ').split(' ');
        const QString help = bytesOf(released("help.txt"));
        for (const QRegularExpressionMatch& option : QRegularExpression("--[a-z-]+").globalMatch(help)) {
            QVERIFY2(tried.contains(option.captured()), qPrintable(option.captured()));
        }
    }
};

UNBRAID_TEST(PromisesTest)

} // namespace unbraid::test

#include "promises_test.moc"
