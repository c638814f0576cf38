// What lies over the force layout.
#pragma once

#include "layout/solver.h"
#include "scene/sketch.h"
#include "views/shown/shown.h"

namespace trama {

void sketchMagnets(const ShownPane& shown, Sketch& sketch);
void sketchForces(const NodeForces& forces, const Vec3& position, Sketch& sketch);

/// The colours of attraction and repulsion, in arrows and plots alike.
inline Colour attractionColour(const Palette& palette) {
  return palette.categories[0];
}
inline Colour repulsionColour(const Palette& palette) {
  return palette.categories[1];
}

}  // namespace trama
