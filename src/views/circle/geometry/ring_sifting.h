#pragma once

#include <span>
#include <vector>

#include "base/progress.h"
#include "graph/graph.h"

namespace trama {

/// Nodes, or whole groups, round a ring.
struct Ring {
  const Graph& graph;
  std::span<const float> weights;     ///< For each slot of the graph. Empty if all are 1.
  std::span<const uint32_t> groupOf;  ///< A node only passes those of its own group.
  std::vector<NodeId> order;
};

/// Moves each node in turn to the place where its chords cross least, until none gains: the
/// sifting of Baur and Brandes, "Crossing Reduction in Circular Layouts". It never adds a crossing.
/// In a large graph a node tries only the places near its own.
void siftRing(Ring& ring, Progress& progress);

}  // namespace trama
