#include "layout/constraints/shape_members.h"

#include <algorithm>

namespace trama {
namespace {

/// Left to their edges, the members of a shape would huddle against one side of it.
void spreadInShape(const PlacedMagnet& magnet, const glm::mat3& axes, std::span<const NodeId> nodes,
                   std::span<Point> points) {
  constexpr float kWantedReach = 0.8F;
  constexpr float kGrowthRate = 0.15F;
  moveCentreTowards(magnet.position, nodes, points);
  if (nodes.size() < 3) return;
  float reach = 0;
  for (const NodeId node : nodes)
    reach = std::max(reach, reachOf(magnet, (toVec3(points[node]) - magnet.position) * axes));
  const float growth = kGrowthRate * std::max(1 - reach / kWantedReach, 0.0F);
  for (const NodeId node : nodes)
    points[node] += toPoint(toVec3(points[node]) - magnet.position) * growth;
}

/// The hub of a small group would stand right under the magnet's badge. In a crowd, this would only
/// pile the nodes up in a ring.
void clearCentre(const PlacedMagnet& magnet, const glm::mat3& axes, std::span<const NodeId> nodes,
                 std::span<Point> points) {
  constexpr size_t kMostNodesKeptClear = 100;
  constexpr float kClearReach = 0.18F;
  if (nodes.size() < 3 || nodes.size() > kMostNodesKeptClear) return;
  for (const NodeId node : nodes) {
    const Vec3 offset = toVec3(points[node]) - magnet.position;
    const float reach = reachOf(magnet, offset * axes);
    if (reach > 0 && reach < kClearReach)
      points[node] = toPoint(magnet.position + offset * (kClearReach / reach));
  }
}

}  // namespace

void moveCentreTowards(const Vec3& goal, std::span<const NodeId> nodes, std::span<Point> points) {
  constexpr float kShareOfWay = 0.3F;
  if (nodes.empty()) return;
  glm::dvec3 sum(0);
  for (const NodeId node : nodes) sum += toVec3(points[node]);
  const Point shift = toPoint((goal - Vec3(sum / double(nodes.size()))) * kShareOfWay);
  for (const NodeId node : nodes) points[node] += shift;
}

void arrangeInShape(const PlacedMagnet& magnet, const glm::mat3& axes,
                    std::span<const NodeId> nodes, std::span<Point> points) {
  spreadInShape(magnet, axes, nodes, points);
  clearCentre(magnet, axes, nodes, points);
}

}  // namespace trama
