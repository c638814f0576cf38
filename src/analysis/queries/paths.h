#pragma once

#include "graph/graph.h"

namespace trama {

/// The nodes of a path with the fewest edges, both ends included. Empty if there is none.
std::vector<NodeId> shortestPath(const Graph& graph, NodeId from, NodeId to);

}  // namespace trama
