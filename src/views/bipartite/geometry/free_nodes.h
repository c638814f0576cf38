#pragma once

#include <optional>
#include <span>
#include <vector>

#include "base/progress.h"
#include "base/vector.h"

namespace trama {

struct FreeNodes {
  std::vector<Vec3> positions;
  float spacing;  ///< No two are nearer than this, and none is nearer to the anchors' circle.
};

/// Places the free nodes of an anchored map of radius 1 by forces. Equal springs to a node's
/// anchors add up to one spring towards their mean, which is its entry in `rests`, and nodes that
/// are close push each other away. Nodes without a rest have no anchors, and line up outside.
FreeNodes placeFreeNodes(std::span<const std::optional<Vec3>> rests, int dimensions,
                         Progress& progress);

}  // namespace trama
