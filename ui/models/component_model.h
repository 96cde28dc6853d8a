#pragma once

#include "ui/document/document.h"

#include <QAbstractTableModel>
#include <QRgb>

namespace unbraid {

/// The components of the shown fit, in the order that the list and the plots share. Regrouping does not reorder
/// them, so that rows stay under the hand that paints them; a new fit or `sort` does.
class ComponentModel : public QAbstractTableModel {
    Q_OBJECT

public:
    enum Column { StemColumn, PitchColumn, EnergyColumn, PanColumn, ColumnCount };
    static constexpr auto kMimeType = "application/x-unbraid-components";

    /// A stretch in which a component belongs to one stem.
    struct Share {
        TimeRange when;
        StemId stem = 0;
        QRgb colour = 0;

        bool operator==(const Share&) const = default;
    };

    struct Row {
        ComponentId id = 0;
        Index position = 0;        ///< In the fit's components and summary.
        std::vector<Share> shares; ///< From the start of the song to its end.
        Share longest;

        bool operator==(const Row&) const = default;
    };

    explicit ComponentModel(Document& document);

    /// The fit that the rows are of. Null if there is none.
    const FitPtr& fit() const { return fit_; }
    const std::vector<Row>& rows() const { return rows_; }
    /// A line that says what a component is.
    QString describe(int row) const;
    int sortColumn() const { return sortColumn_; }

    static std::vector<ComponentId> componentsIn(const QMimeData& data);

    int rowCount(const QModelIndex& parent = {}) const override;
    int columnCount(const QModelIndex& parent = {}) const override;
    QVariant data(const QModelIndex& index, int role = Qt::DisplayRole) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    Qt::ItemFlags flags(const QModelIndex& index) const override;
    void sort(int column, Qt::SortOrder order = Qt::AscendingOrder) override;
    QStringList mimeTypes() const override;
    QMimeData* mimeData(const QModelIndexList& indexes) const override;

signals:
    /// After any change to the fit, the rows or their order.
    void changed();

private:
    void refresh(bool reorder);
    Row rowOf(const Fit& fit, Index position) const;
    void order(std::vector<Row>& rows, const Summary& summary) const;
    QString stemText(const Row& row) const;

    Document& document_;
    FitPtr fit_;
    std::vector<Row> rows_;
    int sortColumn_ = StemColumn;
    Qt::SortOrder sortOrder_ = Qt::AscendingOrder;
};

} // namespace unbraid
