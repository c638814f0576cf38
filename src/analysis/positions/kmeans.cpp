#include "analysis/positions/kmeans.h"

#include <algorithm>
#include <array>
#include <limits>
#include <numeric>

#include "base/random.h"
#include "base/simd.h"
#include "base/sorting.h"

namespace trama {
namespace {

constexpr int kTries = 6;
constexpr int kMostRounds = 30;
constexpr uint8_t kUnnumbered = 255;

/// Calls `visit(point's index, nearest centre, squared distance)`. Works on four points at a time.
template <class Visit>
void forNearestCentres(std::span<const Vec3> points, std::span<const Vec3> centres,
                       const Visit& visit) {
  for (size_t first = 0; first < points.size(); first += 4) {
    const size_t lanes = std::min<size_t>(4, points.size() - first);
    Float4 x{};
    Float4 y{};
    Float4 z{};
    for (size_t lane = 0; lane < lanes; ++lane) {
      x[lane] = points[first + lane].x;
      y[lane] = points[first + lane].y;
      z[lane] = points[first + lane].z;
    }
    Float4 least = splat(std::numeric_limits<float>::infinity());
    Int4 nearest{};
    for (int32_t index = 0; index < std::ssize(centres); ++index) {
      const Float4 dx = x - centres[index].x;
      const Float4 dy = y - centres[index].y;
      const Float4 dz = z - centres[index].z;
      const Float4 squared = dx * dx + dy * dy + dz * dz;
      const Int4 isNearer = squared < least;
      nearest = (isNearer & index) | (~isNearer & nearest);
      least = min4(least, squared);
    }
    for (size_t lane = 0; lane < lanes; ++lane) visit(first + lane, nearest[lane], least[lane]);
  }
}

/// Each new centre is a point drawn in proportion to its squared distance from the centres so far.
std::vector<Vec3> seedCentres(std::span<const Vec3> points, size_t count, Random& random) {
  std::vector<Vec3> centres{points[random.below(points.size())]};
  std::vector<float> least(points.size(), std::numeric_limits<float>::infinity());
  std::vector<double> running(points.size());
  while (centres.size() < count) {
    double total = 0;
    for (size_t at = 0; at < points.size(); ++at) {
      least[at] = std::min(least[at], squaredLength(points[at] - centres.back()));
      running[at] = total += least[at];
    }
    if (total == 0) break;
    const auto drawn = std::upper_bound(running.begin(), running.end() - 1, total * random.unit());
    centres.push_back(points[drawn - running.begin()]);
  }
  return centres;
}

/// Moves each centre to the mean of its points until none moves. Returns the squared error.
double refineCentres(std::span<const Vec3> points, std::vector<Vec3>& centres) {
  double error = 0;
  for (int round = 0; round < kMostRounds; ++round) {
    std::array<Vec3, kMostMeans> sums{};
    std::array<float, kMostMeans> sizes{};
    error = 0;
    forNearestCentres(points, centres, [&](size_t at, int cluster, float squared) {
      sums[cluster] += points[at];
      ++sizes[cluster];
      error += squared;
    });
    const std::vector<Vec3> before = centres;
    for (size_t cluster = 0; cluster < centres.size(); ++cluster) {
      if (sizes[cluster] > 0) centres[cluster] = sums[cluster] / sizes[cluster];
    }
    if (centres == before) break;
  }
  return error;
}

}  // namespace

Clusters kMeans(std::span<const Vec3> points, int count, uint64_t seed) {
  if (points.empty()) return {};
  Random random(seed);
  std::vector<Vec3> sample(std::min(points.size(), kMostPointsFitted));
  for (size_t at = 0; at < sample.size(); ++at) {
    sample[at] = points[sample.size() == points.size() ? at : random.below(points.size())];
  }

  std::vector<Vec3> best;
  double leastError = 0;
  for (int attempt = 0; attempt < kTries; ++attempt) {
    std::vector<Vec3> centres = seedCentres(sample, std::clamp(count, 1, kMostMeans), random);
    const double error = refineCentres(sample, centres);
    if (!best.empty() && error >= leastError) continue;
    best = std::move(centres);
    leastError = error;
  }

  std::array<uint8_t, kMostMeans> numbers{};
  numbers.fill(kUnnumbered);
  uint8_t used = 0;
  Clusters clusters(points.size());
  forNearestCentres(points, best, [&](size_t at, int centre, float) {
    if (numbers[centre] == kUnnumbered) numbers[centre] = used++;
    clusters[at] = numbers[centre];
  });
  return clusters;
}

void renumberLike(std::span<const uint8_t> earlier, Clusters& clusters) {
  if (earlier.size() != clusters.size()) return;
  // Pairs of a new and an earlier cluster, from the largest overlap down. Pairs that share nothing
  // come last and in order, so a new cluster takes the lowest number that is free.
  std::array<uint32_t, kMostClusters * kMostClusters> overlaps{};
  for (size_t at = 0; at < clusters.size(); ++at) {
    ++overlaps[clusters[at] * kMostClusters + earlier[at]];
  }
  std::array<int, overlaps.size()> pairs{};
  std::iota(pairs.begin(), pairs.end(), 0);
  sortItems(pairs, [&](int a, int b) { return overlaps[a] > overlaps[b]; });

  std::array<uint8_t, kMostClusters> numbers{};
  numbers.fill(kUnnumbered);
  std::array<bool, kMostClusters> isTaken{};
  for (const int pair : pairs) {
    const int now = pair / kMostClusters;
    const int before = pair % kMostClusters;
    if (numbers[now] != kUnnumbered || isTaken[before]) continue;
    numbers[now] = before;
    isTaken[before] = true;
  }
  for (uint8_t& cluster : clusters) cluster = numbers[cluster];
}

}  // namespace trama
