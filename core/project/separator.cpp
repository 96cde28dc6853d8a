#include "core/project/separator.h"

#include "core/base/text.h"
#include "core/hints/starts.h"
#include "core/media/decode.h"
#include "core/media/writer.h"
#include "core/project/stem_files.h"

#include <QDir>
#include <QDirIterator>
#include <QProcess>
#include <QRegularExpression>
#include <QScopeGuard>
#include <QStandardPaths>
#include <QTemporaryDir>

#ifdef Q_OS_UNIX
#include <csignal>
#include <unistd.h>
#endif

namespace unbraid {
namespace {

constexpr auto kDemucs = "demucs";

/// A window that was started from the desktop may not have pipx's folder on its PATH.
QString pathOfProgram(const QString& program) {
    const QString path = QStandardPaths::findExecutable(program);
    return path.isEmpty() ? QStandardPaths::findExecutable(program, {QDir::home().filePath(".local/bin")}) : path;
}

QStringList argumentsFor(const Separator& separator, const QString& input, const QString& output) {
    if (separator.program == kDemucs) {
        // Left alone, it writes 16 bits and turns each stem down by itself.
        return {"-n",        separator.model.isEmpty() ? "htdemucs" : separator.model,
                "-o",        output,
                "--float32", "--clip-mode",
                "none",      input};
    }
    return QStringList{input, "--output_dir", output, "--output_format", "WAV"} +
           (separator.model.isEmpty() ? QStringList() : QStringList{"-m", separator.model});
}

/// The last lines that are no progress bar.
QString lastWords(const QByteArray& output) {
    constexpr qsizetype kLines = 3;
    constexpr qsizetype kLongest = 600;
    static const QRegularExpression breaks(R"(\s*[\r\n]\s*)");
    static const QRegularExpression noise(R"(\x1b\[[0-9;?]*[A-Za-z]|[\x00-\x08\x0b\x0c\x0e-\x1f])");
    QStringList lines = QString::fromUtf8(output).remove(noise).split(breaks, Qt::SkipEmptyParts);
    lines.removeIf([](const QString& line) { return line.contains("%|"); });
    return lines.last(std::min(lines.size(), kLines)).join(u'\n').right(kLongest);
}

struct Outcome {
    bool success = false;
    QString lastWords;
};

Outcome runToEnd(const QString& program, const QStringList& arguments, const Task& task) {
    constexpr int kPollMilliseconds = 100;
    constexpr qsizetype kKeptBytes = 1 << 16;
    static const QRegularExpression lastPercentage(R"(.*\b(\d{1,3})%\|)",
                                                   QRegularExpression::DotMatchesEverythingOption);
    QProcess process;
    process.setProcessChannelMode(QProcess::MergedChannels);
    process.setStandardInputFile(QProcess::nullDevice());
#ifdef Q_OS_UNIX
    process.setChildProcessModifier([] { setpgid(0, 0); }); // So that its own children end with it.
#endif
    process.start(program, arguments);
    if (!process.waitForStarted(-1)) {
        return {false, process.errorString()};
    }
    const auto ending = qScopeGuard([&] {
        if (process.state() != QProcess::NotRunning) {
#ifdef Q_OS_UNIX
            kill(-static_cast<pid_t>(process.processId()), SIGKILL);
#endif
            process.kill();
            process.waitForFinished();
        }
    });
    QByteArray output;
    for (double done = 0; process.state() != QProcess::NotRunning;) {
        process.waitForFinished(kPollMilliseconds);
        const QByteArray news = process.readAll().right(kKeptBytes);
        output = (output + news).right(kKeptBytes);
        if (const QRegularExpressionMatch bar = lastPercentage.match(QString::fromUtf8(news)); bar.hasMatch()) {
            done = std::min(bar.captured(1).toInt() / 100.0, 1.0);
        }
        task.report(done);
    }
    return {process.exitStatus() == QProcess::NormalExit && process.exitCode() == 0, lastWords(output)};
}

} // namespace

QStringList separatorPrograms() {
    return {kDemucs, "audio-separator"};
}

Separator parseSeparator(const QString& text) {
    Separator separator{text.section(u':', 0, 0).trimmed().toLower(), text.section(u':', 1).trimmed()};
    if (!separatorPrograms().contains(separator.program) || separator.model.startsWith(u'-')) {
        throw Error(
            Core::tr("The separator must be demucs or audio-separator, with or without “:MODEL”, not “%1”.").arg(text));
    }
    return separator;
}

QString whyMissing(const QString& program) {
    if (!pathOfProgram(program).isEmpty()) {
        return {};
    }
    return Core::tr("The program “%1” is not installed. This command installs it: %2")
        .arg(program, program == kDemucs ? "pipx install demucs" : "pipx install \"audio-separator[cpu]\"");
}

std::vector<SeparatedStem> runSeparator(const Separator& separator, const Audio& song, const Task& task) {
    if (const QString why = whyMissing(separator.program); !why.isEmpty()) {
        throw Error(why);
    }
    const QTemporaryDir folder(QDir::temp().absoluteFilePath("unbraid-separator-XXXXXX"));
    if (!folder.isValid()) {
        throw WriteFailure(QDir::tempPath(), folder.errorString());
    }
    const QString input = folder.filePath("song.wav");
    const QString output = folder.filePath("stems");
    writeAudioFile(input, song.channels() > 2 ? song.mono() : song);
    const Outcome outcome =
        runToEnd(pathOfProgram(separator.program), argumentsFor(separator, input, output), task.part(0, 0.95));
    // Both may report a failure in words alone.
    const bool wrote = QDirIterator(output, {"*.wav"}, QDir::Files, QDirIterator::Subdirectories).hasNext();
    if (!outcome.success || !wrote) {
        const QString failure =
            (outcome.success ? Core::tr("“%1” made no stems.") : Core::tr("“%1” failed.")).arg(separator.program);
        throw Error(outcome.lastWords.isEmpty() ? failure
                                                : failure + u' ' + Core::tr("It said: %1").arg(outcome.lastWords));
    }
    std::vector<SeparatedStem> stems;
    for (const QString& path : stemFilesIn(output, "song")) {
        Audio stem = shapedLike(decodeFile(path, task.part(0.95, 0.95)).audio, song);
        if (separator.program != kDemucs) { // It turns each stem down that peaks over 0.9.
            restoreLevel(stem, song);
        }
        stems.push_back({stemNameOfFile(path).toLower(), share(std::move(stem))});
    }
    return stems;
}

} // namespace unbraid
