#pragma once

#include <vector>

#include "graph/graph.h"

namespace trama {

/// The demo's few new edges, each between nodes that are far apart. The same graph always gets the
/// same ones. A graph that is nearly complete gets fewer.
std::vector<Edge> chooseBridges(const Graph& graph);

}  // namespace trama
