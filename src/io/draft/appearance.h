#pragma once

// The positions and colours that a file gives its nodes, under the names that tools use for them.
// A column that has been taken whole gets the role Ignored.

#include <vector>

#include "base/colour.h"
#include "base/vector.h"
#include "io/draft/draft.h"

namespace trama {

/// Empty if the file has none.
std::vector<Vec3> takePositions(Draft& draft, uint32_t nodes);
std::vector<Colour> takeColours(Draft& draft, uint32_t nodes);

/// Makes a drawing out of coordinates that are NaN where a node was given none. Such nodes go to
/// the centre. Clears `positions` if they are half of the nodes or more.
void completePositions(std::vector<Vec3>& positions);

}  // namespace trama
