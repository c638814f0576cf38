// Hubert and Arabie, "Comparing Partitions".
#include "analysis/quality/rand_index.h"

#include <algorithm>
#include <vector>

namespace trama {
namespace {

double pairsWithin(std::span<const uint32_t> sizes) {
  double pairs = 0;
  for (const double size : sizes) pairs += size * (size - 1) / 2;
  return pairs;
}

}  // namespace

double adjustedRandIndex(std::span<const uint8_t> first, std::span<const uint8_t> second) {
  if (first.size() < 2) return 1;
  std::vector<uint32_t> rows(*std::max_element(first.begin(), first.end()) + 1);
  std::vector<uint32_t> columns(*std::max_element(second.begin(), second.end()) + 1);
  std::vector<uint32_t> cells(rows.size() * columns.size());
  for (size_t item = 0; item < first.size(); ++item) {
    ++rows[first[item]];
    ++columns[second[item]];
    ++cells[first[item] * columns.size() + second[item]];
  }
  const double all = double(first.size()) * double(first.size() - 1) / 2;
  const double byChance = pairsWithin(rows) / all * pairsWithin(columns);
  const double most = (pairsWithin(rows) + pairsWithin(columns)) / 2;
  return most == byChance ? 1 : (pairsWithin(cells) - byChance) / (most - byChance);
}

}  // namespace trama
