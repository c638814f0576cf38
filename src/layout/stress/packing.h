#pragma once

#include <span>

#include "graph/traversal.h"
#include "layout/solver.h"

namespace trama {

/// Moves each component, as one body, so that the largest is at the origin and the others stand
/// on rings or shells around it. A component with a pin stays where it is.
void packComponents(const Components& components, std::span<const Pin> pins, int dimensions,
                    std::span<Point> points);

}  // namespace trama
