#pragma once

#include "document/document.h"
#include "scene/scene.h"

namespace trama {

/// What the pointer is over, in whichever pane. All panes show it.
struct Hover {
  NodeId node = kNoNode;
  EdgeId edge = kNoEdge;

  bool operator==(const Hover&) const = default;
};

/// What is to be brought forward, as the document and the pointer name it.
struct Attention {
  std::vector<NodeId> selection;
  std::vector<NodeId> trail;
  std::vector<NodeId> pinned;
  EdgeId edge = kNoEdge;
  Hover hover;

  /// The selection dims nothing: it is just the focus of a radial picture, or shows its forces.
  bool isQuiet = false;

  bool operator==(const Attention&) const = default;
};

Attention attentionOf(const Document& document, const Pane& pane, Hover hover);

/// All but its scenery. `lines` are those of the scene, even where it draws them in another way.
Highlight highlightOf(const Scene& scene, std::span<const Line> lines, const Attention& attention);

}  // namespace trama
