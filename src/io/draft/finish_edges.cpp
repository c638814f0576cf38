#include <algorithm>
#include <bit>
#include <cfloat>
#include <cmath>
#include <unordered_map>

#include "base/text.h"
#include "io/draft/finish.h"
#include "io/draft/typing.h"
#include "io/values/number.h"
#include "io/values/vocabulary.h"

namespace trama {
namespace {

constexpr EdgeId kDroppedEdge = UINT32_MAX;

/// The edges that stay, and for each edge of the draft the one that it became.
struct Merge {
  std::vector<Edge> edges;
  std::vector<EdgeId> into;
};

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

/// Adds up the weights of repeats. Returns whether the file lists every edge both ways with the
/// same weight, as a symmetric matrix does; then each counts once.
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

/// Every row keeps its spells. One that has none always exists, and so does the edge it joins.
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

/// A merged edge keeps all of a few categories, the widest span of times, and otherwise the first
/// value that it was given.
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

ColumnRole edgeRoleOf(const RawColumn& raw, Texts texts, bool hasWeights) {
  if (raw.role != ColumnRole::Automatic) return raw.role;
  const auto all = [&](auto fits) {
    return std::all_of(texts.begin(), texts.end(),
                       [&](auto text) { return text.empty() || fits(text); });
  };
  if (isNamed("direction type", raw.name) && all(parseDirection)) return ColumnRole::Direction;
  const bool isWeight = isNamed(kWeightWords, raw.name) ||
                        (!hasWeights && raw.name == "value" && all(parseAnyNumber));
  return isWeight ? ColumnRole::Weight : ColumnRole::Attribute;
}

/// Fills the gaps in `weights`. Returns whether nothing was lost.
bool takeWeights(const RawColumn& raw, Texts texts, std::vector<double>& weights, Job& job) {
  Tally misfits;
  std::vector<double> numbers = numbersOf(raw, texts, misfits, job);
  if (misfits.count > 0) {
    job.warn("Column " + inQuotes(raw.name) + " has " + misfits.describe("weight") +
             " that could not be read as a number. Such edges weigh 1.");
  }
  if (weights.empty()) {
    const auto isMissing = [](double number) { return std::isnan(number); };
    if (!std::all_of(numbers.begin(), numbers.end(), isMissing)) weights = std::move(numbers);
    return misfits.count == 0;
  }
  bool tookAll = misfits.count == 0;
  for (size_t edge = 0; edge < weights.size(); ++edge) {
    if (std::isnan(weights[edge])) {
      weights[edge] = numbers[edge];
    } else if (!std::isnan(numbers[edge])) {
      tookAll = false;
    }
  }
  return tookAll;
}

}  // namespace

void finishEdges(Draft& draft, Network& network, ImportReport& report) {
  Job& job = draft.job;
  const size_t rows = draft.edges.size();
  Merge merge = mergeRepeats(draft, report);
  Loan scratch(job);
  if (!draft.edgeColumns.prepare(rows, scratch)) return;

  const bool hasWeights = draft.edgeColumns.find(ColumnRole::Weight, kWeightWords) != nullptr;
  std::vector<double> weights;
  for (auto& raw : draft.edgeColumns.take()) {
    job.setFile(raw->file);
    const std::vector<std::string_view> texts = raw->texts(rows);
    const ColumnRole role = edgeRoleOf(*raw, texts, hasWeights);
    bool isUsedUp = role == ColumnRole::Direction;
    for (EdgeId edge = 0; edge < rows && role == ColumnRole::Direction; ++edge) {
      draft.directions[edge] = parseDirection(texts[edge]).value_or(draft.directions[edge]);
    }
    if (role == ColumnRole::Weight) isUsedUp = takeWeights(*raw, texts, weights, job);
    if (!isUsedUp) {
      Column column = typedColumn(*raw, texts, job);
      if (!job.ok()) return;
      network.edgeColumns.push_back(mergeValues(std::move(column), role, merge));
    }
    raw.reset();
  }

  network.times.edges = mergeSpells(std::move(draft.times.edges), merge, job);
  network.directions = mergeDirections(draft, merge);
  const auto allPoint = [&](Direction way) {
    return size_t(std::count(network.directions.begin(), network.directions.end(), way)) ==
           merge.edges.size();
  };
  const bool isMirrored = weights.empty() ? allPoint(Direction::Both)
                                          : mergeWeights(draft, merge, weights, network.weights);
  if (draft.isMatrix && isMirrored)
    report.duplicates -= std::min(report.duplicates, merge.edges.size());
  if (allPoint(Direction::None) || (draft.isMatrix && isMirrored)) network.directions = {};
  const auto isOne = [](double weight) { return weight == 1; };
  if (draft.isMatrix && std::all_of(network.weights.begin(), network.weights.end(), isOne)) {
    network.weights = {};
  }
  draft.edges = std::vector<Edge>();
  merge.into = std::vector<EdgeId>();
  network.graph = Graph(draft.ids.size(), std::move(merge.edges));
}

}  // namespace trama
