// Each use of std::sort adds kilobytes to the download. Sorts that are in no inner loop share
// these.
#pragma once

#include <cstdint>
#include <functional>
#include <numeric>
#include <span>
#include <vector>

namespace trama {

/// A stable sort of row numbers.
void sortRows(std::span<uint32_t> rows, const std::function<bool(uint32_t, uint32_t)>& before);

/// A stable sort of anything.
template <class Items, class Before = std::less<>>
void sortItems(Items& items, const Before& before = {}) {
  std::vector<uint32_t> order(items.size());
  std::iota(order.begin(), order.end(), 0);
  const std::vector unsorted(items.begin(), items.end());
  sortRows(order, [&](uint32_t a, uint32_t b) { return before(unsorted[a], unsorted[b]); });
  for (size_t at = 0; at < order.size(); ++at) items[at] = unsorted[order[at]];
}

}  // namespace trama
