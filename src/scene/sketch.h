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

}  // namespace trama
