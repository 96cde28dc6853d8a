#pragma once

#include "core/base/spool.h"
#include "core/math/matrix.h"

#include <algorithm>

namespace unbraid {

/// A matrix with a column for each frame of a song, in spooled pieces that never change. Copies and parts share them.
template <class Value>
class Strip {
public:
    using Cells = Eigen::Matrix<Value, Eigen::Dynamic, Eigen::Dynamic>;

    Strip() = default;

    /// `values` runs column by column.
    Strip(Index rows, Spooled<Value> values) {
        if (!values.empty()) {
            const auto kept = std::make_shared<const Spooled<Value>>(std::move(values));
            rows_ = rows;
            pieces_.push_back({{0, std::ssize(*kept) / rows}, {kept, kept->data()}});
        }
    }

    explicit Strip(const Cells& cells) : Strip(cells.rows(), {cells.data(), cells.data() + cells.size()}) {}

    Index rows() const { return rows_; }
    Index cols() const { return pieces_.empty() ? 0 : pieces_.back().columns.end(); }
    Index size() const { return rows() * cols(); }

    const Value* column(Index index) const {
        const Piece& piece =
            *std::ranges::upper_bound(pieces_, index, {}, [](const Piece& each) { return each.columns.end(); });
        return piece.values.get() + (index - piece.columns.first) * rows_;
    }

    /// Those of `columns` that it has.
    Strip part(Run columns) const {
        Strip cut;
        for (const Piece& piece : pieces_) {
            if (const Run both = piece.columns.within(columns); both.count > 0) {
                cut.rows_ = rows_;
                cut.pieces_.push_back({{cut.cols(), both.count}, {piece.values, column(both.first)}});
            }
        }
        return cut;
    }

    /// With zeros below, if it has fewer `rows`.
    Strip padded(Index rows) const {
        if (rows <= rows_) {
            return *this;
        }
        Cells taller = Cells::Zero(rows, cols());
        taller.topRows(rows_) = cells();
        return Strip(taller);
    }

    /// `next` must have as many rows, unless one of the two is empty.
    void append(const Strip& next) {
        rows_ = std::max(rows_, next.rows_);
        for (const Piece& piece : next.pieces_) {
            pieces_.push_back({{cols(), piece.columns.count}, piece.values});
        }
    }

    /// All the values in order.
    std::vector<std::span<const Value>> spans() const {
        std::vector<std::span<const Value>> all;
        all.reserve(pieces_.size());
        for (const Piece& piece : pieces_) {
            all.emplace_back(piece.values.get(), piece.columns.count * rows_);
        }
        return all;
    }

    Cells cells() const {
        Cells all(rows(), cols());
        for (Value* next = all.data(); const std::span<const Value> values : spans()) {
            next = std::ranges::copy(values, next).out;
        }
        return all;
    }

private:
    struct Piece {
        Run columns;
        std::shared_ptr<const Value> values;
    };

    Index rows_ = 0;
    std::vector<Piece> pieces_;
};

} // namespace unbraid
