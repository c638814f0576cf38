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

/// Standing on a level base, and changing colour from its apex down.
struct Triangle {
  Vec3 apex;
  Colour top;
  Vec3 left;
  Colour bottom;
  Vec3 right;
  float spare = 0;
};

/// A quarter of an ellipse, which leaves `from` and reaches `to` along the lines through `corner`.
/// With the corner between its ends it is straight.
struct Curve {
  Vec3 from;
  Colour colour;
  Vec3 corner;
  float width;  ///< In points.
  Vec3 to;
  float spare = 0;
};

/// Quiet text that belongs to no node, such as the marks of a scale.
struct Caption {
  Vec3 position;
  std::string text;
};

/// What a view draws behind its lines and nodes: first the curves, then the triangles.
struct Scenery {
  Shared<Curve> curves = share(std::vector<Curve>());
  Shared<Triangle> triangles = share(std::vector<Triangle>());
  bool operator==(const Scenery&) const = default;
};

enum class LineLook { Solid, Dotted, None };

/// Where labels go. All but the first two run away from a row or a ring of nodes.
enum class LabelWay { Beside, OnTop, Above, Below, Left, Right, Outward, Inward };

/// The way in which a slanted label runs below a row: to the left, and down.
inline const Vec2 kSlant(0.5736F, 0.8192F);

struct LabelRule {
  LabelWay way = LabelWay::Beside;
  float spacing = 0;  ///< Between the nodes, in the layout's units.
  float widest = 0;   ///< Of their labels, in points.

  /// Whether the labels of a row fit side by side.
  bool standsLevel(float scale) const { return widest + 4 <= spacing * scale; }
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
  Scenery scenery{};
};

struct Legend {
  struct Entry {
    std::string label;
    Colour colour;
    uint32_t count = 0;
  };

  std::string title;
  std::vector<Entry> entries;
  std::vector<Entry> ramp{};  ///< Its stops, with labels on the first and the last.
};

struct SceneStyle {
  const Palette* palette = nullptr;
  float nodeSize = 1;
  float edgeStrength = 1;
  bool lighting = true;
  bool arrows = false;
  bool labels = true;
  bool isFlat = false;
  LineLook lineLook = LineLook::Solid;

  bool operator==(const SceneStyle&) const = default;
};

struct Scene {
  Shared<Vec3> positions;  ///< Null while there is nothing to draw.
  Shared<NodeStyle> nodes;
  Shared<Line> lines;
  Scenery scenery;
  Shared<Caption> captions = share(std::vector<Caption>());
  float sceneryOpacity = 1;  ///< It fades in as the nodes arrive from another view.
  Highlight highlight;
  SceneStyle style;
  Legend legend;

  std::shared_ptr<const Network> names;  ///< For the text of labels.
  Shared<NodeId> labelOrder;             ///< Every node, the most important first.
  uint32_t prominentCount = 0;           ///< How many of those stand out enough to name in a crowd.

  std::shared_ptr<const Drawn> drawn;  ///< For the two sets, in a bipartite drawing.
  std::array<LabelRule, 2> labelRules;

  LabelRule labelRuleOf(NodeId node) const {
    return drawn ? labelRules[drawn->sets.sides[node]] : LabelRule();
  }
};

}  // namespace trama
