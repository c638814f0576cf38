// Where meta-nodes and open groups stand.
#pragma once

#include "views/radial/geometry/radial_layout.h"

namespace trama {

/// Clockwise from the top of a circle. A meta-node's area is in proportion to its nodes, above a
/// floor that keeps the smallest in sight.
std::vector<RadialLayout::MetaDisc> placeMetaDiscs(const Groups& groups);

/// Gives each disc a centre and a radius inside the circle of meta-nodes, so that none overlap.
void packDiscs(std::span<const RadialLayout::MetaDisc> metaDiscs,
               std::span<RadialLayout::Disc> discs);

}  // namespace trama
