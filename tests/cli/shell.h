#pragma once

#include "core/media/decode.h"
#include "tests/support/disk.h"

#include <QProcess>
#include <QTemporaryDir>

namespace unbraid::test {

/// A test class that runs the real program in a folder of its own, as a script would.
class InAShell : public QObject {
protected:
    static constexpr auto kProgram = UNBRAID_BIN_DIR "/unbraid-cli";

    void start(const QString& arguments) { start(cli_, arguments); }

    void start(QProcess& process, const QString& arguments) const {
        process.setWorkingDirectory(folder_->path());
        process.start(kProgram, QProcess::splitCommand(arguments));
    }

    int finish() {
        cli_.waitForFinished(-1);
        said_ = cli_.readAllStandardError();
        return cli_.exitStatus() == QProcess::NormalExit ? cli_.exitCode() : -1;
    }

    int run(const QString& arguments) {
        start(arguments);
        return finish();
    }

    /// Runs a shell script, which calls the program `cli` and stops at the first failure.
    int runScript(const QString& script) {
        cli_.setWorkingDirectory(folder_->path());
        cli_.start("sh", {"-ec", R"(cli() { "$0" "$@"; }; )" + script, kProgram});
        return finish();
    }

    QString path(const QString& name) const { return folder_->filePath(name); }
    Audio read(const QString& name) const { return decodeFile(path(name)).audio; }

    std::optional<QTemporaryDir> folder_;
    QProcess cli_;
    QString said_;
};

} // namespace unbraid::test
