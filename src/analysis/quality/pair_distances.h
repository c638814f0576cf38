// Drawn distance against hops, over the pairs of nodes that a path joins.
#pragma once

#include <limits>
#include <span>
#include <vector>

#include "base/progress.h"
#include "base/vector.h"
#include "graph/graph.h"

namespace trama {

struct PairDistance {
  float drawn;
  uint32_t hops;
};

struct PairDistances {
  static constexpr uint32_t kNearHops = 40;

  double count = 0;
  double stress = 0;     ///< The mean of (s · distance / hops − 1)², at the best scale s.
  double bestScale = 0;  ///< Hops for each unit of drawn distance.
  bool usedAllSources = true;

  std::vector<PairDistance> kept;  ///< All that were counted, or a uniform sample of them.
  /// A sample for each number of hops, so that rare ones show. Empty if any reach kNearHops.
  std::vector<PairDistance> keptByHops;
};

struct PairLimits {
  /// Work, in edge ends visited. The first 32 sources are used whatever they cost.
  double visits = std::numeric_limits<double>::infinity();
  size_t kept = 2;
};

/// The nodes that have neighbours, always in the same random order, and at most `most` of them.
std::vector<NodeId> sampleOfNodes(const Graph& graph, uint32_t most);

/// Counts, once each, the pairs with an end among the sources, which come from sampleOfNodes.
PairDistances measurePairs(const Graph& graph, std::span<const Vec3> positions,
                           std::span<const NodeId> sources, const PairLimits& limits,
                           const Progress& progress);

}  // namespace trama
