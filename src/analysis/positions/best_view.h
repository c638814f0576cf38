#pragma once

#include <glm/mat3x3.hpp>
#include <span>

#include "base/progress.h"
#include "base/vector.h"
#include "graph/graph.h"

namespace trama {

/// The axes (columns: right, up, towards the eye) from which a layout in space is seen with the
/// least overlap and distortion. The search starts from the principal axes.
glm::mat3 bestView(const Graph& graph, std::span<const Vec3> positions, Progress& progress);

/// What bestView makes small, seen along the unit vector `eye`.
float viewCost(const Graph& graph, std::span<const Vec3> positions, const Vec3& eye);

}  // namespace trama
