// The graph is simple, so rows that join the same two nodes become one edge.
#pragma once

#include "io/draft/draft.h"
#include "io/import_report.h"

namespace trama {

/// The edges that stay, and for each edge of the draft the one that it became.
struct Merge {
  std::vector<Edge> edges;
  std::vector<EdgeId> into;
};

Merge mergeRepeats(const Draft& draft, ImportReport& report);

std::vector<Direction> mergeDirections(const Draft& draft, const Merge& merge);

/// Adds up the weights of repeats. Returns whether the file lists every edge both ways with the
/// same weight, as a symmetric matrix does; then each counts once.
bool mergeWeights(const Draft& draft, const Merge& merge, const std::vector<double>& weights,
                  std::vector<double>& merged);

/// Every row keeps its spells. One that has none always exists, and so does the edge it joins.
std::vector<Spell> mergeSpells(std::vector<Spell> spells, const Merge& merge, Job& job);

/// A merged edge keeps all of a few categories, the widest span of times, and otherwise the first
/// value that it was given.
Column mergeValues(Column column, ColumnRole role, const Merge& merge);

}  // namespace trama
