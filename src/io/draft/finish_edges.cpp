#include <algorithm>
#include <cmath>

#include "base/text.h"
#include "io/draft/finish.h"
#include "io/draft/merge.h"
#include "io/draft/typing.h"
#include "io/values/number.h"
#include "io/values/vocabulary.h"

namespace trama {
namespace {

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
