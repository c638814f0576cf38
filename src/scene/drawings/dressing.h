#pragma once

// What each bipartite drawing adds to its nodes on the way to a Scene: a file each.

#include <span>

#include "document/drawn.h"
#include "scene/scene.h"

namespace trama {

/// The Scenery of a drawing as it is put together.
struct Shapes {
  std::vector<Triangle> triangles;
  std::vector<Curve> curves;
  std::vector<Caption> captions;

  void addLine(const Vec3& from, const Vec3& to, Colour colour, float width) {
    curves.push_back({from, colour, (from + to) / 2.0F, width, to});
  }

  /// Through the ends of two perpendicular radii.
  void addCircle(Vec3 first, Vec3 second, Colour colour, const Vec3& centre = Vec3(0));
};

struct DressingInput {
  const Graph& graph;
  const Drawn& drawn;
  const Palette& palette;
  std::span<const NodeStyle> nodes;

  /// The relations to draw: all, or those of a highlight.
  std::span<const Edge> edges;
  bool isHighlight;

  const Vec3& positionOf(NodeId node) const { return (*drawn.positions)[node]; }

  /// An edge as its end in U and its end in V.
  Edge fromU(Edge edge) const {
    return drawn.sets.sides[edge.source] == 0 ? edge : Edge{edge.target, edge.source};
  }
};

struct Dressing {
  std::string_view view;
  LineLook lines;
  std::array<LabelWay, 2> labelWays;  ///< Of U, and of V.
  void (*addShapes)(const DressingInput&, Shapes&);

  /// For a drawing with colours of its own, in place of one for each set.
  void (*recolour)(const Drawn&, const Palette&, std::vector<Colour>&, Legend&) = nullptr;
};

Dressing dressingOf(const Drawn& drawn);

void addMountains(const DressingInput& input, Shapes& shapes);
void colourPeaks(const Drawn& drawn, const Palette& palette, std::vector<Colour>& colours,
                 Legend& legend);
void addMatrixArcs(const DressingInput& input, Shapes& shapes);

}  // namespace trama
