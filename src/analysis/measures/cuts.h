#pragma once

#include <vector>

#include "graph/graph.h"

namespace trama {

/// The nodes and edges without which their component would fall apart: 1 for those, 0 for others.
struct Cuts {
  std::vector<uint32_t> isCutNode;
  std::vector<uint32_t> isBridge;
};

Cuts findCuts(const Graph& graph);

}  // namespace trama
