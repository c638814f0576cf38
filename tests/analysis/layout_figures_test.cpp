#include "analysis/quality/layout_figures.h"

#include <gtest/gtest.h>

#include <cmath>

#include "analysis/quality/crossings.h"
#include "analysis/quality/distortion.h"
#include "analysis/quality/nearest_points.h"
#include "analysis/quality/neighbourhood.h"
#include "analysis/quality/rand_index.h"
#include "graph/column.h"
#include "graph/generators.h"
#include "graph/traversal.h"
#include "sample_graphs.h"

namespace trama {
namespace {

LayoutQuality figuresOf(const QualityInput& input) {
  Progress progress;
  return measureQuality(input, progress);
}

}  // namespace

TEST(LayoutFigures, MatchAHandCalculation) {
  // A path drawn as a Z with a square's corners: its two diagonals cross.
  const std::vector<Vec3> corners{{0, 0, 0}, {1, 1, 0}, {1, 0, 0}, {0, 1, 0}};
  const LayoutQuality quality = figuresOf({samples::chain(4), corners});
  EXPECT_EQ(quality.crossings->value, 1);
  EXPECT_NEAR(quality.edgeSpread->value, std::sqrt(15 / std::pow(1 + std::sqrt(8), 2) - 1), 1e-6);
  // From the middle rank, hops are −1.5 thrice, 1 twice and 2.5; lengths 2 twice and −1 four times.
  EXPECT_NEAR(quality.distortion->value, 1 + 9 / std::sqrt(15 * 12), 1e-12);
  EXPECT_FALSE(quality.stress->isSampled || quality.distortion->isSampled);
  EXPECT_EQ(quality.bands.size(), 3U);
}

TEST(LayoutFigures, AStraightChainIsPerfect) {
  for (const uint32_t nodes : {30, 3000}) {
    std::vector<Vec3> line(nodes);
    for (NodeId node = 0; node < nodes; ++node) line[node] = {2 * node, 0, 1};
    const LayoutQuality quality = figuresOf({samples::chain(nodes), line});
    EXPECT_NEAR(quality.stress->value + quality.distortion->value, 0, 1e-9);
    EXPECT_EQ(quality.stress->isSampled, nodes > 30);
    EXPECT_EQ(quality.neighbourhood->value, 1);
    EXPECT_FALSE(quality.crossings);
    EXPECT_EQ(quality.bands.size(), std::min(nodes - 1, 40U));
    for (const DistanceBand& band : quality.bands) {
      EXPECT_NEAR(band.low, band.hops, 1e-2);
      EXPECT_NEAR(band.high, band.hops, 1e-2);
    }
  }
}

TEST(LayoutFigures, AreMissingWhereTheyMeanNothing) {
  for (const uint32_t nodes : {0, 1, 3}) {
    const LayoutQuality quality = figuresOf({Graph(nodes, {}), std::vector<Vec3>(nodes, Vec3(0))});
    for (const QualityRow& row : qualityRows()) EXPECT_FALSE(quality.*row.figure) << row.key;
  }
  const LayoutQuality heap = figuresOf({samples::chain(40), std::vector<Vec3>(40, Vec3(0))});
  EXPECT_EQ(heap.stress->value, 1);
  EXPECT_FALSE(heap.edgeSpread);
  EXPECT_FALSE(figuresOf({samples::chain(2), samples::scatter(2, Vec3(1))}).distortion);
  EXPECT_FALSE(figuresOf({samples::chain(2), std::vector<Vec3>(2, Vec3(NAN))}).stress);
}

TEST(LayoutFigures, StressCountsEachConnectedPairOnce) {
  const Graph graph = samples::randomGraph(150, 130, 1);
  const std::vector<Vec3> points = samples::scatter(150, Vec3(1));
  double sum = 0;
  double squares = 0;
  double count = 0;
  for (NodeId a = 0; a < 150; ++a) {
    const std::vector<uint32_t> hops = hopsFrom(graph, a);
    for (NodeId b = 0; b < a; ++b) {
      if (hops[b] == kUnreached) continue;
      const double ratio = double{glm::distance(points[a], points[b])} / hops[b];
      sum += ratio;
      squares += ratio * ratio;
      ++count;
    }
  }
  EXPECT_NEAR(figuresOf({graph, points}).stress->value, 1 - sum * sum / (count * squares), 1e-9);
}

TEST(LayoutFigures, SamplesAreCloseToTheWhole) {
  const Graph mesh = triangleMesh(40, 30);
  std::vector<Vec3> points = samples::scatter(1200, {2, 2, 0});
  for (NodeId node = 0; node < 1200; ++node) points[node] += Vec3(node % 40, node / 40, 0);
  const LayoutQuality quality = figuresOf({mesh, points});
  ASSERT_TRUE(quality.stress->isSampled && quality.distortion->isSampled);
  const PairDistances all =
      measurePairs(mesh, points, sampleOfNodes(mesh, 1200), {.kept = 200'000}, Progress());
  EXPECT_NEAR(quality.stress->value / all.stress, 1, 0.05);
  EXPECT_NEAR(quality.distortion->value, *rankDistortion(all.kept), 0.01);
  EXPECT_NEAR(neighbourhoodPreservation(mesh, points, 600), quality.neighbourhood->value, 0.02);
  const QualityFigure estimate = countCrossings(mesh, points, 30'000);
  EXPECT_TRUE(estimate.isSampled);
  EXPECT_NEAR(estimate.value / countCrossings(mesh, points, 1e9).value, 1, 0.05);
}

TEST(Crossings, OfCliquesOnCirclesAreOneForEveryFourNodes) {
  std::vector<Vec3> points;
  std::vector<Edge> edges;
  for (NodeId node = 0; node < 5 * 12; ++node) {
    const float angle = 0.5F * float(node % 12);
    const NodeId first = node - node % 12;
    points.emplace_back(std::cos(angle), std::sin(angle) + float(first) / 5, 0);
    for (NodeId other = first; other < node; ++other) edges.push_back({other, node});
  }
  EXPECT_EQ(countCrossings(Graph(60, edges), points, 1e9).value, 5 * 495);
}

TEST(NearestPoints, MatchSorting) {
  const std::vector<Vec3> points = samples::scatter(300, {3, 2, 1});
  NearestPoints nearest(points);
  for (NodeId node = 0; node < 300; node += 13) {
    std::vector<float> expected;
    expected.reserve(points.size());
    for (const Vec3& point : points) expected.push_back(squaredLength(point - points[node]));
    std::sort(expected.begin(), expected.end());
    std::vector<float> found{0};
    for (const auto near : nearest.around(node, node)) found.push_back(near.squared);
    std::sort(found.begin(), found.end());
    expected.resize(node + 1);
    EXPECT_EQ(found, expected);
  }
}

TEST(RandIndex, MatchesAHandCalculation) {
  using Parts = std::vector<uint8_t>;
  // Of 15 pairs, 6 are together in one, 3 in the other and 2 in both; by chance 1.2 would be.
  EXPECT_NEAR(adjustedRandIndex(Parts{0, 0, 0, 1, 1, 1}, Parts{0, 0, 1, 1, 2, 2}), 0.8 / 3.3,
              1e-12);
  EXPECT_EQ(adjustedRandIndex(Parts{0, 0, 1}, Parts{5, 5, 2}), 1);
}

TEST(LayoutFigures, AgreementTakesManyClassesAndLeavesOutTheUnknown) {
  std::vector<Vec3> points = samples::scatter(200, Vec3(1));
  std::vector<uint32_t> classes(200);
  for (NodeId node = 0; node < 200; ++node) {
    points[node].x += 100 * float(node % 20);
    classes[node] = node % 7 == 0 ? Column::kMissing : 1000 * (node % 20);
  }
  EXPECT_EQ(figuresOf({Graph(200, {}), points, classes}).agreement->value, 1);
  std::iota(classes.begin(), classes.end(), 0);
  EXPECT_FALSE(figuresOf({Graph(200, {}), points, classes}).agreement);
}

}  // namespace trama
