// Where the members of a magnet's shape stand within it.
#pragma once

#include "layout/constraints/magnet_field.h"

namespace trama {

/// Moves the nodes as one, a part of the way.
void moveCentreTowards(const Vec3& goal, std::span<const NodeId> nodes, std::span<Point> points);

/// One step towards filling the shape evenly, with its very centre left free.
void arrangeInShape(const PlacedMagnet& magnet, const glm::mat3& axes,
                    std::span<const NodeId> nodes, std::span<Point> points);

}  // namespace trama
