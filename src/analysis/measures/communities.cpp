// Newman and Girvan, "Finding and evaluating community structure in networks".
#include "analysis/measures/communities.h"

#include <algorithm>
#include <numeric>

#include "analysis/measures/leiden.h"
#include "graph/traversal.h"

namespace trama {
namespace {

/// A third iteration adds about a thousandth to the modularity.
constexpr uint32_t kLeidenIterations = 2;

/// On a small graph one unlucky start shows, and more cost nothing: a few milliseconds in all.
constexpr uint32_t kEdgesOfAllStarts = 8000;
constexpr uint32_t kMostStarts = 8;

/// Splitting a community that has fallen apart can only raise the modularity.
Communities connectedPartsOf(const Graph& graph, std::span<const uint32_t> communities) {
  std::vector<Edge> inner;
  inner.reserve(graph.edgeCount());
  for (const Edge edge : graph.edges()) {
    if (communities[edge.source] == communities[edge.target]) inner.push_back(edge);
  }
  Components parts = findComponents(Graph(graph.nodeCount(), std::move(inner)));
  const uint32_t count = parts.count();
  return {std::move(parts.of), count};
}

}  // namespace

Communities findCommunities(const Graph& graph, double resolution, Progress& progress) {
  std::vector<uint32_t> alone(graph.nodeCount());
  std::iota(alone.begin(), alone.end(), 0);
  if (graph.edgeCount() == 0) return {alone, graph.nodeCount()};

  const uint32_t size = std::max(graph.edgeCount(), graph.nodeCount());
  const uint32_t starts = std::clamp(kEdgesOfAllStarts / size, 1U, kMostStarts);
  Random random(1);
  std::vector<uint32_t> best;
  double highest = 0;
  for (uint32_t start = 0; start < starts; ++start) {
    std::vector<uint32_t> communities = alone;
    for (uint32_t done = 1; done <= kLeidenIterations; ++done) {
      improveByLeiden(graph, resolution, communities, random, progress);
      progress.advance((float(start) + float(done) / kLeidenIterations) / float(starts));
    }
    const double reached = modularity(graph, communities, resolution);
    if (start > 0 && reached <= highest) continue;
    best = std::move(communities);
    highest = reached;
  }
  return connectedPartsOf(graph, best);
}

double modularity(const Graph& graph, std::span<const uint32_t> communities, double resolution) {
  if (graph.edgeCount() == 0) return 0;
  // The share of edges inside communities, less the share that chance would put there.
  std::vector<uint32_t> volumes(*std::max_element(communities.begin(), communities.end()) + 1);
  uint32_t inner = 0;
  for (const auto [source, target] : graph.edges()) {
    ++volumes[communities[source]];
    ++volumes[communities[target]];
    inner += communities[source] == communities[target] ? 1 : 0;
  }
  const double edges = graph.edgeCount();
  double squares = 0;
  for (const double volume : volumes) squares += volume * volume;
  return inner / edges - resolution * squares / (4 * edges * edges);
}

}  // namespace trama
