#pragma once

#include <vector>

#include "analysis/measures/communities.h"

namespace trama {

// Each finds at most √n nodes, the most marked first, and none where too many are alike.

/// Nodes with at least twice the mean degree.
std::vector<NodeId> findHubs(const Graph& graph);

/// Nodes whose edges are spread over several communities, or that hold most of the edges by which
/// their own is tied to the others.
std::vector<NodeId> findBrokers(const Graph& graph, const Communities& communities);

}  // namespace trama
