// The lines of a matrix with arcs. Each runs from its node's axis to its last relation and stops.
// At a relation, a quarter arc joins the column's line to the row's, in place of a crossing.

#include <algorithm>

#include "scene/drawings/dressing.h"

namespace trama {

void addMatrixArcs(const DressingInput& input, Shapes& shapes) {
  const auto [columnGap, rowGap] = input.drawn.spacing;
  const float wider = std::max(columnGap, rowGap);
  // Where the cells are far from square, the arcs are stretched with them.
  const Vec3 reach = 0.62F * glm::min(Vec3(columnGap, rowGap, 0), 3 * std::min(columnGap, rowGap));
  const float boldness = input.isHighlight ? 1 : std::clamp(wider / 2, 0.12F, 0.5F);

  std::vector<float> lengths(input.graph.nodeCount());
  for (const Edge edge : input.edges) {
    const auto [column, row] = input.fromU(edge);
    lengths[column] = std::max(lengths[column], input.positionOf(row).y - reach.y);
    lengths[row] = std::max(lengths[row], input.positionOf(column).x - reach.x);
  }
  for (NodeId node = 0; node < lengths.size(); ++node) {
    if (lengths[node] == 0) continue;
    const Vec3 way = input.drawn.sets.sides[node] == 0 ? Vec3(0, 1, 0) : Vec3(1, 0, 0);
    shapes.addLine(input.positionOf(node), input.positionOf(node) + way * lengths[node],
                   withAlpha(input.nodes[node].colour, boldness), input.isHighlight ? 1.6F : 1);
  }
  for (const Edge edge : input.edges) {
    const auto [column, row] = input.fromU(edge);
    const Vec3 corner = input.positionOf(column) + input.positionOf(row);
    shapes.curves.push_back({corner - Vec3(0, reach.y, 0), input.palette.ink, corner,
                             wider > 1.5F ? 2.0F : 1.4F, corner - Vec3(reach.x, 0, 0)});
  }
}

}  // namespace trama
