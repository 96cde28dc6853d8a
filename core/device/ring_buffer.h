#pragma once

#include <algorithm>
#include <atomic>
#include <cstdint>
#include <span>
#include <vector>

namespace unbraid {

/// A queue from one writing thread to one reading thread. Neither ever waits, locks or allocates.
template <class Item>
class RingBuffer {
public:
    using Count = std::int64_t;

    explicit RingBuffer(Count capacity) : items_(capacity) {}

    /// How many items have gone in and come out since the start.
    Count written() const { return written_.load(std::memory_order_acquire); }
    Count taken() const { return taken_.load(std::memory_order_acquire); }

    Count size() const { return written() - taken(); }
    Count room() const { return std::ssize(items_) - size(); }

    /// For the writer. Adds all of `items` or, if they do not fit, none.
    bool write(std::span<const Item> items) {
        if (std::ssize(items) > room()) {
            return false;
        }
        for (Count at = written() % std::ssize(items_); const Item& item : items) {
            items_[at] = item;
            at = at + 1 < std::ssize(items_) ? at + 1 : 0;
        }
        written_.fetch_add(std::ssize(items), std::memory_order_release);
        return true;
    }

    /// For the reader. Fills `out` as far as it can, and returns how far that is.
    Count read(std::span<Item> out) {
        const Count count = std::min<Count>(std::ssize(out), size());
        const Count at = taken() % std::ssize(items_);
        const Count beforeWrap = std::min<Count>(count, std::ssize(items_) - at);
        std::copy_n(items_.begin() + at, beforeWrap, out.begin());
        std::copy_n(items_.begin(), count - beforeWrap, out.begin() + beforeWrap);
        taken_.fetch_add(count, std::memory_order_release);
        return count;
    }

    /// For the reader. Drops up to `count` items.
    void skip(Count count) { taken_.fetch_add(std::clamp<Count>(count, 0, size()), std::memory_order_release); }

    /// For a reader that may allocate.
    std::vector<Item> readAll() {
        std::vector<Item> all(size());
        read(all);
        return all;
    }

private:
    std::vector<Item> items_;
    std::atomic<Count> written_ = 0;
    std::atomic<Count> taken_ = 0;
};

} // namespace unbraid
