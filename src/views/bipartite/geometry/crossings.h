#pragma once

#include "views/bipartite/geometry/ordering.h"

namespace trama {

/// The exact number of crossings between straight edges, with the two rows parallel. Takes
/// O(E log V), by the method of Barth, Jünger and Mutzel, "Simple and Efficient Bilayer Cross
/// Counting".
uint64_t countCrossings(const Graph& graph, const Ordering& ordering);

/// Lowers the crossings by moving the nodes of one row. Returns how many it saved.
double siftCrossings(const Graph& graph, int side, Ordering& ordering);

}  // namespace trama
