#pragma once

#include <optional>
#include <vector>

#include "analysis/quality/layout_figures.h"
#include "analysis/quality/pair_distances.h"

namespace trama {

/// One less Spearman's rank correlation of drawn distance and hops, from 0 to 2. Unlike stress, it
/// asks only that pairs be in the right order. Missing if all pairs are equally many hops apart.
std::optional<double> rankDistortion(std::vector<PairDistance> pairs);

/// Where there are too many numbers of hops for a band each, neighbouring ones share a band.
std::vector<DistanceBand> distanceBands(const PairDistances& pairs);

}  // namespace trama
