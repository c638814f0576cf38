#include "views/shown/presence.h"

namespace trama {

Presence findPresence(Presence::Recipe recipe, const Presence* earlier) {
  const Network& network = *recipe.network;
  const Graph& graph = network.graph;
  const bool isFiltered = earlier != nullptr && earlier->recipe.network == recipe.network &&
                          earlier->recipe.filter == recipe.filter;
  const Shared<uint8_t> passes =
      isFiltered ? earlier->passes : share(scoreNodes(recipe.filter, network));
  Existing existing{std::vector<uint8_t>(graph.nodeCount(), 1),
                    std::vector<uint8_t>(graph.edgeCount(), 1)};
  if (recipe.window) existing = existingIn(network, *recipe.window);

  Presence presence{std::move(recipe), passes, std::move(existing.nodes),
                    std::move(existing.edges)};
  for (NodeId node = 0; node < graph.nodeCount(); ++node) {
    uint8_t& level = presence.nodes[node];
    level =
        (*passes)[node] == 0 ? Presence::Hidden : (level != 0 ? Presence::Shown : Presence::Faint);
    presence.nodeCount += level == Presence::Shown ? 1 : 0;
  }
  for (EdgeId edge = 0; edge < graph.edgeCount(); ++edge) {
    const auto [source, target] = graph.edges()[edge];
    if ((*passes)[source] == 0 || (*passes)[target] == 0) presence.edges[edge] = 0;
    presence.edgeCount += presence.edges[edge];
  }
  return presence;
}

}  // namespace trama
