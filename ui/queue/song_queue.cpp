#include "ui/queue/song_queue.h"

#include "core/base/error.h"
#include "core/base/paths.h"
#include "core/media/decode.h"
#include "core/project/export.h"
#include "core/project/fitting.h"
#include "ui/document/edits.h"
#include "ui/style/theme.h"
#include "ui/style/wording.h"

#include <QDir>
#include <QIcon>

namespace unbraid {
namespace {

/// Songs are listed before their folder is chosen.
constexpr QLatin1StringView kQueueFolder("/:queue");

/// Returns what came of it, as sentences.
QString separateQueued(const BatchSong& song, const SongQueue::Order& order, const Task& task) {
    if (!song.error.isEmpty()) {
        throw Error(song.error);
    }
    Decoded decoded = decodeFile(song.path, task.part(0, 0.1));
    Project project({song.baseName, share(std::move(decoded.audio)), decoded.tags});
    for (const Part part :
         order.karaoke ? std::vector{Part::Vocals} : std::vector{Part::Vocals, Part::Drums, Part::Bass}) {
        addFind(project, kSongStem, part);
    }
    ExportRequest request{.folder = order.folder + song.folder.mid(kQueueFolder.size()),
                          .baseName = song.baseName,
                          .parts = separateParts(project, project.leaves()),
                          .format = order.format,
                          .existing = Existing::Keep};
    if (order.karaoke) {
        request.parts = {combinedPart(SongQueue::tr("karaoke"), std::array{project.leaves().back()})};
    }
    checkExport(project.audio(), request);
    if (std::ranges::all_of(exportPaths(request), pathExists)) {
        return SongQueue::tr("Its files were there already.");
    }
    bringUpToDate(project, task.part(0.1, 0.7));
    const Exported exported = exportStems(project, request, task.part(0.7, 1));
    const auto written = static_cast<int>(exported.paths.size() - exported.kept.size());
    return (QStringList(SongQueue::tr("Wrote %n file(s).", "", written)) + decoded.warnings + exported.warnings)
        .join(u' ');
}

} // namespace

SongQueue::SongQueue() {
    connect(&jobs_, &Jobs::failed, this, [this](const QString& message) {
        if (const std::optional<int> row = current_) {
            setResult(*row, message, false, true);
            separateFrom(*row + 1);
        }
    });
    connect(&jobs_, &Jobs::changed, this, [this] {
        if (current_) {
            setResult(*current_, tr("Separating… %1").arg(percentText(jobs_.progress().fraction)), false, false);
        }
        emit changed();
    });
}

void SongQueue::add(const QStringList& paths) {
    inputs_ << paths;
    inputs_.removeDuplicates();
    relist_ = true;
    if (!running()) {
        list();
    }
}

void SongQueue::clear() {
    inputs_.clear();
    cancel();
    list();
}

void SongQueue::start(const Order& order) {
    // What was done to another order is still to do for this one.
    const bool same =
        order.karaoke == order_.karaoke && order.folder == order_.folder && order.format.name == order_.format.name;
    for (int row = 0; row < rowCount(); ++row) {
        if (!same || !entries_[row].done) {
            setResult(row, {}, false, false);
        }
    }
    order_ = order;
    separateFrom(0);
}

void SongQueue::cancel() {
    if (const std::optional<int> row = std::exchange(current_, {})) {
        jobs_.cancelInessential();
        setResult(*row, tr("Cancelled."), false, false);
        separateFrom(rowCount());
    }
}

int SongQueue::countDone() const {
    return static_cast<int>(std::ranges::count_if(entries_, &Entry::done));
}

int SongQueue::countFailed() const {
    return static_cast<int>(std::ranges::count_if(entries_, &Entry::failed));
}

double SongQueue::progress() const {
    return current_ ? (*current_ + jobs_.progress().fraction) / rowCount() : 0;
}

int SongQueue::rowCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : static_cast<int>(entries_.size());
}

int SongQueue::columnCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : 2;
}

QVariant SongQueue::data(const QModelIndex& index, int role) const {
    const Entry& entry = entries_[index.row()];
    const bool ofSong = index.column() == SongColumn;
    const QString result = entry.result.isEmpty() ? tr("Waiting") : entry.result;
    if (role == Qt::DisplayRole) {
        return ofSong ? QFileInfo(entry.song.path).fileName() : result;
    }
    if (role == Qt::ToolTipRole) {
        return "<p>" + (ofSong ? QDir::toNativeSeparators(entry.song.path) : result).toHtmlEscaped();
    }
    return role == Qt::DecorationRole && !ofSong && entry.failed ? themedIcon("warning") : QVariant();
}

QVariant SongQueue::headerData(int section, Qt::Orientation orientation, int role) const {
    return role == Qt::DisplayRole && orientation == Qt::Horizontal
               ? QVariant(section == SongColumn ? tr("Song") : tr("Result"))
               : QVariant();
}

/// All inputs are looked through again, so that namesakes among them are told apart.
void SongQueue::list() {
    relist_ = false;
    jobs_.cancelInessential();
    jobs_.start({.work = [this, inputs = inputs_](const Task& task) -> Job::Finish {
        return [this, songs = findSongs(inputs, kQueueFolder, {}, task).songs] {
            std::vector<Entry> entries;
            for (const BatchSong& song : songs) {
                const auto known =
                    std::ranges::find(entries_, song.path, [](const Entry& entry) { return entry.song.path; });
                entries.push_back(known == entries_.end() ? Entry() : *known);
                entries.back().song = song;
            }
            beginResetModel();
            entries_ = std::move(entries);
            endResetModel();
        };
    }});
}

void SongQueue::separateFrom(int row) {
    while (row < rowCount() && entries_[row].done) {
        ++row;
    }
    current_ = row < rowCount() ? std::optional(row) : std::nullopt;
    if (current_) {
        const auto work = [this, row, song = entries_[row].song, order = order_](const Task& task) -> Job::Finish {
            return [this, row, result = separateQueued(song, order, task)] {
                setResult(row, result, true, false);
                separateFrom(row + 1);
            };
        };
        jobs_.start({.title = entries_[row].song.path, .work = work});
    } else if (relist_) {
        list();
    }
    emit changed();
}

void SongQueue::setResult(int row, const QString& result, bool done, bool failed) {
    entries_[row] = {entries_[row].song, result, done, failed};
    emit dataChanged(index(row, ResultColumn), index(row, ResultColumn));
}

} // namespace unbraid
