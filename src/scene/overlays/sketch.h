#pragma once

#include "scene/overlay.h"
#include "scene/projection.h"

namespace trama {

/// An Overlay as it is put together.
struct Sketch {
  const Projection& projection;
  const Palette& palette;
  std::vector<Patch> patches{};
  std::vector<Curve> curves{};
  std::vector<Tag> tags{};
  std::vector<Handle> handles{};

  /// The position that appears some points away from another.
  Vec3 beside(const Vec3& position, Vec2 offset) const {
    const Projected at = projection.project(position);
    return projection.unproject(at.point + offset, at.depth);
  }

  void addLine(const Vec3& from, const Vec3& to, Colour colour, float width) {
    curves.push_back({from, colour, (from + to) / 2.0F, width, to});
  }

  void addDisc(const Vec3& centre, float radius, Colour fill, Colour stroke) {
    patches.push_back({centre, fill, Vec2(radius), radius, stroke});
  }
};

void sketchMagnets(const Document& document, const Pane& pane, Sketch& sketch);

/// An empty ring in the place of each open group, which folds it again.
void sketchOpenSeats(const Scene& scene, Sketch& sketch);

void sketchForces(const NodeForces& forces, const Vec3& position, Sketch& sketch);

/// The colours of attraction and repulsion, in arrows and plots alike.
inline Colour attractionColour(const Palette& palette) {
  return palette.categories[0];
}
inline Colour repulsionColour(const Palette& palette) {
  return palette.categories[1];
}

}  // namespace trama
