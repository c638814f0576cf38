#pragma once

#include <vector>

#include "scene/projection.h"

namespace trama {

/// The nodes that are on the screen, sorted into a grid. Making it looks at every node once;
/// after that, a pick looks only at those near the pointer.
class ScreenIndex {
 public:
  struct Disc {
    Vec2 centre;
    float radius;
    float depth;
    NodeId node;
  };

  ScreenIndex(const Scene& scene, const Projection& projection);

  /// The foremost node under the point, or else the nearest within easy reach, or else kNoNode.
  NodeId pick(Vec2 point) const;

  const std::vector<Disc>& discs() const { return discs_; }

 private:
  glm::ivec2 cellAt(Vec2 point) const;

  glm::ivec2 cells_;
  std::vector<uint32_t> starts_;
  std::vector<Disc> discs_;
  float largestRadius_ = 0;
};

}  // namespace trama
