#pragma once

#include "scene/projection.h"

namespace trama {

/// Part of the way from one place to another about the origin: the radius evenly, and the angle
/// along the shorter arc. Nodes thus circle the centre, and do not crowd through it.
Vec3 blendPolar(const Vec3& from, const Vec3& to, float share);

/// Takes the nodes from one picture to the next, slow in and slow out.
class Morph {
 public:
  /// Within one space, as after a change of focus or of folding. Nodes that stay on the rings of
  /// one centre move in polar coordinates.
  void begin(const Scene& before, const Scene& after);

  /// Each node sets out from where it was on the screen, whatever the two scales and cameras.
  void beginAcross(const Scene& before, const Projection& seenAs, const Scene& after,
                   const Projection& now);

  void end() { progress_ = 1; }
  bool isRunning() const { return progress_ < 1; }

  /// Moves on, and puts the nodes of the new scene where they are on their way.
  void apply(float seconds, Scene& scene);

 private:
  void keepFoldingNodes(const Scene& before, const Scene& after);

  std::vector<Vec3> from_;
  std::vector<uint8_t> isPolar_;
  std::optional<Rings> rings_;

  // The members of a group that closes stay in sight until they reach its meta-node.
  Shared<NodeStyle> nodes_;
  Shared<Line> lines_;

  bool fadesScenery_ = false;
  float progress_ = 1;
};

}  // namespace trama
