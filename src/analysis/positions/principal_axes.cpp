#include "analysis/positions/principal_axes.h"

#include <cmath>

namespace trama {
namespace {

glm::mat3 covarianceOf(std::span<const Vec3> points) {
  constexpr size_t kSamples = 4000;
  const size_t stride = (points.size() / kSamples) | 1;
  Vec3 mean(0);
  float count = 0;
  for (size_t at = 0; at < points.size(); at += stride, ++count) mean += points[at];
  mean /= count;
  glm::mat3 covariance(0);
  for (size_t at = 0; at < points.size(); at += stride) {
    const Vec3 offset = points[at] - mean;
    for (int axis = 0; axis < 3; ++axis) covariance[axis] += offset * (offset[axis] / count);
  }
  return covariance;
}

}  // namespace

glm::mat3 towardsPrincipalAxes(std::span<const Vec3> points, const glm::mat3& axes) {
  if (points.empty()) return axes;
  const glm::mat3 covariance = covarianceOf(points);
  glm::mat3 turned = axes;
  // Jacobi's method: turn each pair of axes in its plane until the first has the larger spread.
  constexpr int kSweeps = 4;
  constexpr float kLeastGain = 0.04F;
  for (int sweep = 0; sweep < kSweeps; ++sweep) {
    for (const auto& [first, second] : {std::pair{0, 2}, std::pair{1, 2}, std::pair{0, 1}}) {
      const Vec3 a = turned[first];
      const Vec3 b = turned[second];
      const float alongA = glm::dot(a, covariance * a);
      const float alongB = glm::dot(b, covariance * b);
      const float across = 2 * glm::dot(a, covariance * b);
      const bool isRound = std::hypot(alongA - alongB, across) <= kLeastGain * (alongA + alongB);
      if (isRound) continue;
      const float angle = std::atan2(across, alongA - alongB) / 2;
      turned[first] = a * std::cos(angle) + b * std::sin(angle);
      turned[second] = b * std::cos(angle) - a * std::sin(angle);
    }
  }
  return turned;
}

}  // namespace trama
