#pragma once

#include <span>

#include "layout/force/octree.h"
#include "layout/solver.h"

namespace trama {

enum class Falloff { Inverse, InverseSquare };
enum class Charge { One, Degree };

/// Two nodes of charges q and q' push each other apart by strength · q q' / d, or / d².
struct Repulsion {
  float strength = 1;
  Falloff falloff = Falloff::Inverse;
  Charge charge = Charge::One;

  /// Between unit charges.
  float at(float d) const { return strength / (falloff == Falloff::Inverse ? d : d * d); }
};

/// Added to every squared distance. It keeps the force between coincident nodes finite, and lets
/// a node sum over itself along with the others, which gives zero.
inline float squaredSoftening(float k) {
  constexpr float kShareOfK = 0.01F;
  return kShareOfK * k * kShareOfK * k;
}

struct RepulsionTask {
  Repulsion law;
  float squaredSoftening;
  std::span<Float4> forces;  ///< Set for each node, with lane 3 zero.
};

/// Sums over all pairs. A point's charge is its fourth lane.
void repelExactly(std::span<const Point> points, const RepulsionTask& task, ThreadPool& pool);

/// Takes a cell for one point when its radius is under `theta` times its distance. With `theta`
/// at most 1, no cell stands in for a node that it acts on.
void repelByOctree(const Octree& tree, float theta, const RepulsionTask& task, ThreadPool& pool);

}  // namespace trama
