// Where meta-nodes and open groups stand.
#pragma once

#include "layout/radial/radial_drawing.h"

namespace trama {

/// Clockwise from the top of a circle. A meta-node's area is in proportion to its nodes, above a
/// floor that keeps the smallest in sight.
std::vector<RadialDrawing::Seat> seatGroups(const Groups& groups);

/// Gives each disc a centre and a radius inside the circle of seats, so that none overlap.
void packDiscs(std::span<const RadialDrawing::Seat> seats, std::span<RadialDrawing::Disc> discs);

}  // namespace trama
