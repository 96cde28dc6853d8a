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
        qputenv("PULSE_SERVER", qgetenv(kSoundCardVariable));
        Desk desk(work == "sing" ? Project({"Song", share(noise(60, 8000))}) : paintedProject());
        if (work == "sing") {
            Studio::setCountIn(0);
            desk.sound.singAlongAction()->trigger();
            AWAIT(desk.sound.studio().elapsed() > 2 && desk.files.autosave().current());
            raise(SIGKILL);
        }
        if (work == "count in") {
            Studio::setCountIn(Studio::kLongestCountIn);
            desk.sound.singAlongAction()->trigger();
            AWAIT(QFileInfo(desk.sound.studio().tapePath()).size() > 1000 && desk.files.autosave().current());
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
        environment.insert(kSoundCardVariable, environment.value("PULSE_SERVER"));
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

    static QString leftFolder() { return QFileInfo(leftFile("song.unbraid")).path(); }

    /// Leaves a second of singing among the work, as a crash in mid-take does. Returns its file.
    static QString leaveTape(const QString& name) {
        const QString path = leftFolder() + u'/' + name;
        Tape(path, TakePlan{.when = TimeRange()}.label()).write(sine(220, 1, 8000).channel(0), {.rate = 8000});
        return path;
    }

    static void cutShort(const QString& path) { putBytes(path, bytesOf(path).left(500)); }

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

    void aKillDuringTheCountInLeavesNothingToOffer() {
        const VirtualAudio server(true);
        QVERIFY(crash("count in"));
        QVERIFY(!leftFile("*.wav").isEmpty());
        Desk desk;
        QCOMPARE(offer(desk, {}), QStringList());
        QCOMPARE(namesIn(RecoveryFolder::root()), QStringList());
    }

    void noLockOfADeadRunHidesItsWork() {
        QVERIFY(crash("edit"));
        const QString lock = leftFolder() + ".lock";
        const QByteArray otherHost = "1\nunbraid\na-former-host-name\n0123456789abcdef\n\n";
        for (const QByteArray& bytes : {QByteArray(), QByteArray(80, 0), QByteArray("garbage"), otherHost}) {
            putBytes(lock, bytes);
            Desk desk;
            QCOMPARE(offer(desk, {"Not now"}).size(), 1);
        }
        const std::size_t onAFullDisk = (FullDisk(0), RecoveryFolder::claimOrphans().size());
        QCOMPARE(onAFullDisk, 1);
    }

    void aBadTakeCostsOnlyItself_data() {
        QTest::addColumn<int>("from");
        QTest::addColumn<int>("count");
        QTest::addColumn<QByteArray>("bytes");
        QTest::addColumn<int>("takes");
        const double far = -5e6;
        QTest::newRow("emptied") << 0 << 99999 << QByteArray() << 1;
        QTest::newRow("cut in its header") << 100 << 99999 << QByteArray() << 1;
        QTest::newRow("header garbled") << 0 << 304 << QByteArray(304, 'x') << 1;
        QTest::newRow("start garbled") << 48 << 8 << QByteArray(reinterpret_cast<const char*>(&far), 8) << 1;
        QTest::newRow("sound zeroed") << 304 << 32000 << QByteArray(32000, 0) << 1;
        QTest::newRow("sound partly garbled") << 8192 << 4096 << QByteArray(4096, 'x') << 2;
    }

    void aBadTakeCostsOnlyItself() {
        QFETCH(int, from);
        QFETCH(int, count);
        QFETCH(QByteArray, bytes);
        QFETCH(int, takes);
        QVERIFY(crash("edit"));
        leaveTape("good.wav");
        const QString bad = leaveTape("bad.wav");
        const QByteArray garbled = bytesOf(bad).replace(from, count, bytes);
        putBytes(bad, garbled);
        for (const bool first : {true, false}) { // What was recovered is itself safe from the next crash.
            Desk desk;
            QCOMPARE(offer(desk, {"Recover"}).size(), 1);
            QVERIFY(desk.idOf("Bass") > 0);
            const std::vector<Recorded> recovered = recordingsOf(desk.document.project());
            QCOMPARE(std::ssize(recovered), takes);
            for (const Recorded& take : recovered) {
                QVERIFY(take.audio->slice({4000, 8000}) == sine(220, 1, 8000).slice({4000, 8000}));
                QCOMPARE_LT(take.audio->peak(), 1);
            }
            const QFileInfo kept(leftFile("bad.wav"));
            QVERIFY(kept.exists() && bytesOf(kept.filePath()) == garbled);
            QCOMPARE(desk.told.contains("“bad.wav”") && desk.told.contains(kept.path()), first);
        }
    }

    void damagedEditsCostNeitherTheSongNorATake() {
        QVERIFY(crash("edit"));
        cutShort(leftFile("edits.unbraid"));
        leaveTape("take.wav");
        Desk desk;
        offer(desk, {"Recover"});
        VERIFY_MENTIONS(desk.told, "“edits.unbraid”");
        QVERIFY(desk.document.project().audio() == paintedProject().audio());
        QCOMPARE(recordingsOf(desk.document.project()).size(), 1);
        QCOMPARE(offer(desk, {}), QStringList());
    }

    void theSavedProjectStandsInForWhatIsDamaged_data() {
        QTest::addColumn<QString>("file");
        QTest::addColumn<QString>("stem");
        QTest::newRow("song") << "song.unbraid" << "Bass";
        QTest::newRow("edits") << "edits.unbraid" << "Low";
    }

    void theSavedProjectStandsInForWhatIsDamaged() {
        QFETCH(QString, file);
        QFETCH(QString, stem);
        QVERIFY(crash("save"));
        cutShort(leftFile(file));
        Desk desk;
        offer(desk, {"Recover"});
        VERIFY_MENTIONS(desk.told, "set aside");
        QVERIFY(desk.idOf(stem) > 0);
        VERIFY_MENTIONS(desk.window.windowTitle(), "saved.unbraid");
    }

    void workWithoutItsEditsIsNotSavedOverAnotherProject() {
        QVERIFY(crash("save"));
        cutShort(leftFile("edits.unbraid"));
        saveProject(paintedProject(2), home_->filePath("saved.unbraid"));
        Desk desk;
        offer(desk, {"Recover"});
        QVERIFY(desk.document.project().audio() == paintedProject().audio());
        QVERIFY(!desk.window.windowTitle().contains("saved.unbraid"));
    }

    void workWithoutItsSongIsSetAside() {
        QVERIFY(crash("edit"));
        cutShort(leftFile("song.unbraid"));
        Desk desk;
        offer(desk, {"Recover"});
        VERIFY_MENTIONS(desk.told, "set aside");
        QVERIFY(desk.document.project().empty());
        QCOMPARE(offer(desk, {}), QStringList());
        QVERIFY(bytesOf(leftFile("edits.unbraid")).contains("Bass"));
    }

    void twoRunningCopiesLeaveEachOtherAlone() {
        Desk first(paintedProject());
        first.rename("Low", "Mine");
        QVERIFY(first.settle());
        const QString edits = leftFile("edits.unbraid");
        const QByteArray before = bytesOf(edits);
        QVERIFY(before.contains("Mine"));
        putBytes(leftFolder() + ".lock", {}); // What counts is that its owner runs.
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
