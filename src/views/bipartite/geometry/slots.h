#pragma once

// Evenly spread places on a circle or a sphere, for the spherical embedding and the anchored map.

#include <vector>

#include "views/bipartite/geometry/ordering.h"

namespace trama {

/// Unit vectors: clockwise from the top of a circle, or down a golden-angle spiral over a sphere.
std::vector<Vec3> evenSlots(size_t count, int dimensions);

/// About how far apart neighbouring slots are, at radius 1.
float slotSpacing(size_t count, int dimensions);

/// The barycentre heuristic, bent round: gives each node of a row the slot that lies about in its
/// wanted direction. `wanted` has a vector of any length for each node of the graph.
void assignSlots(std::span<const Vec3> slots, std::span<const Vec3> wanted, int side,
                 Ordering& ordering);

}  // namespace trama
