#include "base/sorting.h"

#include <algorithm>

namespace trama {

void sortRows(std::span<uint32_t> rows, const std::function<bool(uint32_t, uint32_t)>& before) {
  std::stable_sort(rows.begin(), rows.end(), [&](uint32_t a, uint32_t b) { return before(a, b); });
}

}  // namespace trama
