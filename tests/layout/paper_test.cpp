// The formulas and findings of Alzate's paper.

#include "analysis/positions/kmeans.h"
#include "layout/laying_out.h"

namespace trama {
namespace {

/// The mean distance between the two clubs over that within them, averaged over five seeds.
double separationOfClubs(LayoutSettings settings) {
  const auto network = karateClub();
  const std::vector<uint32_t>& club = network->nodeColumn("club")->codes;
  double total = 0;
  for (settings.seed = 1; settings.seed <= 5; ++settings.seed) {
    const std::vector<Vec3> positions = Bench(network, settings).settle();
    double sums[2] = {};
    double counts[2] = {};
    for (NodeId a = 0; a < positions.size(); ++a) {
      for (NodeId b = 0; b < a; ++b) {
        sums[club[a] != club[b]] += glm::distance(positions[a], positions[b]);
        ++counts[club[a] != club[b]];
      }
    }
    total += (sums[1] / counts[1]) / (sums[0] / counts[0]);
  }
  return total / 5;
}

float restingLengthOfOneEdge(LayoutSettings settings) {
  settings.radialSpring = 0;
  settings.stepRule = StepRule::Damped;
  const std::vector<Vec3> ends = Bench(networkOf(Graph(2, {{0, 1}})), settings).settle();
  return glm::distance(ends[0], ends[1]);
}

}  // namespace

TEST(Paper, OneEdgeRestsWhereItsForcesBalance) {
  const float k = naturalLength(2);
  EXPECT_FLOAT_EQ(naturalLength(1000), 0.2F);
  // d² / k = k² / d
  EXPECT_NEAR(restingLengthOfOneEdge(withModel("fr")), k, 0.01);
  // log(1 + d) / k = k² / d
  const float linlog = restingLengthOfOneEdge(withModel("linlog"));
  EXPECT_NEAR(linlog * std::log(1 + linlog), k * k * k, 0.04);
  // Ca (d − L) = Cr / d²
  const float se = restingLengthOfOneEdge(withModel("se"));
  EXPECT_NEAR(0.5F * (se - k), 0.3F * k * k / (se * se), 0.005);
  // 1 = (1 · 1 / 2) / d
  EXPECT_NEAR(restingLengthOfOneEdge(withModel("noack")), 0.5, 0.01);
  EXPECT_NEAR(restingLengthOfOneEdge(withModel("stress")), 1, 0.01);
}

TEST(Paper, APlainStepIsTheForceLimitedByTheTemperature) {
  const float k = naturalLength(2);
  const float force = 4 / k - k * k / 2;
  const std::vector<Vec3> start{{-1, 0, 0}, {1, 0, 0}};
  for (const float temperature : {0.25F, 2.0F}) {
    Bench bench(networkOf(Graph(2, {{0, 1}})), {.radialSpring = 0}, start);
    bench.simulation.setTemperature(temperature);
    bench.simulation.step();
    EXPECT_NEAR(bench.simulation.positions()[0].x, -1 + std::min(force, temperature), 0.005);
    EXPECT_FLOAT_EQ(bench.simulation.status().temperature, 0.99F * temperature);
  }
}

TEST(Paper, ReheatRaisesTheTemperatureAndHoldsIt) {
  Bench bench(karateClub(), {});
  bench.settle();
  bench.simulation.reheat();
  for (int step = 0; step < 30; ++step) bench.simulation.step();
  EXPECT_EQ(bench.simulation.status().temperature, 0.3F);
  EXPECT_FALSE(bench.simulation.status().settled);
  bench.simulation.step();
  EXPECT_LT(bench.simulation.status().temperature, 0.3F);
}

TEST(Paper, TheLayoutIsRecentred) {
  Vec3 sum(0);
  for (const Vec3& position : Bench(karateClub(), {}).settle()) sum += position;
  EXPECT_LT(glm::length(sum), 1e-3);
}

// The expected values are from an exact implementation: 600 steps, T from 0.3, β 0.99.
TEST(Paper, LinLogSeparatesTheClubsMoreThanFruchtermanReingold) {
  const double fr = separationOfClubs(withModel("fr"));
  const double linlog = separationOfClubs(withModel("linlog"));
  EXPECT_NEAR(fr, 1.99, 0.1 * 1.99);
  EXPECT_NEAR(linlog, 2.33, 0.1 * 2.33);
  EXPECT_GT(linlog, fr);
  EXPECT_NEAR(separationOfClubs(withModel("se")), 1.77, 0.1 * 1.77);
  EXPECT_NEAR(separationOfClubs(withModel("noack")), 3.28, 0.1 * 3.28);
}

TEST(Paper, SpringElectricalOpensUpAsRepulsionAndLengthGrow) {
  const auto lengthWith = [](float repulsion, float restLength) {
    LayoutSettings settings = withModel("se");
    settings.repulsion = repulsion;
    settings.restLength = restLength;
    return meanEdgeLength(karateClub()->graph, Bench(karateClub(), settings).settle());
  };
  EXPECT_GT(lengthWith(3, 1), 1.3F * lengthWith(0.3F, 1));
  EXPECT_GT(lengthWith(0.3F, 3), 1.3F * lengthWith(0.3F, 1));
  EXPECT_GT(lengthWith(3, 3), std::max(lengthWith(3, 1), lengthWith(0.3F, 3)));
}

TEST(Paper, KMeansFindsTheClubs) {
  const auto network = karateClub();
  const Clusters clusters = kMeans(Bench(network, withModel("linlog")).settle(), 2, 1);
  int agreeing = 0;
  for (NodeId node = 0; node < 34; ++node) {
    agreeing += clusters[node] == network->nodeColumn("club")->codes[node];
  }
  EXPECT_GE(std::max(agreeing, 34 - agreeing), 32);
}

}  // namespace trama
