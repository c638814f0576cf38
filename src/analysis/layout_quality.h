#pragma once

#include <span>

#include "base/vector.h"
#include "graph/graph.h"

namespace trama {

/// The mean of (s · distance / hops − 1)² over connected pairs, at the best scale s. Zero is
/// perfect. Exact up to `sources` nodes; beyond, the pairs start from that many sampled nodes.
double normalisedStress(const Graph& graph, std::span<const Vec3> positions,
                        uint32_t sources = 100);

/// The mean Jaccard overlap between a node's neighbours and its equally many nearest points. One
/// is perfect. Nodes without neighbours do not count. Sampled beyond `samples` nodes.
double neighbourhoodPreservation(const Graph& graph, std::span<const Vec3> positions,
                                 uint32_t samples = 2000);

}  // namespace trama
