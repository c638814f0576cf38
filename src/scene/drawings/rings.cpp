#include "scene/drawings/rings.h"

#include <algorithm>
#include <cmath>
#include <numbers>

#include "base/text.h"
#include "scene/label.h"
#include "scene/overlays/sketch.h"

namespace trama {
namespace {

constexpr uint32_t kMostRingsDrawn = 60;
constexpr uint32_t kMostRingsNumbered = 8;

/// 1, 2, 5, 10, 20 and so on: the least that leaves at most `most` of `count`.
uint32_t roundStride(uint32_t count, uint32_t most) {
  for (uint32_t power = 1;; power *= 10) {
    for (const uint32_t digit : {1, 2, 5}) {
      if (count / (digit * power) <= most) return digit * power;
    }
  }
}

}  // namespace

Shapes ringsOf(const RadialDrawing& drawing, const Palette& palette) {
  Shapes shapes;
  if (!drawing.seats.empty()) {
    const float radius = glm::length(drawing.seats[0].centre);
    shapes.addCircle({radius, 0, 0}, {0, radius, 0}, withAlpha(palette.edge, 0.1F));
  }
  for (const RadialDrawing::Disc& disc : drawing.discs) {
    const auto addRing = [&](float radius, float opacity) {
      shapes.addCircle({radius, 0, 0}, {0, radius, 0}, withAlpha(palette.edge, opacity),
                       disc.centre);
    };
    if (disc.lastRing == 0) addRing(disc.radius * 1.06F, 0.16F);
    const uint32_t stride = roundStride(disc.lastRing, kMostRingsDrawn);
    for (uint32_t ring = stride; ring <= disc.lastRing; ring += stride) {
      // The rings of other components stand for no distance, and are fainter.
      const float radius = disc.radius * float(ring) / float(disc.lastRing);
      addRing(radius, ring <= disc.lastOwnRing ? 0.26F : 0.11F);
      const bool isNumbered =
          ring <= disc.lastOwnRing && ring % roundStride(disc.lastRing, kMostRingsNumbered) == 0;
      if (isNumbered && drawing.seats.empty())
        shapes.captions.push_back({{0, radius, 0}, formatCount(ring)});
    }
  }
  return shapes;
}

float spacingIn(const RadialDrawing::Disc& disc) {
  // The nodes of a tree fill about this many times its outer ring.
  constexpr float kFullRings = 1.4F;
  if (disc.lastRing == 0) return disc.radius / std::sqrt(float(disc.size)) / 2;
  const float alongRings =
      kFullRings * 2 * std::numbers::pi_v<float> * disc.radius / float(disc.size);
  return std::min(alongRings, disc.radius / float(disc.lastRing) / 2);
}

float spacingOf(const RadialDrawing& drawing) {
  float least = kRadialRadius;
  for (const RadialDrawing::Disc& disc : drawing.discs) least = std::min(least, spacingIn(disc));
  return least;
}

void sketchOpenSeats(const Scene& scene, Sketch& sketch) {
  const RadialDrawing& drawing = scene.drawn->radial;
  for (const RadialDrawing::Disc& disc : drawing.discs) {
    if (drawing.seats.empty()) break;
    const RadialDrawing::Seat& seat = drawing.seats[disc.group];
    const Groups::Group& group = scene.folding->groups.list[disc.group];
    Colour colour = (*scene.nodes)[group.hub].colour;
    colour.a = 255;
    const float radius = std::max(seat.radius * sketch.projection.scale, 4.0F);
    sketch.addDisc(seat.centre, radius, withAlpha(colour, 0.12F), colour);
    const float dash = std::min(radius / 2.5F, 6.0F);
    sketch.addLine(sketch.beside(seat.centre, {-dash, 0}), sketch.beside(seat.centre, {dash, 0}),
                   colour, 1.5F);
    sketch.handles.push_back({Handle::Kind::OpenGroup, disc.open.focus, seat.centre, radius + 2});

    const Vec3 way = glm::normalize(disc.centre - seat.centre);
    const float side = way.x > 0.1F ? -1 : 1;
    sketch.tags.push_back(
        {seat.centre, {side * (radius + 4), 0}, labelText(group.name), side, true});
    sketch.addLine(seat.centre + way * (radius / sketch.projection.scale),
                   disc.centre - way * (disc.radius * 1.06F), withAlpha(colour, 0.35F), 1);
  }
}

}  // namespace trama
