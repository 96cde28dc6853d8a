#include "ui/commands/start_commands.h"

#include "core/hints/starts.h"
#include "core/media/decode.h"
#include "core/project/render.h"
#include "core/project/separator.h"
#include "core/project/stem_files.h"
#include "ui/actions/command.h"
#include "ui/commands/side_files.h"

#include <QFileInfo>

namespace unbraid {

StartCommands::StartCommands(Document& document, QWidget* window) : QObject(window), document_(document) {
    loadFiles = newAction(this,
                          {"load-starts",
                           tr("Start from s&tems…"),
                           tr("Correct or split the stems that another separator made"),
                           {},
                           "layers"},
                          [=, this] { load(askForFiles(window, tr("Choose this song’s stems"), {}, true)); });
    loadFolder = newAction(this,
                           {"load-start-folder", tr("Start from a f&older of stems…"),
                            tr("Use a folder that Demucs, Ultimate Vocal Remover or Spleeter wrote")},
                           [=, this] { load(askForFolder(window, tr("Choose the folder of this song’s stems"))); });
    const auto offer = [this](const char* id, const QString& program, const QString& title) {
        separators << newAction(this,
                                {id, tr("Separate with %1").arg(title),
                                 tr("Run this larger and slower separator, and go on from its stems")},
                                [=, this] { run(program, title); });
    };
    offer("run-demucs", separatorPrograms()[0], "Demucs");
    offer("run-audio-separator", separatorPrograms()[1], "audio-separator");

    const auto enable = [this] {
        for (QAction* action : findChildren<QAction*>()) {
            action->setEnabled(!document_.project().empty());
        }
    };
    connect(&document, &Document::projectChanged, this, enable);
    enable();
}

void StartCommands::load(const QStringList& paths) {
    const auto work = [this, paths, song = document_.project().song(),
                       source = document_.currentSource()](const Task& task) -> Job::Finish {
        const QStringList files = stemFilesAmong(paths, song.name);
        std::vector<NamedStart> starts;
        QStringList news;
        for (const QString& path : files) {
            const QString name = QFileInfo(path).fileName();
            const Task part = task.part(1.0 * starts.size() / files.size(), (starts.size() + 1.0) / files.size());
            const Decoded file = decodeFile(path, part);
            Conformed start = conformStart(file.audio, name, *song.audio, part);
            starts.push_back({stemNameOfFile(path), name, share(std::move(start.audio))});
            news << file.warnings << start.news;
        }
        news.removeAll(QString());
        return std::bind_front(&StartCommands::add, this, source, starts, news);
    };
    if (!paths.isEmpty()) {
        document_.jobs().start({.title = tr("Opening…"), .work = work});
    }
}

void StartCommands::run(const QString& program, const QString& title) {
    const auto work = [=, this, project = document_.project(),
                       source = document_.currentSource()](const Task& task) -> Job::Finish {
        std::vector<NamedStart> starts;
        for (const auto& [name, audio] :
             runSeparator({program}, renderStem(project, source, project.audio().range()), task)) {
            starts.push_back({name, title, audio});
        }
        return std::bind_front(&StartCommands::add, this, source, starts, QStringList());
    };
    document_.jobs().start({.title = tr("%1 is separating…").arg(title), .work = work});
}

void StartCommands::add(StemId source, const std::vector<NamedStart>& starts, const QStringList& news) {
    // The stem that they divide may have been removed meanwhile.
    document_.edit(tr("Start from stems"),
                   [&](Project& project) { addStarts(project, project.stem(source) ? source : kSongStem, starts); });
    if (!news.isEmpty()) {
        document_.tell(news.join(u' '), Severity::Warning);
    }
}

} // namespace unbraid
