#pragma once

#include <memory>

#include "layout/solver.h"

namespace trama {

/// Asks a model about its forces without moving anything, to show the physics.
class Probe {
 public:
  Probe(const std::shared_ptr<const Network>& network, const LayoutSettings& settings);
  Probe(const Probe&) = delete;

  /// Between two average nodes that are joined by an average edge.
  PairForces between(float distance) const { return solver_->forcesAt(distance); }

  /// Takes time in proportion to the size of the graph.
  NodeForces on(NodeId node, std::span<const Vec3> positions);

  /// Takes up other values of the same model, with the same weights.
  void configure(const LayoutSettings& settings) { settings_ = settings; }

 private:
  LayoutSettings settings_;
  Level level_;
  ThreadPool pool_{1};
  Progress progress_;
  PhaseTimes times_;
  std::unique_ptr<Solver> solver_;
};

}  // namespace trama
