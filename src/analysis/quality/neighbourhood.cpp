#include "analysis/quality/neighbourhood.h"

#include "analysis/quality/nearest_points.h"
#include "analysis/quality/pair_distances.h"

namespace trama {

double neighbourhoodPreservation(const Graph& graph, std::span<const Vec3> positions,
                                 uint32_t samples) {
  const std::vector<NodeId> nodes = sampleOfNodes(graph, samples);
  NearestPoints nearest(positions);
  std::vector<NodeId> neighbourOf(graph.nodeCount(), kNoNode);
  double total = 0;
  for (const NodeId node : nodes) {
    for (const NodeId neighbour : graph.neighbours(node)) neighbourOf[neighbour] = node;
    double common = 0;
    for (const NearestPoints::Near near : nearest.around(node, graph.degree(node))) {
      common += neighbourOf[near.node] == node ? 1 : 0;
    }
    total += common / (2.0 * graph.degree(node) - common);
  }
  return nodes.empty() ? 1 : total / double(nodes.size());
}

}  // namespace trama
