#pragma once

#include <span>
#include <vector>

#include "graph/traversal.h"
#include "layout/force/repulsion.h"
#include "layout/solver.h"

namespace trama {

/// The soft spring towards a sphere of radius r₀, from section 3 of Alzate's paper.
///
/// The paper gives neither r₀ nor the stiffness, and no constants suit every graph: a layout's
/// size depends on its model, its node count and its shape. So both are measured from the layout
/// at each step. The spring only pulls inwards, which leaves the inside of a mesh alone. The
/// sphere is around the largest component. Each other component is pulled as one body, so it is
/// held close without being bent.
class RadialSpring {
 public:
  /// `share` is the part of the repulsion that the spring bears in a large graph, by default.
  RadialSpring(const Problem& problem, float share);

  /// Measures the layout. Call it before the forces of each step.
  void fit(std::span<const Point> points, const Repulsion& repulsion);

  /// The force in lanes 0 to 2, and the stiffness in lane 3.
  Float4 forceOn(NodeId node, Point point) const {
    const uint32_t component = components_.of[node];
    Float4 force = bodies_[component].pull;
    if (component == 0) force += pullTowardsSphere(point - bodies_[0].centre, radius_, stiffness_);
    return force * point[3];
  }

  /// The centre of charge of the node's component.
  Point centreFor(NodeId node) const { return bodies_[components_.of[node]].centre; }

 private:
  struct Body {
    Point centre;  ///< With the total charge in lane 3.
    Float4 pull;   ///< Per unit of charge.
    float spread;  ///< The root mean square distance from the centre.
  };

  static Float4 pullTowardsSphere(Float4 offset, float radius, float stiffness) {
    const float squared = squaredLength3(offset);
    if (squared <= radius * radius) return Float4{};
    Float4 force = offset * (stiffness * (radius / std::sqrt(squared) - 1));
    force[3] = stiffness;
    return force;
  }

  Body measure(std::span<const Point> points, uint32_t component) const;
  void holdOtherComponents(const Repulsion& repulsion);

  Problem problem_;
  Components components_;
  std::vector<Body> bodies_;
  float share_ = 0;
  float radius_ = 0;
  float stiffness_ = 0;
};

}  // namespace trama
