#pragma once

#include "scene/scene.h"
#include "views/shown/shown.h"

namespace trama {

/// What the pointer is over, in whichever pane. All panes show it.
struct Hover {
  NodeId node = kNoNode;
  EdgeId edge = kNoEdge;

  bool operator==(const Hover&) const = default;
};

/// What is to be brought forward, as the document and the pointer name it.
struct Emphasis {
  std::vector<NodeId> selection;
  std::vector<NodeId> trail;
  std::vector<NodeId> pinned;
  std::vector<NodeId> centres;  ///< As in Drawing.
  EdgeId edge = kNoEdge;
  Hover hover;

  /// The selection dims nothing: it is just the picture's focus, or shows its forces.
  bool isQuiet = false;

  bool operator==(const Emphasis&) const = default;
};

Emphasis emphasisOf(const ShownPane& shown, Hover hover);

/// All but its scenery. `lines` are those of the scene, even where it draws them in another way.
Highlight highlightOf(const Scene& scene, std::span<const Line> lines, const Emphasis& emphasis);

}  // namespace trama
