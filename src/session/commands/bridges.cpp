#include "session/commands/bridges.h"

#include <algorithm>

#include "base/random.h"
#include "graph/traversal.h"

namespace trama {

std::vector<Edge> chooseBridges(const Graph& graph) {
  constexpr size_t kBridges = 3;
  constexpr int kTries = 12;
  Random random(1);
  std::vector<Edge> bridges;
  std::vector<bool> isUsed(graph.nodeCount());
  for (int attempt = 0; attempt < kTries && bridges.size() < kBridges && !isUsed.empty();
       ++attempt) {
    const NodeId source = random.below(graph.nodeCount());
    if (isUsed[source]) continue;
    std::vector<uint32_t> hops = hopsFrom(graph, source);
    for (const Edge bridge : bridges) hops[bridge.source] = hops[bridge.target] = 0;
    const auto farthest = NodeId(std::max_element(hops.begin(), hops.end()) - hops.begin());
    if (hops[farthest] < 2) continue;
    bridges.push_back({source, farthest});
    isUsed[source] = isUsed[farthest] = true;
  }
  return bridges;
}

}  // namespace trama
