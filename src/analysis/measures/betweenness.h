#pragma once

#include <vector>

#include "base/progress.h"
#include "base/thread_pool.h"
#include "graph/graph.h"

namespace trama {

struct Betweenness {
  std::vector<double> of;
  uint32_t sampledSources = 0;  ///< In each component that has more nodes. Zero if all is exact.
};

/// In nodes and edge ends visited: about two seconds.
inline constexpr double kBetweennessBudget = 3e8;

/// For each node, the sum over pairs of other nodes of the share of their shortest paths that pass
/// through it. Estimated where the exact values would take more than the budget.
Betweenness findBetweenness(const Graph& graph, ThreadPool& pool, Progress& progress,
                            double budget = kBetweennessBudget);

}  // namespace trama
