// The k-d tree of Friedman, Bentley and Finkel, "An Algorithm for Finding Best Matches in
// Logarithmic Expected Time".
#include "analysis/quality/nearest_points.h"

#include <limits>

namespace trama {
namespace {

constexpr uint32_t kPointsInLeaf = 12;

}  // namespace

NearestPoints::NearestPoints(std::span<const Vec3> positions)
    : positions_(positions), points_(positions.size()), axes_(positions.size()) {
  for (NodeId node = 0; node < positions.size(); ++node) points_[node] = {positions[node], node};
  split(0, points_.size());
}

std::span<const NearestPoints::Near> NearestPoints::around(NodeId node, uint32_t count) {
  found_.clear();
  if (count == 0) return {};
  centre_ = {positions_[node], node};
  wanted_ = count;
  bound_ = std::numeric_limits<float>::infinity();
  search(0, points_.size());
  if (found_.size() > wanted_) trim();
  return found_;
}

void NearestPoints::split(uint32_t begin, uint32_t end) {
  if (end - begin <= kPointsInLeaf) return;
  Vec3 low = points_[begin].at;
  Vec3 high = low;
  for (uint32_t at = begin; at < end; ++at) {
    low = glm::min(low, points_[at].at);
    high = glm::max(high, points_[at].at);
  }
  const Vec3 size = high - low;
  const int wider = size.x >= size.y ? 0 : 1;
  const int axis = size[wider] >= size.z ? wider : 2;
  const uint32_t middle = (begin + end) / 2;
  std::nth_element(points_.data() + begin, points_.data() + middle, points_.data() + end,
                   [axis](const Point& a, const Point& b) { return a.at[axis] < b.at[axis]; });
  axes_[middle] = axis;
  split(begin, middle);
  split(middle + 1, end);
}

void NearestPoints::search(uint32_t begin, uint32_t end) {
  if (end - begin <= kPointsInLeaf) {
    for (uint32_t at = begin; at < end; ++at) consider(points_[at]);
    return;
  }
  const uint32_t middle = (begin + end) / 2;
  const float beyond = centre_.at[axes_[middle]] - points_[middle].at[axes_[middle]];
  const bool isBelow = beyond < 0;
  search(isBelow ? begin : middle + 1, isBelow ? middle : end);
  if (beyond * beyond >= bound_) return;
  consider(points_[middle]);
  search(isBelow ? middle + 1 : begin, isBelow ? end : middle);
}

void NearestPoints::consider(const Point& point) {
  const float squared = squaredLength(point.at - centre_.at);
  if (squared >= bound_ || point.node == centre_.node) return;
  found_.push_back({squared, point.node});
  // Trimming now and then costs less than a heap would.
  if (found_.size() == 2 * wanted_) trim();
}

void NearestPoints::trim() {
  std::nth_element(found_.data(), found_.data() + wanted_ - 1, found_.data() + found_.size(),
                   [](Near a, Near b) { return a.squared < b.squared; });
  found_.resize(wanted_);
  bound_ = found_.back().squared;
}

}  // namespace trama
