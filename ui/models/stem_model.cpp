#include "ui/models/stem_model.h"

#include "ui/document/edits.h"
#include "ui/models/component_model.h"

namespace unbraid {
namespace {

void listStemsUnder(const Project& project, StemId source, std::vector<StemId>& stems) {
    if (const Split* split = project.splitOf(source)) {
        for (const StemId id : split->recipe.stems) {
            stems.push_back(id);
            listStemsUnder(project, id, stems);
        }
    }
}

} // namespace

StemModel::StemModel(Document& document) : document_(document) {
    connect(&document, &Document::projectChanged, this, &StemModel::refresh);
    refresh();
}

QModelIndex StemModel::indexOf(StemId stem) const {
    return index(std::ranges::find(stems_, stem) - stems_.begin());
}

int StemModel::rowCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : std::ssize(stems_);
}

QVariant StemModel::data(const QModelIndex& index, int role) const {
    const Stem* stem = index.isValid() ? document_.project().stem(stemAt(index.row())) : nullptr;
    if (stem && (role == Qt::DisplayRole || role == Qt::AccessibleTextRole)) {
        return stem->name;
    }
    return {};
}

Qt::ItemFlags StemModel::flags(const QModelIndex& index) const {
    const Split* split = index.isValid() ? document_.project().parentOf(stemAt(index.row())) : nullptr;
    return QAbstractListModel::flags(index).setFlag(Qt::ItemIsDropEnabled, split && split == document_.currentSplit());
}

QStringList StemModel::mimeTypes() const {
    return {ComponentModel::kMimeType};
}

bool StemModel::dropMimeData(const QMimeData* data, Qt::DropAction, int row, int, const QModelIndex& parent) {
    const std::vector<ComponentId> components = ComponentModel::componentsIn(*data);
    if (row >= 0 || components.empty() || !flags(parent).testFlag(Qt::ItemIsDropEnabled)) {
        return false;
    }
    assignComponents(document_, components, stemAt(parent.row()));
    return true;
}

void StemModel::refresh() {
    std::vector<StemId> stems;
    listStemsUnder(document_.project(), kSongStem, stems);
    if (stems.empty() && !document_.project().empty()) {
        stems = {kSongStem};
    }
    if (stems != stems_) {
        beginResetModel();
        stems_ = std::move(stems);
        endResetModel();
    } else if (!stems_.empty()) {
        emit dataChanged(index(0), index(rowCount() - 1));
    }
}

} // namespace unbraid
