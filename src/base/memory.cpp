#include "base/memory.h"

#include <algorithm>

#ifdef __wasm__
#include <malloc.h>
#endif

namespace trama {

size_t usedMemoryBytes() {
#ifdef __wasm__
  return static_cast<size_t>(mallinfo().uordblks);
#else
  return 0;
#endif
}

size_t freeMemoryBytes() {
  // The 2 GB that the WebAssembly build may grow to, less a margin for gaps between blocks.
  constexpr size_t kUsableBytes = size_t{1900} << 20;
  return kUsableBytes - std::min(usedMemoryBytes(), kUsableBytes);
}

}  // namespace trama
