#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "base/vector.h"

namespace trama {

inline constexpr int kMostClusters = 12;

/// For each point, a cluster below kMostClusters.
using Clusters = std::vector<uint8_t>;

/// Lloyd's method from k-means++ seeds (Arthur and Vassilvitskii, "k-means++: The Advantages of
/// Careful Seeding"), the best of a few tries. The centres of many points are fitted to a sample.
/// Clusters are numbered in the order of their first points, and there are fewer than `count`
/// when there are fewer distinct points.
Clusters kMeans(std::span<const Vec3> points, int count, uint64_t seed);

/// Gives each cluster the number of the earlier cluster with which it shares the most points, so
/// that colours stay where they were.
void renumberLike(std::span<const uint8_t> earlier, Clusters& clusters);

}  // namespace trama
