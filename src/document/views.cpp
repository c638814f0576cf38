#include "document/views.h"

namespace trama {

std::span<const View> views() {
  static constexpr View kViews[] = {
      {"force", "Force", "Nodes repel and edges attract, until the graph comes to rest."},
      {"sierra", "Sierra", "More neighbours make a higher mountain.", drawSierra},
      {"two-layer", "Two layers", "A row for each set, and straight edges.", drawTwoLayers},
      {"spherical", "Spherical", "One set on a ring inside the other.", drawSpherical, true},
      {"anchored", "Anchored map", "One set on a ring; the other floats inside.", drawAnchoredMap,
       true},
      {"matrix-arcs", "Matrix arcs", "A set on each axis; an arc for each edge.", drawMatrixArcs},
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
