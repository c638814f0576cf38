#include "document/live/live_pane.h"

#include <cmath>

#include "document/framing.h"

namespace trama {
namespace {

constexpr float kAutoRotateRadiansPerSecond = 0.25F;

bool needsLayout(const Document& document, const Pane& pane) {
  return pane.isForceView() || document.leadingPane() == &pane;
}

bool needsMagnetFrame(const Document& document, const Pane& pane) {
  const MagnetFrame& frame = pane.magnetFrame;
  return !document.magnets.empty() && needsLayout(document, pane) &&
         (frame.unit == 0 || frame.model != pane.layout.model);
}

}  // namespace

float magnetUnitOf(std::span<const Vec3> positions) {
  // The rim of an even disc is at this many times its root mean square radius.
  constexpr double kRim = 1.4;
  double squares = 0;
  for (const Vec3& position : positions) squares += squaredLength(position);
  return squares > 1e-9 ? float(kRim * std::sqrt(squares / double(positions.size()))) : 1;
}

/// Models differ in size by a factor of ten and more. Where the layout on show cannot tell its own,
/// one without magnets is made out of sight.
void LivePane::measureMagnetFrame(const Document& document, Pane& pane) {
  MagnetFrame& frame = pane.magnetFrame;
  if (document.magnets.empty()) frame = {};
  if (!needsMagnetFrame(document, pane)) return unit_.cancel();

  const std::pair wanted(pane.layout.model, pane.layout.dimensions);
  std::optional<float> unit;
  if (frame.unit == 0 && pane.positions && layout.isSettled()) {
    unit = magnetUnitOf(*pane.positions);
  } else if (!unit_.isRunning() || unitFor_ != wanted) {
    unitFor_ = wanted;
    unit_.start(analyst_, [network = document.network, settings = pane.layout,
                           &pool = pool_](Progress& progress) {
      return magnetUnitOf(layOutToRest(network, settings, pool, progress));
    });
  } else {
    unit = unit_.take();
  }
  if (!unit) return;
  if (frame.unit == 0 && !pane.drawn) frame.axes = pane.camera.orientation;
  frame.unit = *unit;
  frame.model = pane.layout.model;
  pane.camera.followsShape = false;
}

/// A camera that still follows the layout's shape turns a little further once that is final, so
/// that no two large nodes hide each other. It goes back there if a new framing has turned it.
void LivePane::faceBestSide(const Document& document, Pane& pane) {
  if (!wantsBestSide(pane)) return view_.cancel();
  if (viewed_ != pane.positions || (!bestSide_ && !view_.isRunning())) {
    viewed_ = pane.positions;
    bestSide_.reset();
    view_.start(worker_, searchForBestSide(document, pane));
  }
  if (const std::optional<glm::mat3> axes = view_.take())
    bestSide_ = nearestTurn(*axes, pane.camera.orientation);
  if (!bestSide_) return;
  pane.camera.orientation = *bestSide_;
  pane.camera.followsShape = false;
  frame(document, pane);
  pane.camera.followsShape = true;
}

bool LivePane::wantsBestSide(const Pane& pane) const {
  const bool isFree = pane.camera.followsShape && pane.settled && !pane.drawn && !pane.isFlat();
  return isFree && shownCount(pane) <= kMostNodesTurnedUnasked &&
         (viewed_ != pane.positions || bestSide_ != pane.camera.orientation);
}

void LivePane::follow(const Document& document, Pane& pane) {
  if (!layout.isStarted() && !needsLayout(document, pane)) return;
  if (!layout.isStarted()) layout.resume(document, pane);
  measureMagnetFrame(document, pane);
  layout.follow(document, pane);
  pane.settled = layout.isSettled();
}

Status LivePane::update(const Document& document, Pane& pane, float seconds) {
  follow(document, pane);

  // The force layout waits while it is out of sight.
  Playback playback = document.playback;
  playback.paused |= !needsLayout(document, pane);
  if (layout.isStarted()) {
    if (layout.update(pane, playback, seconds) && !pane.drawn) frame(document, pane);
    pane.settled = layout.isSettled();
    if (pane.settled) pane.mobility.reset();
  }
  faceBestSide(document, pane);
  if (isTurning(document, pane)) {
    const float angle = kAutoRotateRadiansPerSecond * seconds;
    turnCamera(pane.camera, pane.isFlat() ? Vec3(0, 0, angle) : Vec3(angle, 0, 0));
  }
  return drawing_.update(document, pane);
}

void LivePane::stop() {
  layout.stop();
  drawing_.cancel();
  unit_.cancel();
  view_.cancel();
  viewed_.reset();
}

bool LivePane::isIdle(const Document& document, const Pane& pane) const {
  const bool isRunning =
      needsLayout(document, pane) && !document.playback.paused && !layout.isSettled();
  return isDrawnAsAsked(document, pane) && layout.isAtRest() && !isRunning &&
         !needsMagnetFrame(document, pane) && !wantsBestSide(pane);
}

bool LivePane::isPreparing(const Document& document, const Pane& pane) const {
  return !isDrawnAsAsked(document, pane) || (!pane.drawn && layout.isPreparing());
}

}  // namespace trama
