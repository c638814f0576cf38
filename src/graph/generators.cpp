#include "graph/generators.h"

#include "base/random.h"

namespace trama {

Graph ringWithChords(uint32_t nodes) {
  // The paper does not list its long edges. These leave every sixth node, and span a third and a
  // half of the ring in turn.
  constexpr uint32_t kChordSpacing = 6;
  std::vector<Edge> edges;
  for (NodeId node = 0; node < nodes; ++node) edges.push_back({node, (node + 1) % nodes});
  for (NodeId node = 0; node < nodes; node += kChordSpacing) {
    const uint32_t span = node / kChordSpacing % 2 == 0 ? nodes / 3 : nodes / 2;
    edges.push_back({node, (node + span) % nodes});
  }
  return {nodes, simplified(nodes, edges)};
}

Graph triangleMesh(uint32_t columns, uint32_t rows) {
  std::vector<Edge> edges;
  for (NodeId node = 0; node < columns * rows; ++node) {
    const uint32_t column = node % columns;
    const uint32_t row = node / columns;
    if (column + 1 < columns) edges.push_back({node, node + 1});
    if (row + 1 == rows) continue;
    edges.push_back({node, node + columns});
    // Diagonals lean left and right in turn, so that the sheet is a rectangle, not a rhombus.
    if (row % 2 == 0 && column > 0) edges.push_back({node, node + columns - 1});
    if (row % 2 == 1 && column + 1 < columns) edges.push_back({node, node + columns + 1});
  }
  return {columns * rows, std::move(edges)};
}

Graph torusMesh(uint32_t columns, uint32_t rows) {
  const uint32_t nodes = columns * rows;
  std::vector<Edge> edges;
  for (NodeId node = 0; node < nodes; ++node) {
    edges.push_back({node, node - node % columns + (node + 1) % columns});
    edges.push_back({node, (node + columns) % nodes});
  }
  return {nodes, std::move(edges)};
}

Graph balancedTree(uint32_t nodes, uint32_t children) {
  std::vector<Edge> edges;
  for (NodeId node = 1; node < nodes; ++node) edges.push_back({(node - 1) / children, node});
  return {nodes, std::move(edges)};
}

Graph star(uint32_t leaves) {
  return balancedTree(leaves + 1, leaves);
}

Graph preferentialAttachment(uint32_t nodes, uint32_t links, uint64_t seed) {
  Random random(seed);
  std::vector<Edge> edges;
  for (NodeId node = 1; node < nodes; ++node) {
    const auto earlier = static_cast<uint32_t>(edges.size());
    for (uint32_t link = 0; link < links; ++link) {
      // A random end of a random edge is a node chosen in proportion to its degree.
      const Edge chosen = earlier == 0 ? Edge{0, 0} : edges[random.below(earlier)];
      edges.push_back({node, random.below(2) == 0 ? chosen.source : chosen.target});
    }
  }
  return {nodes, simplified(nodes, edges)};
}

Network plantedCommunities(const PlantedOptions& options) {
  const auto [nodes, groups, edgesPerNode, mixing, seed] = options;
  Random random(seed);
  Column column{"group", ColumnType::Category};
  for (uint32_t group = 1; group <= groups; ++group) column.values.push_back(std::to_string(group));

  // Group g holds the nodes g, g + groups, g + 2·groups and so on. An edge that leaves its group
  // goes to one of the next few, which gives the groups a large-scale shape of their own.
  constexpr uint32_t kReach = 3;
  std::vector<Edge> edges;
  for (NodeId node = 0; node < nodes; ++node) {
    column.codes.push_back(node % groups);
    for (uint32_t link = 0; link < edgesPerNode; ++link) {
      const uint32_t leap = random.unit() < mixing ? 1 + random.below(kReach) : 0;
      const uint32_t group = (node + leap) % groups;
      const uint32_t members = (nodes - group + groups - 1) / groups;
      edges.push_back({node, group + groups * random.below(members)});
    }
  }
  Network network = numbered(Graph(nodes, simplified(nodes, edges)));
  network.nodeColumns.push_back(std::move(column));
  return network;
}

}  // namespace trama
