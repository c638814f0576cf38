#pragma once

#include <gtest/gtest.h>

#include "document/examples.h"
#include "graph/generators.h"
#include "layout/models.h"
#include "layout/simulation.h"
#include "views/schema.h"

namespace trama {

inline std::shared_ptr<const Network> networkOf(Graph graph) {
  return std::make_shared<Network>(numbered(std::move(graph)));
}

inline std::shared_ptr<const Network> karateClub() {
  return std::make_shared<Network>((*findExample("karate"))->make());
}

inline LayoutSettings withModel(std::string_view name) {
  return {.model = int(*findParameter("model")->parse(name))};
}

/// A simulation with all that it needs to stand alone.
struct Bench {
  Bench(std::shared_ptr<const Network> network, const LayoutSettings& settings,
        std::span<const Vec3> positions = {}, int threads = 1)
      : pool(threads), simulation(std::move(network), settings, positions, pool, progress) {}

  std::vector<Vec3> settle() {
    for (int step = 0; step < 5000 && !simulation.status().settled; ++step) simulation.step();
    EXPECT_TRUE(simulation.status().settled);
    return simulation.positions();
  }

  ThreadPool pool;
  Progress progress;
  Simulation simulation;
};

inline float radiusOf(std::span<const Vec3> positions) {
  float radius = 0;
  for (const Vec3& position : positions) {
    const float length = glm::length(position);
    radius = std::isnan(length) ? INFINITY : std::max(radius, length);
  }
  return radius;
}

inline float meanEdgeLength(const Graph& graph, std::span<const Vec3> positions) {
  float sum = 0;
  for (const auto [a, b] : graph.edges()) sum += glm::distance(positions[a], positions[b]);
  return sum / float(graph.edgeCount());
}

}  // namespace trama
