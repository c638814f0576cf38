// A symmetric matrix, like a list of each node's neighbours, has each edge twice. That is no
// repeat.
#pragma once

#include "graph/edge_table.h"

namespace trama {

/// Leaves out the rows that run backwards, if each is the very image of one that runs forwards,
/// with the same weight, values and times. Returns whether it did.
bool dropMirrorImages(EdgeTable& table, Merge& merge);

}  // namespace trama
