#include "ui/sound/take_model.h"

#include "ui/sound/clock_text.h"

#include <QColor>

namespace unbraid {
namespace {

QString stretchText(const Project& project, const Recorded& recorded) {
    const double start = startInSong(project, recorded);
    const double seconds = recorded.audio->seconds();
    return recorded.start ? TakeModel::tr("%1–%2").arg(clockText(start), clockText(start + seconds))
                          : TakeModel::tr("%1 long").arg(clockText(seconds));
}

} // namespace

TakeModel::TakeModel(Document& document) : document_(document), rows_(recordingsOf(document.project())) {
    connect(&document, &Document::projectChanged, this, &TakeModel::reload);
}

int TakeModel::rowCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : static_cast<int>(rows_.size());
}

int TakeModel::columnCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : ColumnCount;
}

QVariant TakeModel::data(const QModelIndex& index, int role) const {
    const Recorded& recorded = at(index.row());
    if (role == Qt::DisplayRole || role == Qt::EditRole) {
        return index.column() == Name ? recorded.name : stretchText(document_.project(), recorded);
    }
    const Stem* stem = document_.project().stem(recorded.stem);
    return role == Qt::DecorationRole && index.column() == Name && stem ? QColor(stem->colour) : QVariant();
}

Qt::ItemFlags TakeModel::flags(const QModelIndex& index) const {
    return QAbstractTableModel::flags(index).setFlag(Qt::ItemIsEditable, index.column() == Name);
}

bool TakeModel::setData(const QModelIndex& index, const QVariant& value, int role) {
    const Recorded old = at(index.row());
    Recorded renamed = old;
    renamed.name = value.toString().simplified();
    return role == Qt::EditRole && !renamed.name.isEmpty() &&
           document_.edit(tr("Rename a recording"), [&](Project& project) { replaceRecording(project, old, renamed); });
}

void TakeModel::reload() {
    std::vector<Recorded> rows = recordingsOf(document_.project());
    if (!std::ranges::equal(rows, rows_, {}, &Recorded::audio, &Recorded::audio)) {
        beginResetModel();
        rows_ = std::move(rows);
        endResetModel();
    } else if (!rows.empty()) { // The same recordings, so a view keeps its place in them.
        rows_ = std::move(rows);
        emit dataChanged(index(0, Name), index(rowCount() - 1, When));
    }
}

} // namespace unbraid
