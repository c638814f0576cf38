// Points that are spread evenly by turning each from the last by the golden angle.
#pragma once

#include <cmath>
#include <numbers>

#include "base/vector.h"

namespace trama {

inline constexpr double kGoldenAngle =
    2 * std::numbers::pi / (std::numbers::phi * std::numbers::phi);

/// One of `count` points on the unit sphere, from its top down.
inline Vec3 onSphere(size_t index, size_t count) {
  const double y = 1 - double(2 * index + 1) / double(count);
  const double across = std::sqrt(1 - y * y);
  const double angle = kGoldenAngle * double(index);
  return {across * std::sin(angle), y, across * std::cos(angle)};
}

/// One of any number of points in a plane, about a unit apart, from the centre outwards.
inline Vec3 inSunflower(size_t index) {
  constexpr double kSpacing = 0.6;
  const double angle = kGoldenAngle * double(index);
  return Vec3(std::cos(angle), std::sin(angle), 0) * float(kSpacing * std::sqrt(double(index)));
}

}  // namespace trama
