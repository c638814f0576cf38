// What the radial views add to their nodes.
#pragma once

#include "scene/drawings/dressing.h"

namespace trama {

/// Each disc's rings, with their distances from the focus.
Shapes ringsOf(const RadialDrawing& drawing, const Palette& palette);

/// About how far apart the nodes of a disc are, in the layout's units.
float spacingIn(const RadialDrawing::Disc& disc);

/// That of the most crowded disc.
float spacingOf(const RadialDrawing& drawing);

}  // namespace trama
