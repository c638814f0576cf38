#include <gtest/gtest.h>

#include <cmath>

#include "analysis/measures/betweenness.h"
#include "analysis/measures/page_rank.h"
#include "graph/generators.h"
#include "graph/traversal.h"
#include "sample_graphs.h"

namespace trama {
namespace {

Betweenness betweennessOn(int threads, const Graph& graph, double budget = kBetweennessBudget) {
  ThreadPool pool(threads);
  Progress progress;
  return findBetweenness(graph, pool, progress, budget);
}

double shortestPathCount(const Graph& graph, std::span<const uint32_t> hops, NodeId node) {
  double count = hops[node] == 0 ? 1 : 0;
  for (const NodeId next : graph.neighbours(node)) {
    if (hops[next] < hops[node]) count += shortestPathCount(graph, hops, next);
  }
  return count;
}

}  // namespace

TEST(Betweenness, MatchesItsDefinition) {
  const Graph graph = samples::randomGraph(30, 40, 2);
  const Betweenness found = betweennessOn(1, graph);
  EXPECT_EQ(found.sampledSources, 0U);
  for (NodeId node = 0; node < 30; ++node) {
    const std::vector<uint32_t> near = hopsFrom(graph, node);
    double expected = 0;
    for (NodeId from = 0; from < 30; ++from) {
      if (from == node || near[from] == kUnreached) continue;
      const std::vector<uint32_t> far = hopsFrom(graph, from);
      for (NodeId to = 0; to < from; ++to) {
        if (to == node || near[to] == kUnreached || near[from] + near[to] != far[to]) continue;
        expected += shortestPathCount(graph, near, from) * shortestPathCount(graph, near, to) /
                    shortestPathCount(graph, far, to);
      }
    }
    EXPECT_NEAR(found.of[node], expected, 1e-9);
  }
}

TEST(Betweenness, ASampleIsCloseAndTheSameOnAnyThreads) {
  const Graph graph = preferentialAttachment(500, 2, 1);
  const Betweenness exact = betweennessOn(2, graph);
  const Betweenness sampled = betweennessOn(1, graph, 5e5);
  EXPECT_EQ(sampled.sampledSources, 100U);
  EXPECT_EQ(sampled.of, betweennessOn(3, graph, 5e5).of);
  double error = 0;
  double total = 0;
  for (NodeId node = 0; node < 500; ++node) {
    error += std::abs(sampled.of[node] - exact.of[node]);
    total += exact.of[node];
  }
  EXPECT_LT(error / total, 0.15);
}

TEST(Betweenness, CopesWithMorePathsThanADoubleCanCount) {
  // A row of squares, corner to corner, has 2^squares shortest paths from end to end.
  constexpr uint32_t kSquares = 2400;
  std::vector<Edge> edges;
  for (NodeId corner = 0; corner < 3 * kSquares; corner += 3) {
    for (const NodeId side : {corner + 1, corner + 2}) {
      edges.insert(edges.end(), {{corner, side}, {side, corner + 3}});
    }
  }
  const Betweenness found = betweennessOn(1, Graph(3 * kSquares + 1, edges), 0);
  const double half = 1.5 * kSquares;
  EXPECT_NEAR(found.of[3 * kSquares / 2] / (half * half), 1, 0.02);
  EXPECT_NEAR(found.of[3 * kSquares / 2 + 1] / (half * half), 0.5, 0.01);
}

TEST(PageRank, MatchesThePowerMethod) {
  const Graph graph = samples::randomGraph(60, 70, 1);
  std::vector<double> ranks(60, 1.0 / 60);
  for (int step = 0; step < 150; ++step) {
    std::vector<double> next(60);
    double jumping = 1;
    for (NodeId node = 0; node < 60; ++node) {
      for (const NodeId to : graph.neighbours(node)) {
        next[to] += 0.85 * ranks[node] / graph.degree(node);
      }
      if (graph.degree(node) > 0) jumping -= 0.85 * ranks[node];
    }
    for (NodeId node = 0; node < 60; ++node) ranks[node] = next[node] + jumping / 60;
  }
  Progress progress;
  const std::vector<double> found = pageRank(graph, progress);
  for (NodeId node = 0; node < 60; ++node) EXPECT_NEAR(found[node] / ranks[node], 1, 1e-7);
}

}  // namespace trama
