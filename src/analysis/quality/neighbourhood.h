#pragma once

#include <span>

#include "base/vector.h"
#include "graph/graph.h"

namespace trama {

/// The mean Jaccard overlap between a node's neighbours and its equally many nearest points. One
/// is perfect. Nodes without neighbours do not count. Sampled beyond `samples` nodes.
double neighbourhoodPreservation(const Graph& graph, std::span<const Vec3> positions,
                                 uint32_t samples = 2000);

}  // namespace trama
