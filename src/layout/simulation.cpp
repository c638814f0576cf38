#include "layout/simulation.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "base/stopwatch.h"
#include "layout/models.h"
#include "layout/multilevel/coarsen.h"
#include "layout/multilevel/placement.h"

namespace trama {
namespace {

constexpr int kHotStepsAfterReheat = 30;
constexpr int kHotStepsAfterStir = 10;
constexpr float kStirTemperature = 0.05F;
constexpr float kLeastTemperature = 1e-6F;
constexpr int kRescaleSteps = 10;

// A layout has settled when, for a few steps in a row, its nodes move by less than a small share
// of an edge's length. Plain steps creep, so they are held to a finer measure.
constexpr int kQuietStepsToSettle = 3;
constexpr float kPlainTolerance = 1e-3F;
constexpr float kDampedTolerance = 0.02F;

// A damped step gets as far as many plain ones, and cools as much as this many. Steps on a coarse
// level are cheap and decide the overall shape, so it cools more slowly, by this power of its size.
constexpr float kPlainStepsPerDampedStep = 12;
constexpr float kFewestPlainStepsPerDampedStep = 3;
constexpr float kPatienceExponent = 0.3F;

}  // namespace

Simulation::Simulation(std::shared_ptr<const Network> network, const LayoutSettings& settings,
                       std::span<const Vec3> positions, ThreadPool& pool, Progress& progress)
    : network_(std::move(network)),
      settings_(settings),
      pool_(pool),
      progress_(progress),
      random_(settings.seed) {
  const Stopwatch watch;
  levels_.push_back(finestLevel(network_, settings.useWeights));
  if (positions.empty() && network_->graph.nodeCount() > 0) {
    startFromSeed();
  } else {
    points_.resize(positions.size());
    std::transform(positions.begin(), positions.end(), points_.begin(), toPoint);
    status_.temperature = kLeastTemperature;
    if (settings.flatness > 0) constraints_.assumeFlatness(settings.flatness, points_);
  }
  status_.nodesInLevel = points_.size();
  status_.settled = points_.empty() || !positions.empty();
  times_.prepare += watch.seconds();
}

bool Simulation::isLarge() const {
  return network_->graph.nodeCount() > kMostNodesForPlainMethod;
}

bool Simulation::isDamped() const {
  if (!models()[settings_.model].usesForces || status_.levelsLeft > 0) return true;
  if (settings_.stepRule == StepRule::Automatic)
    return isLarge() || gentle_ || constraints_.hasMagnets();
  return settings_.stepRule == StepRule::Damped;
}

void Simulation::startFromSeed() {
  const bool multilevel =
      settings_.start == Start::Automatic ? isLarge() : settings_.start == Start::Multilevel;
  if (multilevel && models()[settings_.model].usesForces) {
    addCoarseLevels(levels_, random_, progress_);
  }
  points_ = placeAtRandom(levels_.back().graph->nodeCount(), settings_.dimensions, random_);
  status_.levelsLeft = int(levels_.size()) - 1;
  status_.temperature = settings_.temperature;
  rescaleSteps_ = kRescaleSteps;
}

void Simulation::enterFinerLevel() {
  const Stopwatch watch;
  solver_.reset();
  levels_.pop_back();
  points_ = placeNearParents(levels_.back(), points_, settings_.dimensions, random_);
  --status_.levelsLeft;
  status_.nodesInLevel = points_.size();
  status_.temperature = settings_.temperature;
  rescaleSteps_ = kRescaleSteps;
  quietSteps_ = 0;
  times_.prepare += watch.seconds();
}

/// Constraints are about the whole graph, and wait for it.
StepReport Simulation::move(bool isDamped) {
  const Constraints none;
  const Constraints& constraints = status_.levelsLeft == 0 ? constraints_ : none;
  const float flatness = settings_.dimensions == 3 ? settings_.flatness : 0;
  const bool isBound = status_.levelsLeft == 0 && constraints.isBinding(flatness);
  const std::vector<Point> before = isBound ? points_ : std::vector<Point>();
  StepReport report = solver_->step(points_, {.number = stepNumber_++,
                                              .temperature = status_.temperature,
                                              .damped = isDamped,
                                              .rescale = isDamped && rescaleSteps_ > 0,
                                              .gentle = gentle_,
                                              .isAnchored = constraints.isAnchored(),
                                              .pins = constraints.pins(),
                                              .pulls = constraints.pulls()});
  if (isBound) report.displacement = constraints.apply(before, flatness, points_);
  return report;
}

void Simulation::step() {
  if (points_.empty()) return;
  if (!solver_) {
    const Stopwatch watch;
    const float k = naturalLength(network_->graph.nodeCount());
    solver_ = models()[settings_.model].makeSolver(
        {levels_.back(), settings_, k, pool_, progress_, times_});
    times_.prepare += watch.seconds();
  }
  if (progress_.cancelled()) return;

  const bool isWhole = status_.levelsLeft == 0;
  const bool damped = isDamped();
  const StepReport report = move(damped);
  if (progress_.cancelled()) return;
  status_.displacement = report.displacement;
  status_.steps += isWhole ? 1 : 0;

  const float tolerance = damped && isLarge() && !gentle_ ? kDampedTolerance : kPlainTolerance;
  const bool isQuiet = report.displacement < tolerance * report.edgeLength;
  quietSteps_ = isQuiet && hotSteps_ == 0 ? quietSteps_ + 1 : 0;
  rescaleSteps_ = std::max(0, rescaleSteps_ - 1);
  cool();
  const bool atRest = quietSteps_ >= kQuietStepsToSettle;
  status_.settled = atRest && isWhole;
  if (atRest && !isWhole) enterFinerLevel();
}

void Simulation::cool() {
  if (hotSteps_ > 0) {
    --hotSteps_;
    return;
  }
  // Coarse levels always cool, or the start would never end.
  if (!settings_.cooling && status_.levelsLeft == 0) return;
  float plainSteps = 1;
  if (isDamped()) {
    const float share = isLarge() ? float(points_.size()) / float(network_->graph.nodeCount()) : 0;
    plainSteps = std::max(kFewestPlainStepsPerDampedStep,
                          kPlainStepsPerDampedStep * std::pow(share, kPatienceExponent));
  }
  const float cooled = status_.temperature * std::pow(settings_.coolingRate, plainSteps);
  status_.temperature = std::max(cooled, kLeastTemperature);
}

void Simulation::configure(const LayoutSettings& settings) {
  const LayoutSettings before = std::exchange(settings_, settings);
  if (before.flatness == 0 && settings.flatness > 0) constraints_.assumeFlatness(0, points_);
  if (settings.model == before.model && settings.useWeights == before.useWeights) return;
  // The solver refers to the level, so it goes first.
  solver_.reset();
  levels_.clear();
  levels_.push_back(finestLevel(network_, settings.useWeights));
  fullStrengths_.clear();
  if (status_.levelsLeft > 0) startFromSeed();
  if (constraints_.hasMagnets()) slackenEdges();
  status_.nodesInLevel = points_.size();
}

void Simulation::setPins(std::vector<Pin> pins) {
  constraints_.setPins(std::move(pins));
  if (status_.levelsLeft > 0) return;
  for (const Pin& pin : constraints_.pins()) points_[pin.node] = toPoint(pin.position);
}

void Simulation::setMagnets(MagnetField field) {
  const bool hadMagnets = constraints_.hasMagnets();
  constraints_.setMagnets(std::move(field), network_->graph.nodeCount());
  if (hadMagnets || constraints_.hasMagnets()) slackenEdges();
}

void Simulation::slackenEdges() {
  std::vector<float>& strengths = levels_[0].strengths;
  if (fullStrengths_.empty()) fullStrengths_ = strengths;
  strengths = fullStrengths_;
  const std::vector<float> slack = slackOf(network_->graph, constraints_.pulls());
  for (size_t slot = 0; slot < slack.size(); ++slot) strengths[slot] *= slack[slot];
}

void Simulation::setTemperature(float temperature) {
  constraints_.setMobility({});
  gentle_ = gentle_ && temperature <= status_.temperature;
  status_.temperature = std::max(temperature, kLeastTemperature);
  status_.settled = points_.empty();
  quietSteps_ = 0;
}

void Simulation::reheat() {
  setTemperature(std::max(status_.temperature, settings_.temperature));
  hotSteps_ = kHotStepsAfterReheat;
  rescaleSteps_ = kRescaleSteps;
  gentle_ = false;
}

void Simulation::stir() {
  const bool wasCold = status_.temperature <= kStirTemperature;
  setTemperature(std::max(status_.temperature, kStirTemperature));
  hotSteps_ = std::max(hotSteps_, kHotStepsAfterStir);
  gentle_ = wasCold;
}

void Simulation::loosen(std::vector<float> mobility) {
  reheat();
  gentle_ = true;
  constraints_.setMobility(std::move(mobility));
}

std::vector<Vec3> Simulation::positions() const {
  std::vector<Vec3> positions(points_.size());
  std::transform(points_.begin(), points_.end(), positions.begin(), toVec3);
  for (size_t level = levels_.size() - 1; level-- > 0;) {
    const std::vector<NodeId>& parents = levels_[level].parents;
    std::vector<Vec3> finer(parents.size());
    for (NodeId node = 0; node < finer.size(); ++node) finer[node] = positions[parents[node]];
    positions = std::move(finer);
  }
  return positions;
}

std::vector<Vec3> layOutToRest(std::shared_ptr<const Network> network, LayoutSettings settings,
                               ThreadPool& pool, Progress& progress) {
  settings.cooling = true;
  Simulation simulation(std::move(network), settings, {}, pool, progress);
  while (!simulation.status().settled && !progress.cancelled()) simulation.step();
  return simulation.positions();
}

}  // namespace trama
