#pragma once

#include "ui/document/document.h"

#include <QAbstractListModel>

namespace unbraid {

/// The tree of stems as a list, each under the one it was split from. The song is listed only until it is split.
/// Components can be dropped on a stem of their split.
class StemModel : public QAbstractListModel {
    Q_OBJECT

public:
    explicit StemModel(Document& document);

    StemId stemAt(int row) const { return stems_[row]; }
    QModelIndex indexOf(StemId stem) const;

    int rowCount(const QModelIndex& parent = {}) const override;
    QVariant data(const QModelIndex& index, int role) const override;
    Qt::ItemFlags flags(const QModelIndex& index) const override;
    QStringList mimeTypes() const override;
    bool dropMimeData(const QMimeData* data, Qt::DropAction action, int row, int column,
                      const QModelIndex& parent) override;

private:
    void refresh();

    Document& document_;
    std::vector<StemId> stems_;
};

} // namespace unbraid
