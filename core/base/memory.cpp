#include "core/base/memory.h"

#include <cstdint>

#if __has_include(<unistd.h>)
#include <sys/mman.h>
#include <unistd.h>
#endif
#ifdef __GLIBC__
#include <malloc.h>
#endif

namespace unbraid {

double memoryBytes() {
#ifdef _SC_PHYS_PAGES
    return static_cast<double>(sysconf(_SC_PHYS_PAGES)) * sysconf(_SC_PAGESIZE);
#else
    return 16e9;
#endif
}

void keepFreedMemory() {
#ifdef __GLIBC__
    mallopt(M_MMAP_THRESHOLD, 32 << 20);
    mallopt(M_TRIM_THRESHOLD, 128 << 20);
#endif
}

void preferHugePages([[maybe_unused]] void* room, [[maybe_unused]] std::size_t bytes) {
#ifdef MADV_HUGEPAGE
    constexpr std::size_t kHugePage = 2 << 20;
    if (bytes >= 4 * kHugePage) {
        const std::size_t skipped = kHugePage - reinterpret_cast<std::uintptr_t>(room) % kHugePage;
        madvise(static_cast<char*>(room) + skipped, (bytes - skipped) / kHugePage * kHugePage, MADV_HUGEPAGE);
    }
#endif
}

} // namespace unbraid
