#include <gtest/gtest.h>

#include "analysis/positions/kmeans.h"
#include "analysis/positions/principal_axes.h"
#include "analysis/quality/neighbourhood.h"
#include "analysis/sample_graphs.h"
#include "base/random.h"

namespace trama {
namespace {

/// Point i is in blob i % count.
std::vector<Vec3> blobs(int count, size_t points) {
  Random random(5);
  std::vector<Vec3> all;
  while (all.size() < points) {
    all.emplace_back(20.0F * float(all.size() % count) + random.unit(), random.unit(),
                     random.unit());
  }
  return all;
}

}  // namespace

TEST(KMeans, FindsBlobsAndNumbersThemInOrder) {
  for (const size_t points : {60, 4000}) {
    const Clusters clusters = kMeans(blobs(5, points), 5, 1);
    for (size_t at = 0; at < points; ++at) ASSERT_EQ(clusters[at], at % 5);
  }
}

TEST(KMeans, MakesNoMoreClustersThanThereArePlaces) {
  EXPECT_EQ(kMeans(std::vector<Vec3>(3, Vec3(1)), 12, 1), (Clusters{0, 0, 0}));
}

TEST(KMeans, ClustersKeepTheirEarlierNumbers) {
  Clusters now{0, 0, 0, 1, 1, 2, 2, 2};
  renumberLike(Clusters{4, 4, 4, 4, 4, 0, 0, 0}, now);
  EXPECT_EQ(now, (Clusters{4, 4, 4, 1, 1, 0, 0, 0}));
}

TEST(LayoutQuality, MatchesAHandCalculation) {
  const Graph path(3, {{0, 1}, {1, 2}});
  const std::vector<Vec3> straight{{0, 0, 0}, {3, 0, 0}, {6, 0, 0}};
  EXPECT_NEAR(samples::stressOf(path, straight), 0, 1e-12);
  EXPECT_EQ(neighbourhoodPreservation(path, straight), 1);
  // Distances over hops are 2, 1 and ½. Node 0 is nearer to node 2 than to its neighbour.
  const std::vector<Vec3> folded{{0, 0, 0}, {2, 0, 0}, {1, 0, 0}};
  EXPECT_NEAR(samples::stressOf(path, folded), 1 - 3.5 * 3.5 / (3 * 5.25), 1e-12);
  const std::vector<Vec3> nearlyFolded{{0, 0, 0}, {2, 0, 0}, {1.1F, 0, 0}};
  EXPECT_NEAR(neighbourhoodPreservation(path, nearlyFolded), 2.0 / 3, 1e-12);
}

TEST(PrincipalAxes, FaceTheBroadSideOfASlab) {
  const Vec3 longest = glm::normalize(Vec3(0, 1, 2));
  const Vec3 second(1, 0, 0);
  Random random(2);
  std::vector<Vec3> slab(2000);
  for (Vec3& point : slab) point = longest * 9.0F * random.unit() + second * 3.0F * random.unit();
  const glm::mat3 axes = towardsPrincipalAxes(slab, glm::mat3(1));
  EXPECT_GT(std::abs(glm::dot(axes[0], longest)), 0.999);
  EXPECT_GT(std::abs(glm::dot(axes[1], second)), 0.999);
  EXPECT_NEAR(glm::dot(glm::cross(axes[0], axes[1]), axes[2]), 1, 1e-4);
}

}  // namespace trama
