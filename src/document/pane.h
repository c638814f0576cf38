#pragma once

#include "document/camera.h"
#include "document/drawn.h"
#include "document/magnet.h"
#include "document/views.h"

namespace trama {

/// One picture of the graph.
struct Pane {
  int view = kForceView;  ///< An index into views().
  Camera camera;
  Grouping grouping;
  std::shared_ptr<const Folding> folding;  ///< Derived. Null if the view has no groups.

  // The force layout, which is kept while another view is shown.
  LayoutSettings layout;
  std::vector<Pin> pins;
  MagnetFrame magnetFrame;
  Shared<Vec3> positions;  ///< With smoothing. Null until it has begun.
  bool hasShape = false;   ///< The positions are past their start, and so worth going on from.
  bool settled = false;
  uint32_t run = 0;        ///< Counts resets, so that undo can tell two runs of one layout apart.
  Shared<float> mobility;  ///< After an edit, until the layout rests: how freely each node moves.

  // The other views.
  DrawingSettings drawing;
  std::shared_ptr<const Drawn> drawn;  ///< Shown in place of the force layout, if there is one.
  Shared<Vec3> savedDrawing;           ///< From a saved document, until it has been drawn.

  ViewFamily family() const { return views()[view].family; }
  bool isForceView() const { return view == kForceView; }
  bool isBipartiteView() const { return family() == ViewFamily::Bipartite; }
  const Shared<Vec3>& shown() const { return drawn ? drawn->positions : positions; }
  bool isFlat() const { return drawn ? drawn->isFlat : layout.dimensions == 2; }

  /// A flat drawing has a right way up.
  bool canTurn() const { return !drawn || !drawn->isFlat; }

  /// The force layout will start again from its seed.
  void forgetLayout() {
    positions.reset();
    mobility.reset();
    hasShape = settled = false;
    camera.followsSize = true;
  }

  /// Of the picture on show, which may lag behind what is asked for.
  const std::shared_ptr<const Folding>& shownFolding() const {
    return drawn ? drawn->recipe.folding : folding;
  }

  /// Null unless the forces see some group as one node.
  std::shared_ptr<const Folding> closedFolding() const {
    return folding && folding->folded ? folding : nullptr;
  }
};

inline constexpr size_t kMostPanes = 4;

}  // namespace trama
