#include "document/views.h"

namespace trama {

std::span<const View> views() {
  using enum ViewFamily;
  static constexpr View kViews[] = {
      {"force", "Force", "Nodes repel and edges attract, until the graph comes to rest.", Force},
      {"radial", "Radial",
       "Each ring is one hop farther from the focus. Click a node to make it the focus.", Radial},
      {"meta", "Meta-nodes", "Click a meta-node to open its group.", Radial},
      {"flat", "Flat projection", "The force layout from its best side, pressed flat.", Projection},
      {"sierra", "Sierra", "More neighbours make a higher mountain.", Bipartite, drawSierra},
      {"two-layer", "Two layers", "A row for each set, and straight edges.", Bipartite,
       drawTwoLayers},
      {"spherical", "Spherical", "One set on a ring inside the other.", Bipartite, drawSpherical,
       true},
      {"anchored", "Anchored map", "One set on a ring; the other floats inside.", Bipartite,
       drawAnchoredMap, true},
      {"matrix-arcs", "Matrix arcs", "A set on each axis; an arc for each edge.", Bipartite,
       drawMatrixArcs},
  };
  return kViews;
}

std::optional<int> findView(std::string_view name) {
  for (size_t index = 0; index < views().size(); ++index) {
    if (views()[index].name == name) return static_cast<int>(index);
  }
  return std::nullopt;
}

}  // namespace trama
