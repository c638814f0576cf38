// The order of nodes round a ring, for few crossings of the chords between them.
#pragma once

#include <span>
#include <vector>

#include "base/progress.h"
#include "graph/graph.h"

namespace trama {

/// The exact number, in O(E log V). `order` has each node once.
uint64_t countRingCrossings(const Graph& graph, std::span<const NodeId> order);

/// Whether the groups stand by their numbers, or wherever they cross least.
enum class GroupOrder { AsNumbered, Free };

/// An order in which each group's nodes stand together. `groupOf` has numbers below `groupCount`.
std::vector<NodeId> orderOnRing(const Graph& graph, std::span<const uint32_t> groupOf,
                                uint32_t groupCount, GroupOrder groupOrder, Progress& progress);

}  // namespace trama
