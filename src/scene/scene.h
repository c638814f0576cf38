#pragma once

// A picture as plain data. The renderer, the SVG writer and picking read it, and know nothing of
// how it was made. Arrays are shared and never changed, so comparing pointers shows what is new.

#include <string>
#include <vector>

#include "graph/network.h"
#include "scene/palette.h"

namespace trama {

struct NodeStyle {
  Colour colour;
  float radius;  ///< 1 for an average node. Projection::nodeRadius turns it into pixels.
};

/// A straight line between two nodes, in their colours.
struct Line {
  static constexpr uint32_t kArrowAtTarget = 1;
  static constexpr uint32_t kArrowAtSource = 2;
  static constexpr uint32_t kAccent = 4;

  NodeId source;
  NodeId target;
  float width;  ///< 1 for an average line.
  uint32_t flags;
};

/// A node that is drawn again, over the rest.
struct Mark {
  static constexpr uint32_t kRing = 1;
  static constexpr uint32_t kPinned = 2;

  NodeId node;
  uint32_t flags;
};

/// What is left of the picture around a highlight.
inline constexpr float kDimmedOpacity = 0.25F;

/// What hover and selection bring forward. While there is a focus, all else is dimmed.
struct Highlight {
  std::vector<NodeId> focus;
  Shared<Mark> marks;  ///< The focus, its neighbours and the pinned nodes.
  Shared<Line> lines;
};

struct Legend {
  struct Entry {
    std::string label;
    Colour colour;
    uint32_t count = 0;
  };

  std::string title;
  std::vector<Entry> entries;  ///< For a ramp, its stops, with labels on the first and last.
  bool isRamp = false;
};

struct SceneStyle {
  const Palette* palette = nullptr;
  float nodeSize = 1;
  float edgeStrength = 1;
  bool lighting = true;
  bool arrows = false;
  bool labels = true;
  bool isFlat = false;

  bool operator==(const SceneStyle&) const = default;
};

struct Scene {
  Shared<Vec3> positions;  ///< Null while there is nothing to draw.
  Shared<NodeStyle> nodes;
  Shared<Line> lines;
  Highlight highlight;
  SceneStyle style;
  Legend legend;

  std::shared_ptr<const Network> names;  ///< For the text of labels.
  Shared<NodeId> labelOrder;             ///< Every node, the most important first.
  uint32_t prominentCount = 0;           ///< How many of those stand out enough to name in a crowd.
};

}  // namespace trama
