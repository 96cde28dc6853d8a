#include "ui/models/component_model.h"

#include "ui/style/theme.h"
#include "ui/style/wording.h"

#include <QLocale>
#include <QMimeData>

namespace unbraid {

ComponentModel::ComponentModel(Document& document) : document_(document) {
    connect(&document, &Document::shownFitChanged, this, [this] { refresh(true); });
    connect(&document, &Document::projectChanged, this, [this] { refresh(false); });
    refresh(true);
}

QString ComponentModel::describe(int row) const {
    QStringList parts;
    for (int column = 0; column < ColumnCount; ++column) {
        parts << data(index(row, column)).toString();
    }
    parts.removeAll(QString());
    return parts.join(" · ");
}

std::vector<ComponentId> ComponentModel::componentsIn(const QMimeData& data) {
    std::vector<ComponentId> components;
    for (const QString& number : QString::fromLatin1(data.data(kMimeType)).split(' ', Qt::SkipEmptyParts)) {
        components.push_back(number.toInt());
    }
    return components;
}

int ComponentModel::rowCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : std::ssize(rows_);
}

int ComponentModel::columnCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : ColumnCount;
}

QVariant ComponentModel::data(const QModelIndex& index, int role) const {
    if (!index.isValid()) {
        return {};
    }
    const Row& row = rows_[index.row()];
    if (role == Qt::DecorationRole && index.column() == StemColumn) {
        return swatch(row.longest.colour);
    }
    if (role != Qt::DisplayRole) {
        return {};
    }
    const Summary& summary = fit_->summary;
    switch (index.column()) {
    case StemColumn:
        return stemText(row);
    case PitchColumn:
        return noteText(summary.pitches(row.position));
    case EnergyColumn:
        return percentText(summary.energies(row.position), 1);
    default:
        return summary.pans.size() > 0 ? panText(summary.pans(row.position)) : QString();
    }
}

QVariant ComponentModel::headerData(int section, Qt::Orientation orientation, int role) const {
    if (orientation == Qt::Horizontal && role == Qt::DisplayRole) {
        return QStringList{tr("Stem"), tr("Pitch"), tr("Energy"), tr("Place")}.value(section);
    }
    return QAbstractTableModel::headerData(section, orientation, role);
}

Qt::ItemFlags ComponentModel::flags(const QModelIndex& index) const {
    return QAbstractTableModel::flags(index).setFlag(Qt::ItemIsDragEnabled, index.isValid());
}

void ComponentModel::sort(int column, Qt::SortOrder order) {
    sortColumn_ = column;
    sortOrder_ = order;
    refresh(true);
}

QStringList ComponentModel::mimeTypes() const {
    return {kMimeType};
}

QMimeData* ComponentModel::mimeData(const QModelIndexList& indexes) const {
    QByteArrayList numbers;
    for (const QModelIndex& index : indexes) {
        if (index.column() == StemColumn) {
            numbers << QByteArray::number(rows_[index.row()].id);
        }
    }
    auto* data = new QMimeData;
    data->setData(kMimeType, numbers.join(' '));
    return data;
}

void ComponentModel::refresh(bool reorder) {
    const FitPtr fit = document_.shownFit();
    reorder = reorder || fit != fit_;
    std::vector<Row> rows(fit ? fit->factors.components.size() : 0);
    for (Index i = 0; i < std::ssize(rows); ++i) {
        rows[i] = rowOf(*fit, reorder ? i : rows_[i].position);
    }
    if (reorder && fit) {
        order(rows, fit->summary);
    }
    const bool different = reorder || rows != rows_;
    const bool inPlace = std::ranges::equal(rows, rows_, {}, &Row::id, &Row::id);
    if (!inPlace) {
        beginResetModel();
    }
    fit_ = fit;
    rows_ = std::move(rows);
    if (!inPlace) {
        endResetModel();
    } else if (!rows_.empty()) {
        emit dataChanged(index(0, 0), index(rowCount() - 1, ColumnCount - 1));
    }
    if (different) {
        emit changed();
    }
}

ComponentModel::Row ComponentModel::rowOf(const Fit& fit, Index position) const {
    const Project& project = document_.project();
    const Split& split = *document_.currentSplit();
    const Component& component = fit.factors.components[position];
    Row row{component.id, position};
    for (const Assignment& stretch : split.grouping.stretches(component)) {
        // An outdated fit may name a stem that is gone, whose sound the rest has.
        const StemId stem = project.parentOf(stretch.stem) == &split ? stretch.stem : split.recipe.rest();
        row.shares.push_back({stretch.when, stem, project.stem(stem)->colour});
    }
    row.longest = std::ranges::max(row.shares, {}, [&](const Share& share) {
        return std::min(share.when.end, project.audio().seconds()) - share.when.begin;
    });
    return row;
}

void ComponentModel::order(std::vector<Row>& rows, const Summary& summary) const {
    const std::vector<StemId>& stems = document_.currentSplit()->recipe.stems;
    const auto key = [&](const Row& row) -> float {
        switch (sortColumn_) {
        case StemColumn:
            return std::ranges::find(stems, row.longest.stem) - stems.begin();
        case EnergyColumn:
            return -summary.energies(row.position);
        case PanColumn:
            return summary.pans.size() > 0 ? summary.pans(row.position) : 0;
        default:
            return 0;
        }
    };
    std::ranges::stable_sort(rows, {},
                             [&](const Row& row) { return std::pair(key(row), -summary.pitches(row.position)); });
    if (sortOrder_ == Qt::DescendingOrder) {
        std::ranges::reverse(rows);
    }
}

QString ComponentModel::stemText(const Row& row) const {
    QStringList names;
    for (const Share& share : row.shares) {
        if (const Stem* stem = document_.project().stem(share.stem)) {
            names << stem->name;
        }
    }
    names.removeDuplicates();
    return QLocale().createSeparatedList(names);
}

} // namespace unbraid
