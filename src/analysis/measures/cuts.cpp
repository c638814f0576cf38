// Hopcroft and Tarjan, "Efficient Algorithms for Graph Manipulation".
#include "analysis/measures/cuts.h"

#include <algorithm>

namespace trama {

Cuts findCuts(const Graph& graph) {
  struct Visit {
    uint32_t time = 0;  ///< When the depth-first search came, from 1.
    uint32_t low = 0;   ///< The earliest time that an edge out of the node's subtree leads back to.
    uint32_t tried = 0;  ///< How many of its neighbours.
    NodeId parent = kNoNode;
  };
  std::vector<Visit> visits(graph.nodeCount());
  Cuts cuts{std::vector<uint32_t>(graph.nodeCount()), {}};
  uint32_t clock = 0;
  for (NodeId root = 0; root < graph.nodeCount(); ++root) {
    if (visits[root].time != 0) continue;
    visits[root].time = visits[root].low = ++clock;
    uint32_t branches = 0;
    // The parents serve as the stack, so a long chain cannot overflow the real one.
    for (NodeId node = root; node != root || visits[root].tried < graph.degree(root);) {
      Visit& visit = visits[node];
      if (visit.tried == graph.degree(node)) {
        node = visit.parent;
        visits[node].low = std::min(visits[node].low, visit.low);
        if (visit.low >= visits[node].time) cuts.isCutNode[node] = 1;
        branches += node == root ? 1 : 0;
      } else if (const NodeId next = graph.neighbours(node)[visit.tried++];
                 visits[next].time == 0) {
        ++clock;
        visits[next] = {clock, clock, 0, node};
        node = next;
      } else if (next != visit.parent) {
        visit.low = std::min(visit.low, visits[next].time);
      }
    }
    cuts.isCutNode[root] = branches > 1 ? 1 : 0;
  }

  const auto hangsFrom = [&](NodeId child, NodeId parent) {
    return visits[child].parent == parent && visits[child].low == visits[child].time;
  };
  cuts.isBridge.reserve(graph.edgeCount());
  for (const auto [source, target] : graph.edges()) {
    cuts.isBridge.push_back(hangsFrom(source, target) || hangsFrom(target, source) ? 1 : 0);
  }
  return cuts;
}

}  // namespace trama
