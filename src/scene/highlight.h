#pragma once

#include <span>
#include <vector>

#include "scene/scene.h"

namespace trama {

/// What is to be brought forward.
struct Attention {
  std::vector<NodeId> focus;  ///< The selection, and then the hovered node.
  bool isCycle = false;       ///< The focus is a cycle, and only its own edges count.
  std::vector<NodeId> pinned;

  bool operator==(const Attention&) const = default;
};

/// The numbers of the edges that belong to the focus.
std::vector<EdgeId> edgesInFocus(const Graph& graph, const Attention& attention);

/// The focus, the other ends of those edges, and the pinned nodes.
std::vector<Mark> marksFor(const Graph& graph, const Attention& attention,
                           std::span<const EdgeId> edges);

}  // namespace trama
