#pragma once

#include <cstdint>
#include <vector>

#include "graph/graph.h"

namespace trama {

inline constexpr uint32_t kUnreached = UINT32_MAX;

/// Breadth-first search from `source`, through nodes whose `hops` are kUnreached. Sets their
/// hops, and appends them to `visited` in order of distance.
void searchFrom(const Graph& graph, NodeId source, std::vector<uint32_t>& hops,
                std::vector<NodeId>& visited);

/// The number of edges on a shortest path to each node, or kUnreached.
std::vector<uint32_t> hopsFrom(const Graph& graph, NodeId source);

/// The connected components, numbered from the largest down.
struct Components {
  std::vector<uint32_t> of;         ///< Each node's component.
  std::vector<NodeId> nodes;        ///< Component after component, each in breadth-first order.
  std::vector<uint32_t> starts{0};  ///< Where each begins in `nodes`, and where the last ends.

  uint32_t count() const { return static_cast<uint32_t>(starts.size()) - 1; }
  uint32_t size(uint32_t component) const { return starts[component + 1] - starts[component]; }
  std::span<const NodeId> members(uint32_t component) const {
    return {nodes.data() + starts[component], size(component)};
  }
};

Components findComponents(const Graph& graph);

/// Whether the nodes fall into two sets with no edge inside either.
bool isBipartite(const Graph& graph);

}  // namespace trama
