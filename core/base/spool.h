// Room for bulk data, such as a song's samples, that keeps the process's memory bounded however long the song is.
#pragma once

#include <cstddef>
#include <memory>
#include <vector>

namespace unbraid {

/// Memory while all such rooms together take under 112 MB. Beyond that, on Linux, a mapped file that has no name, so
/// that it goes even after a crash. It lies in $TMPDIR, or else in /var/tmp. Throws Error if the disk is full.
void* takeRoom(std::size_t bytes);
void freeRoom(void* room, std::size_t bytes) noexcept;

/// Sets how much of the rooms may be memory, and returns what it was.
std::size_t setRoomInMemory(std::size_t bytes);

/// Arrays of under `Least` bytes are not worth a file.
template <class Item, std::size_t Least>
struct SpoolAllocator {
    using value_type = Item;
    template <class Other>
    struct rebind { // NOLINT(readability-identifier-naming): the standard's name.
        using other = SpoolAllocator<Other, Least>;
    };

    static Item* allocate(std::size_t count) {
        return count * sizeof(Item) < Least ? std::allocator<Item>().allocate(count)
                                            : static_cast<Item*>(takeRoom(count * sizeof(Item)));
    }

    static void deallocate(Item* items, std::size_t count) noexcept {
        count * sizeof(Item) < Least ? std::allocator<Item>().deallocate(items, count)
                                     : freeRoom(items, count * sizeof(Item));
    }

    bool operator==(const SpoolAllocator&) const = default;
};

template <class Item, std::size_t Least = 64 << 10>
using Spooled = std::vector<Item, SpoolAllocator<Item, Least>>;

} // namespace unbraid
