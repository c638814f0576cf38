#pragma once

#include <memory>
#include <span>
#include <vector>

#include "base/random.h"
#include "layout/constraints/constraints.h"

namespace trama {

struct SimulationStatus {
  uint32_t steps = 0;  ///< On the whole graph; those on coarse levels do not count.
  int levelsLeft = 0;  ///< Zero once the whole graph is being laid out.
  uint32_t nodesInLevel = 0;
  float temperature = 0;
  float displacement = 0;  ///< The mean of the last step.
  bool settled = false;
};

/// A layout in progress: the levels of the start, the temperature, and when to stop (Alzate,
/// section 3.4). The same network, settings and calls give the same positions on any pool.
class Simulation {
 public:
  /// Starts from `positions`, at rest, or from the seed if there are none. Cancelling `progress`
  /// cuts the preparation short, and leaves a simulation that is only fit to be thrown away.
  Simulation(std::shared_ptr<const Network> network, const LayoutSettings& settings,
             std::span<const Vec3> positions, ThreadPool& pool, Progress& progress);
  Simulation(const Simulation&) = delete;
  Simulation& operator=(const Simulation&) = delete;

  void step();

  /// Goes on from the current positions with other settings, but the same dimensions. It is up to
  /// the caller to reheat.
  void configure(const LayoutSettings& settings);
  void setPins(std::vector<Pin> pins);
  void setMagnets(MagnetField field);
  void setTemperature(float temperature);

  /// Raises T to its starting value and holds it there for some steps.
  void reheat();

  /// Warms the layout just enough to follow a small change, such as a dragged node.
  void stir();

  /// Reheats some nodes, and leaves the others be. See Constraints::setMobility.
  void loosen(std::vector<float> mobility);

  const SimulationStatus& status() const { return status_; }
  const PhaseTimes& times() const { return times_; }

  /// For every node of the whole graph. During the start, a node is where its group is.
  std::vector<Vec3> positions() const;

 private:
  bool isLarge() const;
  bool isDamped() const;
  void startFromSeed();
  void enterFinerLevel();
  StepReport move(bool isDamped);
  void slackenEdges();
  void cool();

  std::shared_ptr<const Network> network_;
  LayoutSettings settings_;
  ThreadPool& pool_;
  Progress& progress_;
  Random random_;

  std::vector<Level> levels_;  ///< From the whole graph to the one being laid out.
  std::unique_ptr<Solver> solver_;
  std::vector<Point> points_;
  Constraints constraints_;
  std::vector<float> fullStrengths_;  ///< Of the edges, once magnets have slackened some.

  SimulationStatus status_;
  PhaseTimes times_;
  uint32_t stepNumber_ = 0;
  int hotSteps_ = 0;  ///< Steps left before cooling resumes.
  int rescaleSteps_ = 0;
  int quietSteps_ = 0;
  bool gentle_ = false;
};

/// A whole layout from the seed. It cools, whatever the settings say, so that it comes to an end.
std::vector<Vec3> layOutToRest(std::shared_ptr<const Network> network, LayoutSettings settings,
                               ThreadPool& pool, Progress& progress);

}  // namespace trama
