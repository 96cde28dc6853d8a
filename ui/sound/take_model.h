#pragma once

#include "ui/document/document.h"
#include "ui/sound/takes.h"

#include <QAbstractTableModel>

namespace unbraid {

/// The document's takes and examples, a row each. Editing a name renames the recording.
class TakeModel : public QAbstractTableModel {
    Q_OBJECT

public:
    enum Column { Name, When, ColumnCount };

    explicit TakeModel(Document& document);

    const Recorded& at(int row) const { return rows_[row]; }

    int rowCount(const QModelIndex& parent = {}) const override;
    int columnCount(const QModelIndex& parent = {}) const override;
    QVariant data(const QModelIndex& index, int role) const override;
    Qt::ItemFlags flags(const QModelIndex& index) const override;
    bool setData(const QModelIndex& index, const QVariant& value, int role) override;

private:
    void reload();

    Document& document_;
    std::vector<Recorded> rows_;
};

} // namespace unbraid
