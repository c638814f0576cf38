#include "graph/graph.h"

#include <gtest/gtest.h>

#include "graph/generators.h"
#include "graph/traversal.h"

namespace trama {

TEST(Graph, ListsNeighboursAndSlotsInEdgeOrder) {
  const Graph graph(4, {{2, 0}, {0, 1}});
  EXPECT_EQ(std::vector(graph.neighbours(0).begin(), graph.neighbours(0).end()),
            (std::vector<NodeId>{2, 1}));
  EXPECT_EQ(graph.perSlot(std::vector<float>{5, 7}), (std::vector<float>{5, 7, 7, 5}));
  EXPECT_EQ(graph.degree(3), 0U);
  EXPECT_EQ(graph.maxDegree(), 2U);
  EXPECT_TRUE(graph.areAdjacent(0, 2));
  EXPECT_FALSE(graph.areAdjacent(1, 2));
}

TEST(Graph, SimplifyingDropsLoopsAndRepeatsInEitherDirection) {
  const std::vector<Edge> edges{{1, 0}, {2, 2}, {0, 1}, {1, 2}, {1, 0}};
  EXPECT_EQ(firstOccurrences(3, edges), (std::vector<EdgeId>{0, 1, 0, 3, 0}));
  EXPECT_EQ(simplified(3, edges), (std::vector<Edge>{{1, 0}, {1, 2}}));
}

TEST(Traversal, NumbersComponentsFromTheLargest) {
  const Components components = findComponents(Graph(6, {{1, 2}, {3, 4}, {4, 5}}));
  EXPECT_EQ(components.of, (std::vector<uint32_t>{2, 1, 1, 0, 0, 0}));
  EXPECT_EQ(components.starts, (std::vector<uint32_t>{0, 3, 5, 6}));
}

TEST(Traversal, CountsHops) {
  EXPECT_EQ(hopsFrom(Graph(4, {{0, 1}, {1, 2}}), 0), (std::vector<uint32_t>{0, 1, 2, kUnreached}));
}

TEST(Traversal, OddCyclesAreNotBipartite) {
  EXPECT_TRUE(isBipartite(torusMesh(4, 6)));
  EXPECT_FALSE(isBipartite(torusMesh(4, 5)));
}

TEST(Generators, HaveTheCountsOfTheirShapes) {
  EXPECT_EQ(ringWithChords(48).edgeCount(), 48U + 4 + 2);
  EXPECT_EQ(triangleMesh(4, 3).edgeCount(), 9U + 8 + 6);
  EXPECT_EQ(torusMesh(5, 4).edgeCount(), 40U);
  EXPECT_EQ(star(9).maxDegree(), 9U);
  EXPECT_EQ(findComponents(preferentialAttachment(500, 2, 1)).count(), 1U);
}

TEST(Generators, PlantMostEdgesInsideGroups) {
  const Network network = plantedCommunities({.nodes = 2003, .mixing = 0.1F});
  const std::vector<uint32_t>& group = network.nodeColumn("group")->codes;
  double inside = 0;
  for (const Edge edge : network.graph.edges()) inside += group[edge.source] == group[edge.target];
  EXPECT_NEAR(inside / network.graph.edgeCount(), 0.9, 0.02);
}

TEST(Column, WritesDatesBeyondThirtyTwoBits) {
  EXPECT_EQ(formatDate(0), "1970-01-01");
  EXPECT_EQ(formatDate(-1), "1969-12-31T23:59:59");
  EXPECT_EQ(formatDate(4'102'444'800.0 + 3600), "2100-01-01T01:00:00");
}

}  // namespace trama
