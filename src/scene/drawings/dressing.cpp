#include "scene/drawings/dressing.h"

#include <utility>

#include "document/views.h"

namespace trama {
namespace {

void addNothing(const DressingInput&, Shapes&) {}

/// The circle that a set stands on, or three great circles of its sphere.
void addRingOf(int side, const DressingInput& input, Shapes& shapes) {
  if (input.isHighlight || input.drawn.sizes[side] == 0) return;
  const float radius = glm::length(input.positionOf(input.drawn.sets.members(side)[0]));
  const Colour colour = withAlpha(input.palette.edge, input.drawn.isFlat ? 0.35F : 0.18F);
  shapes.addCircle({radius, 0, 0}, {0, radius, 0}, colour);
  if (input.drawn.isFlat) return;
  shapes.addCircle({radius, 0, 0}, {0, 0, radius}, colour);
  shapes.addCircle({0, 0, radius}, {0, radius, 0}, colour);
}

void addInnerRing(const DressingInput& input, Shapes& shapes) {
  addRingOf(0, input, shapes);
}

void addBothRings(const DressingInput& input, Shapes& shapes) {
  for (const int side : {0, 1}) addRingOf(side, input, shapes);
}

}  // namespace

void Shapes::addCircle(Vec3 first, Vec3 second, Colour colour, const Vec3& centre) {
  for (int quarter = 0; quarter < 4; ++quarter) {
    curves.push_back({centre + first, colour, centre + first + second, 1, centre + second});
    first = std::exchange(second, -first);
  }
}

Dressing dressingOf(const Drawn& drawn) {
  using enum LabelWay;
  const bool upright = drawn.recipe.settings.upright;
  const LabelWay outward = drawn.isFlat ? Outward : Beside;
  const Dressing table[] = {
      {"sierra", LineLook::Dotted, {OnTop, Below}, addMountains, colourPeaks},
      {"two-layer", LineLook::Solid, {upright ? Left : Above, upright ? Right : Below}, addNothing},
      {"spherical", LineLook::Solid, {drawn.isFlat ? Inward : Beside, outward}, addBothRings},
      {"anchored", LineLook::Solid, {outward, Beside}, addInnerRing},
      {"matrix-arcs", LineLook::None, {Below, Left}, addMatrixArcs},
  };
  for (const Dressing& dressing : table) {
    if (dressing.view == views()[drawn.recipe.view].name) return dressing;
  }
  return {"", LineLook::Solid, {Beside, Beside}, addNothing};
}

}  // namespace trama
