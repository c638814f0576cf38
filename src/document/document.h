#pragma once

#include <memory>
#include <string>
#include <vector>

#include "document/camera.h"
#include "document/drawn.h"
#include "graph/network.h"
#include "layout/solver.h"

namespace trama {

enum class ColourBy { Degree, Clusters, Column, File };
enum class ThemeName { Dark, Light };

/// How the graph looks.
struct Appearance {
  ColourBy colourBy = ColourBy::Clusters;
  std::string colourColumn;
  int clusterCount = 6;
  float nodeSize = 1;
  float edgeOpacity = 1;
  bool labels = true;
  bool arrows = false;
  bool lighting = true;
  bool autoRotate = false;
  bool hud = true;
  ThemeName theme = ThemeName::Dark;

  // Of exported pictures.
  int pictureWidth = 2400;
  bool pictureBackground = true;

  bool operator==(const Appearance&) const = default;
};

/// How a layout is played. None of it changes where the layout ends.
struct Playback {
  bool paused = false;
  int stepsPerFrame = 4;
  bool smoothing = true;
  float smoothingRate = 0.25F;  ///< α of the moving average, for a frame of 1/60 s.

  bool operator==(const Playback&) const = default;
};

/// One picture of the graph.
struct Pane {
  int view = 0;  ///< An index into views().
  LayoutSettings layout;
  std::vector<Pin> pins;
  Camera camera;

  Shared<Vec3> positions;  ///< Of the force layout, with smoothing. Null until it has begun.
  bool settled = false;
  uint32_t run = 0;  ///< Counts resets, so that undo can tell two runs of one layout apart.

  DrawingSettings drawing;
  std::shared_ptr<const Drawn> drawn;  ///< Shown in place of the force layout, if there is one.

  bool isForceView() const { return view == 0; }
  const Shared<Vec3>& shown() const { return drawn ? drawn->positions : positions; }
  bool isFlat() const { return drawn ? drawn->isFlat : layout.dimensions == 2; }

  /// A flat drawing has a right way up.
  bool canTurn() const { return !drawn || !drawn->isFlat; }
};

/// All that a person would want back tomorrow. Copies are cheap, as the large parts are shared.
struct Document {
  std::string title;
  std::string example;  ///< Its name, if the graph as opened is a bundled example.

  std::shared_ptr<const Network> opened;   ///< The graph as it was opened,
  std::shared_ptr<const Network> network;  ///< and as shown: with the demo's bridges, if any.

  Pane pane;
  Appearance appearance;
  Playback playback;
  std::vector<NodeId> selection;
  std::vector<NodeId> oddCycle;  ///< On show, to explain why the graph is not bipartite.

  /// The k-means clusters of the last layout that came to rest. New ones take their colours.
  Shared<uint8_t> clusters;
};

inline bool isTurning(const Document& document) {
  return document.appearance.autoRotate && document.pane.canTurn();
}

/// Goes to another view, with the whole graph in the frame.
void enterView(Document& document, int view);

/// A document of a newly opened graph. It keeps the settings of `before` that are a matter of
/// taste, and colours by what the graph itself suggests.
Document documentFor(std::shared_ptr<const Network> network, std::string title,
                     const Document& before);

}  // namespace trama
