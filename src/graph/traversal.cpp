#include "graph/traversal.h"

#include <algorithm>

#include "base/sorting.h"

namespace trama {

void searchFrom(const Graph& graph, NodeId source, std::vector<uint32_t>& hops,
                std::vector<NodeId>& visited) {
  size_t next = visited.size();
  hops[source] = 0;
  visited.push_back(source);
  for (; next < visited.size(); ++next) {
    const NodeId node = visited[next];
    const uint32_t further = hops[node] + 1;
    for (const NodeId neighbour : graph.neighbours(node)) {
      if (hops[neighbour] != kUnreached) continue;
      hops[neighbour] = further;
      visited.push_back(neighbour);
    }
  }
}

std::vector<uint32_t> hopsFrom(const Graph& graph, NodeId source) {
  std::vector<uint32_t> hops(graph.nodeCount(), kUnreached);
  std::vector<NodeId> visited;
  searchFrom(graph, source, hops, visited);
  return hops;
}

Components findComponents(const Graph& graph) {
  std::vector<uint32_t> hops(graph.nodeCount(), kUnreached);
  std::vector<NodeId> visited;
  visited.reserve(graph.nodeCount());
  std::vector<std::span<const NodeId>> found;
  for (NodeId node = 0; node < graph.nodeCount(); ++node) {
    if (hops[node] != kUnreached) continue;
    const size_t start = visited.size();
    searchFrom(graph, node, hops, visited);
    found.emplace_back(visited.data() + start, visited.size() - start);
  }
  sortItems(found, [](auto a, auto b) { return a.size() > b.size(); });

  Components components;
  components.of = std::move(hops);
  components.nodes.reserve(graph.nodeCount());
  for (const std::span<const NodeId> members : found) {
    for (const NodeId node : members) components.of[node] = components.count();
    components.nodes.insert(components.nodes.end(), members.begin(), members.end());
    components.starts.push_back(components.nodes.size());
  }
  return components;
}

bool isBipartite(const Graph& graph) {
  std::vector<uint32_t> hops(graph.nodeCount(), kUnreached);
  std::vector<NodeId> visited;
  for (NodeId node = 0; node < graph.nodeCount(); ++node) {
    if (hops[node] == kUnreached) searchFrom(graph, node, hops, visited);
  }
  // An edge between two nodes equally far from the search's source closes an odd cycle.
  return std::none_of(graph.edges().begin(), graph.edges().end(),
                      [&](Edge edge) { return hops[edge.source] == hops[edge.target]; });
}

}  // namespace trama
