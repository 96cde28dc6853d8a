#pragma once

#include "ui/document/document.h"

#include <QAbstractListModel>
#include <QRgb>

namespace unbraid {

/// What the current split has been told, a hint a row. All the paint of one stem counts as one.
class HintModel : public QAbstractListModel {
    Q_OBJECT

public:
    explicit HintModel(Document& document);

    /// As one undo step.
    void removeHint(int row);

    int rowCount(const QModelIndex& parent = {}) const override;
    QVariant data(const QModelIndex& index, int role) const override;

private:
    struct Row {
        QString text;
        QRgb colour = 0;
        StemId stem = 0;
        HintKind kind = HintKind::Paint;
        std::size_t position = 0; ///< In the list of its kind.

        bool operator==(const Row&) const = default;
    };

    void refresh();
    std::vector<Row> rowsOf(const Split& split) const;
    static QString guideText(const Guide& guide, const Split& split);
    static QString scoreText(const ScorePart& part, const Split& split);

    Document& document_;
    std::vector<Row> rows_;
};

} // namespace unbraid
