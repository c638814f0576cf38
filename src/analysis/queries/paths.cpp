#include "analysis/queries/paths.h"

#include <algorithm>

#include "graph/traversal.h"

namespace trama {

std::vector<NodeId> shortestPath(const Graph& graph, NodeId from, NodeId to) {
  if (from >= graph.nodeCount() || to >= graph.nodeCount()) return {};
  const std::vector<uint32_t> hops = hopsFrom(graph, to);
  if (hops[from] == kUnreached) return {};
  std::vector<NodeId> path{from};
  while (path.back() != to) {
    const std::span<const NodeId> around = graph.neighbours(path.back());
    const auto isNearer = [&](NodeId node) { return hops[node] < hops[path.back()]; };
    path.push_back(*std::find_if(around.begin(), around.end(), isNearer));
  }
  return path;
}

}  // namespace trama
