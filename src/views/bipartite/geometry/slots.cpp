#include "views/bipartite/geometry/slots.h"

#include <algorithm>
#include <cmath>
#include <numbers>
#include <numeric>

#include "layout/spiral.h"

namespace trama {
namespace {

constexpr double kFullTurn = 2 * std::numbers::pi;

/// Sorts by angle, and then turns the row as a whole to where its nodes want to be on average.
void assignOnCircle(std::span<const Vec3> directions, int side, Ordering& ordering) {
  std::vector<float> angles(directions.size());
  for (const NodeId node : ordering.rows[side])
    angles[node] = std::atan2(directions[node].x, directions[node].y);
  ordering.sortRow(side, angles);
  std::vector<NodeId> row = ordering.rows[side];
  const auto count = double(row.size());
  glm::dvec2 shift(0);
  for (const NodeId node : row) {
    const double ahead = angles[node] - kFullTurn * ordering.places[node] / count;
    shift += glm::dvec2(std::cos(ahead), std::sin(ahead));
  }
  const auto places =
      size_t(std::round(std::atan2(shift.y, shift.x) / kFullTurn * count) + count) % row.size();
  std::rotate(row.begin(), row.end() - ptrdiff_t(places), row.end());
  ordering.setRow(side, std::move(row));
}

/// Halves the slots along their longest axis, halves the nodes the same way, and so on down.
void assignOnSphere(std::span<const Vec3> slots, std::span<const Vec3> directions,
                    std::span<uint32_t> places, std::span<NodeId> nodes) {
  if (nodes.size() < 2) return;
  Vec3 low(1);
  Vec3 high(-1);
  for (const uint32_t place : places) {
    low = glm::min(low, slots[place]);
    high = glm::max(high, slots[place]);
  }
  const Vec3 size = high - low;
  const int axis = size.x >= std::max(size.y, size.z) ? 0 : (size.y >= size.z ? 1 : 2);
  const size_t half = nodes.size() / 2;
  const auto split = [&](std::span<uint32_t> items, std::span<const Vec3> points) {
    std::nth_element(items.begin(), items.begin() + ptrdiff_t(half), items.end(),
                     [&](auto a, auto b) {
                       return std::pair(points[a][axis], a) < std::pair(points[b][axis], b);
                     });
  };
  split(places, slots);
  split(nodes, directions);
  assignOnSphere(slots, directions, places.first(half), nodes.first(half));
  assignOnSphere(slots, directions, places.subspan(half), nodes.subspan(half));
}

}  // namespace

std::vector<Vec3> evenSlots(size_t count, int dimensions) {
  std::vector<Vec3> slots;
  for (size_t index = 0; index < count; ++index) {
    const double angle = kFullTurn * double(index) / double(count);
    slots.push_back(dimensions == 2 ? Vec3(std::sin(angle), std::cos(angle), 0)
                                    : onSphere(index, count));
  }
  return slots;
}

float slotSpacing(size_t count, int dimensions) {
  const double share = kFullTurn / double(std::max<size_t>(count, 1));
  return float(dimensions == 2 ? share : std::sqrt(2 * share));
}

void assignSlots(std::span<const Vec3> slots, std::span<const Vec3> wanted, int side,
                 Ordering& ordering) {
  if (slots.size() < 2) return;
  // A node that wants no direction stays about where it is.
  constexpr float kShortest = 1e-5F;
  std::vector<Vec3> directions(wanted.size());
  for (const NodeId node : ordering.rows[side]) {
    const float length = glm::length(wanted[node]);
    directions[node] = length > kShortest ? wanted[node] / length : slots[ordering.places[node]];
  }
  if (isFlat(slots)) return assignOnCircle(directions, side, ordering);

  std::vector<uint32_t> places(slots.size());
  std::iota(places.begin(), places.end(), 0);
  std::vector<NodeId> nodes = ordering.rows[side];
  assignOnSphere(slots, directions, places, nodes);
  std::vector<NodeId> row(nodes.size());
  for (size_t at = 0; at < nodes.size(); ++at) row[places[at]] = nodes[at];
  ordering.setRow(side, std::move(row));
}

}  // namespace trama
