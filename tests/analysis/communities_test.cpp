#include "analysis/measures/communities.h"

#include <gtest/gtest.h>

#include "analysis/measures/roles.h"
#include "graph/generators.h"
#include "graph/traversal.h"
#include "sample_graphs.h"

namespace trama {
namespace {

Communities communitiesAt(const Graph& graph, double resolution = 1) {
  Progress progress;
  return findCommunities(graph, resolution, progress);
}

/// Tries every partition that begins as `parts` does.
double highestModularity(const Graph& graph, std::vector<uint32_t> parts, uint32_t used) {
  if (parts.size() == graph.nodeCount()) return modularity(graph, parts);
  double highest = -1;
  for (parts.push_back(0); parts.back() <= used; ++parts.back()) {
    highest = std::max(highest, highestModularity(graph, parts, std::max(used, parts.back() + 1)));
  }
  return highest;
}

}  // namespace

TEST(Communities, ModularityMatchesAHandCalculation) {
  // Two triangles hold six of seven edges, and each has half of the degrees.
  const Graph graph = samples::rowOfCliques(2, 3);
  const std::vector<uint32_t> halves{0, 0, 0, 1, 1, 1};
  EXPECT_NEAR(modularity(graph, halves), 6.0 / 7 - 0.5, 1e-12);
  EXPECT_NEAR(modularity(graph, halves, 2), 6.0 / 7 - 1, 1e-12);
  EXPECT_EQ(modularity(Graph(6, {}), halves), 0);
}

TEST(Communities, ReachTheOptimumOfTinyGraphs) {
  for (uint64_t seed = 1; seed <= 5; ++seed) {
    const Graph graph = samples::randomGraph(7, 11, seed);
    EXPECT_NEAR(modularity(graph, communitiesAt(graph).of), highestModularity(graph, {}, 0), 1e-12);
  }
}

TEST(Communities, FindPlantedGroups) {
  const Network planted = plantedCommunities({});
  const Communities found = communitiesAt(planted.graph);
  EXPECT_EQ(found.count, 6U);
  EXPECT_GE(modularity(planted.graph, found.of) + 1e-12,
            modularity(planted.graph, planted.nodeColumn("group")->codes));
}

TEST(Communities, ResolutionSetsTheirSize) {
  const Graph graph = samples::rowOfCliques(8, 5);
  EXPECT_EQ(communitiesAt(graph, 0).count, 1U);
  EXPECT_EQ(communitiesAt(graph, 1).count, 8U);
  EXPECT_EQ(communitiesAt(graph, 100).count, 40U);
}

TEST(Communities, AreConnectedRepeatableAndLargestFirst) {
  const Graph graph = samples::randomGraph(1500, 2000, 4);
  const Communities found = communitiesAt(graph);
  EXPECT_EQ(found.of, communitiesAt(graph).of);
  std::vector<Edge> inner(graph.edges().begin(), graph.edges().end());
  std::erase_if(inner, [&](Edge edge) { return found.of[edge.source] != found.of[edge.target]; });
  EXPECT_EQ(findComponents(Graph(1500, inner)).count(), found.count);
  std::vector<int> sizes(found.count);
  for (const uint32_t community : found.of) ++sizes[community];
  EXPECT_TRUE(std::is_sorted(sizes.rbegin(), sizes.rend()));
}

TEST(Roles, AreTheCentreOfAStarAndTheEndsOfABridge) {
  EXPECT_EQ(findHubs(star(9)), std::vector<NodeId>{0});
  const Graph barbell = samples::rowOfCliques(2, 6);
  EXPECT_EQ(findBrokers(barbell, communitiesAt(barbell)), (std::vector<NodeId>{5, 6}));
}

TEST(Roles, AreFewInALargeGraphAndAbsentFromARegularOne) {
  const Graph uneven = preferentialAttachment(900, 3, 1);
  for (const auto& nodes : {findHubs(uneven), findBrokers(uneven, communitiesAt(uneven))}) {
    EXPECT_GT(nodes.size(), 5U);
    EXPECT_LE(nodes.size(), 30U);
  }
  for (const Graph& even : {samples::chain(200), samples::rowOfCliques(1, 9), triangleMesh(20, 20),
                            torusMesh(20, 20)}) {
    EXPECT_TRUE(findHubs(even).empty());
    EXPECT_TRUE(findBrokers(even, communitiesAt(even)).empty()) << even.edgeCount();
  }
}

}  // namespace trama
