#include "analysis/layout_quality.h"

#include <algorithm>

#include "base/random.h"
#include "graph/traversal.h"

namespace trama {
namespace {

std::vector<NodeId> sampleOfNodes(const Graph& graph, uint32_t most) {
  std::vector<NodeId> nodes = Random(1).permutation(graph.nodeCount());
  std::erase_if(nodes, [&](NodeId node) { return graph.degree(node) == 0; });
  nodes.resize(std::min<size_t>(nodes.size(), most));
  return nodes;
}

std::vector<NodeId> nearestTo(NodeId node, uint32_t count, std::span<const Vec3> positions) {
  std::vector<std::pair<float, NodeId>> heap;
  for (NodeId other = 0; other < positions.size(); ++other) {
    const float squared = squaredLength(positions[other] - positions[node]);
    if (other == node || (heap.size() == count && squared >= heap.front().first)) continue;
    heap.emplace_back(squared, other);
    std::push_heap(heap.begin(), heap.end());
    if (heap.size() <= count) continue;
    std::pop_heap(heap.begin(), heap.end());
    heap.pop_back();
  }
  std::vector<NodeId> nearest(heap.size());
  std::transform(heap.begin(), heap.end(), nearest.begin(), [](auto near) { return near.second; });
  return nearest;
}

}  // namespace

double normalisedStress(const Graph& graph, std::span<const Vec3> positions, uint32_t sources) {
  // With r = distance / hops, the best scale is Σr / Σr², which leaves 1 − (Σr)² / (n Σr²).
  double sum = 0;
  double squares = 0;
  double pairs = 0;
  for (const NodeId source : sampleOfNodes(graph, sources)) {
    const std::vector<uint32_t> hops = hopsFrom(graph, source);
    for (NodeId node = 0; node < hops.size(); ++node) {
      if (node == source || hops[node] == kUnreached) continue;
      const double ratio = double{glm::distance(positions[node], positions[source])} / hops[node];
      sum += ratio;
      squares += ratio * ratio;
      ++pairs;
    }
  }
  if (pairs == 0) return 0;
  return squares > 0 ? std::max(0.0, 1 - sum * sum / (pairs * squares)) : 1;
}

double neighbourhoodPreservation(const Graph& graph, std::span<const Vec3> positions,
                                 uint32_t samples) {
  const std::vector<NodeId> nodes = sampleOfNodes(graph, samples);
  std::vector<NodeId> neighbourOf(graph.nodeCount(), kNoNode);
  double total = 0;
  for (const NodeId node : nodes) {
    for (const NodeId neighbour : graph.neighbours(node)) neighbourOf[neighbour] = node;
    double common = 0;
    for (const NodeId near : nearestTo(node, graph.degree(node), positions)) {
      common += neighbourOf[near] == node ? 1 : 0;
    }
    total += common / (2.0 * graph.degree(node) - common);
  }
  return nodes.empty() ? 1 : total / double(nodes.size());
}

}  // namespace trama
