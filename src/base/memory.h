#pragma once

#include <cstddef>

namespace trama {

/// How much more can be allocated. A failed allocation ends the program, so work whose size
/// depends on a person's input asks first.
size_t freeMemoryBytes();

/// What the memory may grow to, where a browser gives less than 2 GB. Call it before any thread
/// starts.
void setMemoryLimit(size_t bytes);

/// How much is allocated now. Zero where the allocator does not tell.
size_t usedMemoryBytes();

}  // namespace trama
