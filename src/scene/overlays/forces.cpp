#include <algorithm>

#include "scene/overlays/sketch.h"

namespace trama {
namespace {

constexpr float kLongestArrow = 110;
constexpr float kShortestArrow = 4;
constexpr float kHeadLength = 9;

void sketchArrow(const Vec3& from, Vec2 span, Colour colour, const char* name, Sketch& sketch) {
  const float length = glm::length(span);
  if (!(length >= kShortestArrow)) return;
  const Vec2 way = span / length;
  const Vec3 tip = sketch.beside(from, span);
  sketch.addLine(from, tip, colour, 2.5F);
  for (const float side : {-0.55F, 0.55F}) {
    const Vec2 back = (Vec2(-way.y, way.x) * side - way) * std::min(kHeadLength, length / 2);
    sketch.addLine(tip, sketch.beside(from, span + back), colour, 2.5F);
  }
  if (length > 3 * kHeadLength) sketch.tags.push_back({tip, way * Vec2(42, 14), name});
}

}  // namespace

void sketchForces(const NodeForces& forces, const Vec3& position, Sketch& sketch) {
  const auto onScreen = [&](const Vec3& force) {
    return Vec2(force * sketch.projection.axes) * Vec2(1, -1);
  };
  const Vec2 attraction = onScreen(forces.attraction);
  const Vec2 repulsion = onScreen(forces.repulsion);
  const Vec2 spring = onScreen(forces.spring);
  const float scale = kLongestArrow / std::max({glm::length(attraction), glm::length(repulsion),
                                                glm::length(spring), 1e-12F});
  sketchArrow(position, (attraction + repulsion + spring) * scale, sketch.palette.ink, "Sum",
              sketch);
  sketchArrow(position, attraction * scale, attractionColour(sketch.palette), "Attraction", sketch);
  sketchArrow(position, repulsion * scale, repulsionColour(sketch.palette), "Repulsion", sketch);
  sketchArrow(position, spring * scale, sketch.palette.categories[2], "Radial spring", sketch);
}

}  // namespace trama
