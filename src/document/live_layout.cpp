#include "document/live_layout.h"

#include <algorithm>
#include <cmath>

namespace trama {
namespace {

constexpr float kFramesPerSecond = 60;
constexpr size_t kDisplacementsKept = 600;

// Below this, the average is within a pixel of the newest positions and takes them as they are.
constexpr float kLeastLag = 0.004F;

}  // namespace

void LiveLayout::start(const Document& document, const Shared<Vec3>& positions) {
  settings_ = document.pane.layout;
  runner_.start(document.network, settings_, positions);
  order([pins = document.pane.pins](Simulation& simulation) { simulation.setPins(pins); });
  status_ = {.temperature = positions ? 0 : settings_.temperature};
  displacements_.clear();
  latest_.reset();
  hasShown_ = false;
  lag_ = 0;
  resetsSmoothing_ = true;
}

void LiveLayout::restart(const Document& document) {
  start(document, nullptr);
}

void LiveLayout::resume(const Document& document) {
  start(document, document.pane.positions);
  if (document.pane.positions && !document.pane.settled) reheat();
}

void LiveLayout::order(std::function<void(Simulation&)> change) {
  runner_.order(std::move(change));
  isCurrent_ = false;
}

void LiveLayout::configure(const LayoutSettings& settings) {
  settings_ = settings;
  order([settings](Simulation& simulation) { simulation.configure(settings); });
}

void LiveLayout::setPins(const std::vector<Pin>& pins) {
  order([pins](Simulation& simulation) {
    simulation.setPins(pins);
    simulation.stir();
  });
}

void LiveLayout::setTemperature(float temperature) {
  order([temperature](Simulation& simulation) { simulation.setTemperature(temperature); });
  status_.temperature = temperature;
}

void LiveLayout::reheat() {
  order([](Simulation& simulation) { simulation.reheat(); });
  status_.temperature = std::max(status_.temperature, settings_.temperature);
  resetsSmoothing_ = true;
}

void LiveLayout::stepOnce() {
  order([](Simulation& simulation) { simulation.step(); });
}

void LiveLayout::receive(const LayoutRunner::Snapshot& snapshot) {
  const bool hasStepped = snapshot.status.displacement != status_.displacement;
  // Until the runner has caught up, the temperature that was ordered is the one to show.
  const float temperature = snapshot.isCurrent ? snapshot.status.temperature : status_.temperature;
  status_ = snapshot.status;
  status_.temperature = temperature;
  isCurrent_ = snapshot.isCurrent;
  if (hasStepped || !latest_ || *latest_ != *snapshot.positions) {
    latest_ = snapshot.positions;
    lag_ = 1;
  }
  displacements_.insert(displacements_.end(), snapshot.displacements.begin(),
                        snapshot.displacements.end());
  while (displacements_.size() > kDisplacementsKept) displacements_.pop_front();
}

bool LiveLayout::update(Pane& pane, const Playback& playback, float seconds) {
  // Without cooling there may be no end to wait for, and a drag is the person's own motion.
  const bool skipsToEnd = !isAnimated_ && pane.layout.cooling && pane.pins.empty();
  const float playing = skipsToEnd ? INFINITY : float(playback.stepsPerFrame) * kFramesPerSecond;
  const float pace = playback.paused ? 0 : playing;
  if (pace != pace_) {
    runner_.setPace(pace);
    pace_ = pace;
    isCurrent_ = false;
  }
  if (const auto snapshot = runner_.poll()) receive(*snapshot);
  if (lag_ == 0 || (skipsToEnd && !status_.settled && !playback.paused)) return false;
  hasShown_ = true;

  const float kept = std::pow(1 - playback.smoothingRate, seconds * kFramesPerSecond);
  lag_ *= kept;
  const bool canSmooth = pane.positions && pane.positions->size() == latest_->size();
  const bool smooths = playback.smoothing && !playback.paused && isAnimated_;
  if (!smooths || resetsSmoothing_ || !canSmooth || lag_ < kLeastLag) {
    pane.positions = latest_;
    lag_ = 0;
    resetsSmoothing_ = false;
    return true;
  }
  std::vector<Vec3> smoothed = *latest_;
  for (size_t node = 0; node < smoothed.size(); ++node) {
    smoothed[node] += ((*pane.positions)[node] - smoothed[node]) * kept;
  }
  // A dragged node keeps up with the pointer.
  for (const Pin& pin : pane.pins) smoothed[pin.node] = pin.position;
  pane.positions = share(std::move(smoothed));
  return true;
}

}  // namespace trama
