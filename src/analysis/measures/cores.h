#pragma once

#include <vector>

#include "graph/graph.h"

namespace trama {

/// For each node, the largest k for which it is in a subgraph whose degrees are all k or more.
std::vector<uint32_t> coreNumbers(const Graph& graph);

}  // namespace trama
