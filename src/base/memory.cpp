#include "base/memory.h"

#include <algorithm>

#ifdef __wasm__
#include <malloc.h>
#endif

namespace trama {
namespace {

size_t memoryLimit = size_t{2048} << 20;

}  // namespace

void setMemoryLimit(size_t bytes) {
  memoryLimit = bytes;
}

size_t usedMemoryBytes() {
#ifdef __wasm__
  return static_cast<size_t>(mallinfo().uordblks);
#else
  return 0;
#endif
}

size_t freeMemoryBytes() {
  // The rest is a margin for the gaps between blocks.
  constexpr double kUsableShare = 1900.0 / 2048;
  const auto usable = size_t(kUsableShare * double(memoryLimit));
  return usable - std::min(usedMemoryBytes(), usable);
}

}  // namespace trama
