// A three-way merge of graphs, in which nodes are known by their ids.
#pragma once

#include "graph/network.h"

namespace trama {

/// For each node of `from`, the node of `to` that has its id, or kNoNode.
std::vector<NodeId> placesIn(const Network& to, const Network& from);

struct MergedEdits {
  Network network;
  bool isWhole;  ///< Every edit found its place.
};

/// `target` with the edits that made `edited` of `basis`: nodes and edges added and removed, and
/// labels changed. Computed columns come along if the result has the nodes and edges of `edited`;
/// of another graph they would be untrue.
MergedEdits withEditsOf(const Network& edited, const Network& basis, const Network& target);

}  // namespace trama
