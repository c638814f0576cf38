#pragma once

#include <memory>

#include "analysis/queries/conditions.h"
#include "analysis/queries/timeline.h"

namespace trama {

/// Which nodes and edges pass the filter and exist in the window of time.
struct Presence {
  /// A node that exists at another time stays as a faint trace, so that the picture keeps its
  /// shape.
  enum Level : uint8_t { Hidden, Faint, Shown };

  struct Recipe {
    std::shared_ptr<const Network> network;
    std::vector<Condition> filter;
    std::optional<Period> window;

    bool operator==(const Recipe&) const = default;
  };

  Recipe recipe;
  Shared<uint8_t> passes;      ///< The filter's own verdict on each node.
  std::vector<uint8_t> nodes;  ///< A Level for each.
  std::vector<uint8_t> edges;  ///< 1 if it is shown.
  uint32_t nodeCount = 0;      ///< Of those that are shown.
  uint32_t edgeCount = 0;
};

/// `earlier` may be null. With it, a window that moves does not run the filter again.
Presence findPresence(Presence::Recipe recipe, const Presence* earlier);

}  // namespace trama
