#include "document/views.h"

namespace trama {

std::span<const View> views() {
  static constexpr View kViews[] = {
      {"force", "Force", "Nodes repel and edges attract, until the graph comes to rest."},
  };
  return kViews;
}

}  // namespace trama
