#include "io/draft/merge.h"

#include <algorithm>
#include <bit>
#include <cfloat>
#include <cmath>
#include <unordered_map>

#include "io/values/vocabulary.h"

namespace trama {
namespace {

constexpr EdgeId kDroppedEdge = UINT32_MAX;
constexpr size_t kMostCategoriesJoined = 64;

/// Two people can be colleagues in one row and friends in another. Their edge is then both.
void joinCategories(std::span<const uint32_t> codes, const Merge& merge, Column& merged) {
  std::vector<uint64_t> sets(merge.edges.size());
  for (EdgeId edge = 0; edge < codes.size(); ++edge) {
    if (merge.into[edge] != kDroppedEdge && codes[edge] != Column::kMissing)
      sets[merge.into[edge]] |= uint64_t{1} << codes[edge];
  }
  std::unordered_map<uint64_t, uint32_t> codeOfSet;
  for (EdgeId edge = 0; edge < sets.size(); ++edge) {
    if (std::popcount(sets[edge]) < 2) continue;
    const auto [entry, isNew] = codeOfSet.emplace(sets[edge], merged.values.size());
    merged.codes[edge] = entry->second;
    if (!isNew) continue;
    std::string joined;
    for (uint64_t left = sets[edge]; left != 0; left &= left - 1) {
      if (left != sets[edge]) joined += kBetweenCategories;
      joined += merged.values[std::countr_zero(left)];
    }
    merged.values.push_back(std::move(joined));
  }
}

}  // namespace

Merge mergeRepeats(const Draft& draft, ImportReport& report) {
  Merge merge{{}, firstOccurrences(draft.ids.size(), draft.edges)};
  merge.edges.reserve(draft.edges.size());
  for (EdgeId edge = 0; edge < draft.edges.size(); ++edge) {
    const EdgeId first = merge.into[edge];
    if (draft.edges[edge].source == draft.edges[edge].target) {
      ++report.selfLoops;
      merge.into[edge] = kDroppedEdge;
    } else if (first == edge) {
      merge.into[edge] = merge.edges.size();
      merge.edges.push_back(draft.edges[edge]);
    } else {
      ++report.duplicates;
      merge.into[edge] = merge.into[first];
    }
  }
  return merge;
}

std::vector<Direction> mergeDirections(const Draft& draft, const Merge& merge) {
  std::vector<Direction> merged;
  merged.reserve(merge.edges.size());
  for (EdgeId edge = 0; edge < draft.edges.size(); ++edge) {
    const EdgeId kept = merge.into[edge];
    const Direction direction = draft.directions[edge];
    if (kept == merged.size()) {
      merged.push_back(direction);
    } else if (kept != kDroppedEdge && direction != Direction::None) {
      const bool agrees = direction == Direction::Forward && draft.edges[edge] == merge.edges[kept];
      merged[kept] = agrees && merged[kept] != Direction::Both ? direction : Direction::Both;
    }
  }
  return merged;
}

bool mergeWeights(const Draft& draft, const Merge& merge, const std::vector<double>& weights,
                  std::vector<double>& merged) {
  merged.assign(merge.edges.size(), 0);
  std::vector<double> backward(merge.edges.size());
  for (EdgeId edge = 0; edge < draft.edges.size(); ++edge) {
    const EdgeId kept = merge.into[edge];
    if (kept == kDroppedEdge) continue;
    double& sum = draft.edges[edge] == merge.edges[kept] ? merged[kept] : backward[kept];
    sum = std::clamp(sum + (std::isnan(weights[edge]) ? 1 : weights[edge]), -DBL_MAX, DBL_MAX);
  }
  if (merged == backward) return true;
  for (EdgeId edge = 0; edge < merged.size(); ++edge) {
    merged[edge] = std::clamp(merged[edge] + backward[edge], -DBL_MAX, DBL_MAX);
  }
  return false;
}

std::vector<Spell> mergeSpells(std::vector<Spell> spells, const Merge& merge, Job& job) {
  if (spells.empty()) return spells;
  std::vector<bool> rowHasSpell(merge.into.size());
  std::vector<bool> isBounded(merge.edges.size());
  size_t count = 0;
  for (const Spell& spell : spells) {
    rowHasSpell[spell.row] = true;
    const EdgeId kept = merge.into[spell.row];
    if (kept == kDroppedEdge || std::isnan(spell.start)) continue;
    isBounded[kept] = true;
    spells[count++] = {kept, spell.start, spell.end};
  }
  spells.resize(count);
  for (EdgeId edge = 0; edge < merge.into.size(); ++edge) {
    const EdgeId kept = merge.into[edge];
    if (rowHasSpell[edge] || kept == kDroppedEdge || !isBounded[kept]) continue;
    if (job.spend(3 * sizeof(Spell))) spells.push_back({kept, -INFINITY, INFINITY});
  }
  return spells;
}

Column mergeValues(Column column, ColumnRole role, const Merge& merge) {
  const bool isEnd = role == ColumnRole::End || mentions(kEndTimeWords, column.name);
  const bool isStart =
      isTimeRole(role) || column.type == ColumnType::Date || isNamed(kTimeWords, column.name);
  Column merged{column.name, column.type, {}, {}, std::move(column.values)};
  merged.padTo(merge.edges.size());
  for (EdgeId edge = 0; edge < merge.into.size(); ++edge) {
    const EdgeId kept = merge.into[edge];
    if (kept == kDroppedEdge || !column.has(edge)) continue;
    if (column.isNumeric()) {
      const double value = column.numbers[edge];
      const bool widens =
          isEnd ? value > merged.numbers[kept] : isStart && value < merged.numbers[kept];
      if (widens || !merged.has(kept)) merged.numbers[kept] = value;
    } else if (!merged.has(kept)) {
      merged.codes[kept] = column.codes[edge];
    }
  }
  if (column.type == ColumnType::Category && merged.values.size() <= kMostCategoriesJoined &&
      merge.edges.size() < merge.into.size()) {
    joinCategories(column.codes, merge, merged);
  }
  return merged;
}

}  // namespace trama
