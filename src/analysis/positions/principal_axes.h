#pragma once

#include <glm/mat3x3.hpp>
#include <span>

#include "base/vector.h"

namespace trama {

/// Turns three perpendicular axes (the columns) towards the directions in which the points spread
/// most, next most and least. Where two spreads are about equal the axes hardly turn, so a camera
/// that follows them does not spin around a round layout. Large inputs are sampled.
glm::mat3 towardsPrincipalAxes(std::span<const Vec3> points, const glm::mat3& axes);

}  // namespace trama
