#pragma once

namespace unbraid {

/// The machine's physical memory.
double memoryBytes();

/// Asks the allocator to reuse freed blocks of a few megabytes, where it would hand them back to the system and fault
/// them in again. That saves a third of a guided separation's time. It affects the whole process, so it is for `main`.
void keepFreedMemory();

} // namespace unbraid
