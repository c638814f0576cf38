#include "analysis/positions/best_view.h"

#include <gtest/gtest.h>

#include "analysis/positions/principal_axes.h"
#include "graph/generators.h"
#include "sample_graphs.h"

namespace trama {
namespace {

glm::mat3 viewChosenFor(const Graph& graph, std::span<const Vec3> points) {
  Progress progress;
  return bestView(graph, points, progress);
}

}  // namespace

TEST(BestView, LeavesFlatAndTinyLayoutsAlone) {
  EXPECT_EQ(viewChosenFor(Graph(), {}), glm::mat3(1));
  EXPECT_EQ(viewChosenFor(samples::chain(2), samples::scatter(2, Vec3(1))), glm::mat3(1));
  EXPECT_EQ(viewChosenFor(samples::chain(9), samples::scatter(9, {1, 5, 0})), glm::mat3(1));
  EXPECT_EQ(viewChosenFor(samples::chain(9), std::vector<Vec3>(9, Vec3(1))), glm::mat3(1));
}

TEST(BestView, FacesASlabWithItsLongSideAcross) {
  const std::vector<Vec3> slab = samples::scatter(150, {0.1F, 9, 3});
  const glm::mat3 axes = viewChosenFor(samples::chain(150), slab);
  EXPECT_GT(std::abs(axes[2].x), 0.9);
  EXPECT_GT(std::abs(axes[0].y), 0.9);
  EXPECT_NEAR(glm::dot(glm::cross(axes[0], axes[1]), axes[2]), 1, 1e-5);
  for (int axis = 0; axis < 3; ++axis) EXPECT_NEAR(glm::length(axes[axis]), 1, 1e-5);
}

TEST(BestView, LooksPastNodesThatThePrincipalAxesLineUp) {
  std::vector<Vec3> lattice(60);
  for (int node = 0; node < 60; ++node)
    lattice[node] = glm::ivec3(node % 5, node / 5 % 4, node / 20);
  const Graph graph = samples::chain(60);
  const Vec3 principal = towardsPrincipalAxes(lattice, glm::mat3(1))[2];
  const glm::mat3 axes = viewChosenFor(graph, lattice);
  EXPECT_LT(viewCost(graph, lattice, axes[2]), 0.6 * viewCost(graph, lattice, principal));
  EXPECT_EQ(axes, viewChosenFor(graph, lattice));
}

TEST(BestView, MindsHidingAHubMoreThanHidingALeaf) {
  // Node 2 stands first behind another leaf, and then behind the centre.
  std::vector<Vec3> points = samples::scatter(12, {5, 5, 0});
  points[2] = points[1] + Vec3(0, 0, 0.01F);
  const float leafHidden = viewCost(star(11), points, {0, 0, 1});
  points[2] = points[0];
  EXPECT_GT(viewCost(star(11), points, {0, 0, 1}), leafHidden);
}

}  // namespace trama
