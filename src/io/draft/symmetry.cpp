#include "io/draft/symmetry.h"

#include <algorithm>
#include <cmath>
#include <cstring>

#include "base/random.h"
#include "graph/editing.h"

namespace trama {
namespace {

uint64_t hashWith(uint64_t hash, double value) {
  uint64_t bits = 0;
  if (!std::isnan(value)) std::memcpy(&bits, &value, sizeof bits);
  return Random(hash + (std::isnan(value) ? 1 : 2), bits).next();
}

/// Of all that a row says but its ends.
std::vector<uint64_t> hashesOfRows(const EdgeTable& table) {
  std::vector<uint64_t> hashes(table.ends.size());
  for (size_t row = 0; row < hashes.size(); ++row) {
    uint64_t& hash = hashes[row];
    hash = hashWith(0, table.weights.empty() ? 1 : table.weights[row]);
    for (const Column& column : table.columns)
      hash = hashWith(hash, column.isNumeric() ? column.numbers[row] : column.codes[row]);
  }
  for (const auto [row, start, end] : table.spells)
    hashes[row] += hashWith(hashWith(0, start), end);
  return hashes;
}

}  // namespace

bool dropMirrorImages(EdgeTable& table, Merge& merge) {
  const std::vector<uint64_t> hashes = hashesOfRows(table);
  std::vector<uint64_t> balances(merge.edges.size());
  std::vector<uint32_t> images;
  for (uint32_t row = 0; row < table.ends.size(); ++row) {
    const EdgeId edge = merge.into[row];
    if (edge == kNoEdge) continue;
    const bool isForward = table.ends[row] == merge.edges[edge];
    balances[edge] += isForward ? hashes[row] : -hashes[row];
    if (!isForward) images.push_back(row);
  }
  if (std::any_of(balances.begin(), balances.end(), [](uint64_t left) { return left != 0; }))
    return false;
  table = withoutRows(table, images);
  merge = Merge(merge.nodeCount, table.ends);
  return true;
}

}  // namespace trama
