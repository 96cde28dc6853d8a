#include "core/project/project_file.h"
#include "tests/studio/desk.h"

#include <QAction>
#include <QDirIterator>
#include <QTemporaryDir>
#include <csignal>

namespace unbraid::test {

/// The crashes are real: this program runs a copy of itself, which works for a while and is then killed.
class RecoveryTest : public QObject {
    Q_OBJECT

    static constexpr auto kWorkVariable = "UNBRAID_TEST_WORK";
    static constexpr auto kSoundCardVariable = "UNBRAID_TEST_SOUND_CARD";

    std::optional<QTemporaryDir> home_;

    static QString savedPath() { return QDir::temp().filePath("saved.unbraid"); }

    /// The copy's part.
    static void workUntilKilled(const QString& work) {
        qputenv("XDG_DATA_HOME", QDir::tempPath().toUtf8());
        qputenv("ALSA_CONFIG_PATH", qgetenv(kSoundCardVariable));
        Desk desk(work == "sing" ? Project({"Song", share(noise(60, 8000))}) : paintedProject());
        if (work == "sing") {
            Studio::setCountIn(0);
            desk.sound.singAlongAction()->trigger();
            AWAIT(desk.sound.studio().elapsed() > 2 && desk.files.autosave().current());
            raise(SIGKILL);
        }
        if (work == "save") {
            desk.files.saveTo(savedPath());
            QVERIFY(desk.settle());
        }
        desk.rename("Low", "Bass");
        QVERIFY(desk.settle());
        if (work == "save") { // The kernel ends the program at the write that takes its file past this size.
            const FullDisk limit(QFileInfo(savedPath()).size() / 2);
            const rlimit noCore{};
            setrlimit(RLIMIT_CORE, &noCore);
            std::signal(SIGXFSZ, SIG_DFL);
            desk.files.saveAction()->trigger();
            QVERIFY(desk.settle());
        } else {
            raise(SIGKILL);
        }
    }

    /// Returns whether the copy came as far as its death.
    bool crash(const QString& work) const {
        QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
        environment.insert(kWorkVariable, work);
        environment.insert(kSoundCardVariable, environment.value("ALSA_CONFIG_PATH"));
        environment.insert("TMPDIR", home_->path());
        QProcess copy;
        copy.setProcessEnvironment(environment);
        copy.start(QCoreApplication::applicationFilePath(), {"recovery"});
        copy.waitForFinished(-1);
        return copy.exitStatus() == QProcess::CrashExit && copy.exitCode() == (work == "save" ? SIGXFSZ : SIGKILL);
    }

    /// Returns the questions that were asked.
    static QStringList offer(Desk& desk, const QStringList& buttons) {
        const Answers answers(buttons);
        desk.files.offerRecovery();
        return desk.settle() ? answers.asked() : QStringList("It never settled.");
    }

    static QString leftFile(const QString& name) {
        return QDirIterator(RecoveryFolder::root(), {name}, QDir::Files, QDirIterator::Subdirectories).next();
    }

private slots:
    void initTestCase() {
        if (qEnvironmentVariableIsSet(kWorkVariable)) {
            workUntilKilled(qEnvironmentVariable(kWorkVariable));
            QFAIL("It survived.");
        }
    }

    void init() { qputenv("XDG_DATA_HOME", home_.emplace().path().toUtf8()); }

    void untitledWorkIsOfferedUntilItIsSaved() {
        QVERIFY(crash("edit"));
        for (const char* button : {"Not now", "Recover", "Recover"}) {
            Desk desk;
            VERIFY_MENTIONS(offer(desk, {button}).value(0), "“Song”");
            QCOMPARE(desk.document.project().empty(), button == QString("Not now"));
        }
        {
            Desk desk;
            offer(desk, {"Recover"});
            const Project& project = desk.document.project();
            QVERIFY(project.audio() == paintedProject().audio());
            QVERIFY(desk.idOf("Bass") > 0 && project.splitOf(kSongStem)->fit && !project.nextToFit());
            QVERIFY(desk.window.isWindowModified());
            desk.files.saveTo(home_->filePath("kept.unbraid"));
            QVERIFY(desk.settle());
        }
        QCOMPARE(namesIn(RecoveryFolder::root()), QStringList());
    }

    void aDeathInMidSaveCostsNeitherTheFileNorTheEdits() {
        QVERIFY(crash("save"));
        const QString saved = home_->filePath("saved.unbraid");
        const auto firstName = [&] {
            const Project project = loadProject(saved);
            return project.stem(project.leaves().front())->name;
        };
        QCOMPARE(firstName(), "Low");
        Desk desk;
        offer(desk, {"Recover"});
        desk.files.saveAction()->trigger();
        QVERIFY(desk.settle());
        QCOMPARE(firstName(), "Bass");
    }

    void aTakeOutlivesACrashWhileItIsSung() {
        const VirtualAudio server(true);
        QVERIFY(crash("sing"));
        Desk desk;
        offer(desk, {"Recover"});
        const std::vector<Recorded> takes = recordingsOf(desk.document.project());
        QCOMPARE(takes.size(), 1);
        QCOMPARE_GT(takes[0].audio->seconds(), 1.5);
        QCOMPARE_GT(takes[0].audio->peak(), 0.1F);
        QCOMPARE_LT(std::abs(*takes[0].start), 0.001);
        QCOMPARE(leftFile("*.wav"), QString());
    }

    void discardedWorkIsGone() {
        QVERIFY(crash("edit"));
        Desk desk;
        QCOMPARE(offer(desk, {"Discard it"}).size(), 1);
        QCOMPARE(namesIn(RecoveryFolder::root()), QStringList());
    }

    void aDamagedAutosaveIsSetAside() {
        QVERIFY(crash("edit"));
        const QString edits = leftFile("edits.unbraid");
        putBytes(edits, bytesOf(edits).left(500));
        Desk desk;
        offer(desk, {"Recover"});
        VERIFY_MENTIONS(desk.told, "set aside");
        QVERIFY(desk.document.project().empty());
        QCOMPARE(offer(desk, {}), QStringList());
        QVERIFY(loadProject(leftFile("song.unbraid")).audio() == paintedProject().audio());
    }

    void twoRunningCopiesLeaveEachOtherAlone() {
        Desk first(paintedProject());
        first.rename("Low", "Mine");
        QVERIFY(first.settle());
        const QString edits = leftFile("edits.unbraid");
        const QByteArray before = bytesOf(edits);
        QVERIFY(before.contains("Mine"));
        QVERIFY(crash("edit"));
        {
            Desk second;
            QCOMPARE(offer(second, {"Discard it"}).size(), 1);
        }
        QCOMPARE(bytesOf(edits), before);
    }

    void aFailingAutosaveIsToldOnce() {
        putBytes(home_->filePath("file"), {});
        qputenv("XDG_DATA_HOME", home_->filePath("file").toUtf8());
        Desk desk(paintedProject());
        for (const auto& [from, to] : {std::pair{"Low", "Bass"}, {"Bass", "Cello"}}) {
            desk.rename(from, to);
            QVERIFY(desk.settle());
        }
        QCOMPARE(desk.told.count("not being autosaved"), 1);
    }
};

UNBRAID_TEST(RecoveryTest)

} // namespace unbraid::test

#include "recovery_test.moc"
