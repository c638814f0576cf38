#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "base/vector.h"

namespace trama {

/// The most that the page shows, each in a colour of its own.
inline constexpr int kMostClusters = 12;

/// The most that kMeans finds.
inline constexpr int kMostMeans = 64;

/// Beyond this many points, the centres are fitted to a sample.
inline constexpr size_t kMostPointsFitted = 1500;

/// For each point, its cluster.
using Clusters = std::vector<uint8_t>;

/// Lloyd's method from k-means++ seeds (Arthur and Vassilvitskii, "k-means++: The Advantages of
/// Careful Seeding"), the best of a few tries.
/// Clusters are numbered in the order of their first points, and there are fewer than `count`
/// when there are fewer distinct points.
Clusters kMeans(std::span<const Vec3> points, int count, uint64_t seed);

/// Gives each cluster the number of the earlier cluster with which it shares the most points, so
/// that colours stay where they were. Both have at most kMostClusters.
void renumberLike(std::span<const uint8_t> earlier, Clusters& clusters);

}  // namespace trama
