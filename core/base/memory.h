#pragma once

#include <cstddef>

namespace unbraid {

/// The machine's physical memory.
double memoryBytes();

/// Asks the allocator to reuse freed blocks of a few megabytes, where it would hand them back to the system and fault
/// them in again. That saves a third of a guided separation's time. It affects the whole process, so it is for `main`.
void keepFreedMemory();

/// Asks for huge pages under room that has not been written yet, if it is large. On a long song,
/// faulting in small ones takes a quarter of the time.
void preferHugePages(void* room, std::size_t bytes);

} // namespace unbraid
