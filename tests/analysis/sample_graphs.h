// Graphs and points that the tests of this layer share.
#pragma once

#include "analysis/quality/pair_distances.h"
#include "base/random.h"
#include "base/vector.h"
#include "graph/graph.h"

namespace trama::samples {

/// Exact up to `sources` nodes.
inline double stressOf(const Graph& graph, std::span<const Vec3> positions,
                       uint32_t sources = 100) {
  return measurePairs(graph, positions, sampleOfNodes(graph, sources), {}, Progress()).stress;
}

inline Graph chain(uint32_t nodes) {
  std::vector<Edge> edges;
  for (NodeId node = 1; node < nodes; ++node) edges.push_back({node - 1, node});
  return {nodes, edges};
}

/// With about as many edges as nodes, it has many components, trees and cycles.
inline Graph randomGraph(uint32_t nodes, uint32_t edgeCount, uint64_t seed) {
  Random random(seed);
  std::vector<Edge> edges(edgeCount);
  for (Edge& edge : edges) edge = {random.below(nodes), random.below(nodes)};
  return {nodes, simplified(nodes, edges)};
}

/// The last node of each clique is joined to the first of the next.
inline Graph rowOfCliques(uint32_t cliques, uint32_t size) {
  std::vector<Edge> edges;
  for (NodeId node = 1; node < cliques * size; ++node) {
    if (node % size == 0) edges.push_back({node - 1, node});
    for (NodeId other = node - node % size; other < node; ++other) edges.push_back({other, node});
  }
  return {cliques * size, edges};
}

/// Uniform in a box around the origin.
inline std::vector<Vec3> scatter(size_t count, const Vec3& reach) {
  Random random(3);
  std::vector<Vec3> points(count);
  for (Vec3& point : points) {
    point = reach * Vec3{random.signedUnit(), random.signedUnit(), random.signedUnit()};
  }
  return points;
}

}  // namespace trama::samples
