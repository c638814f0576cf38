#include "scene/stage.h"

#include <cmath>

#include "document/framing.h"
#include "scene/overlays/sketch.h"

namespace trama {
namespace {

// The gap between the camera and its goal shrinks by a factor of e in this time.
constexpr float kGlideSeconds = 0.11F;
constexpr float kLeastGlide = 0.002F;

constexpr size_t kMostNodesIndexedWhileMoving = 30'000;

}  // namespace

void Stage::glide(const Camera& goal, const Frame& frame) {
  if (goal != goal_) glideLeft_ = 1;
  goal_ = goal;
  // A wide turn takes longer, so that the eye can follow it.
  constexpr float kCosineOfWideTurn = 0.99F;
  isTurningWide_ = glideLeft_ > 0 &&
                   (isTurningWide_ ||
                    std::abs(glm::dot(goal.orientation, camera_.orientation)) < kCosineOfWideTurn);
  const float kept =
      std::exp(-frame.seconds / (isTurningWide_ ? 2.5F * kGlideSeconds : kGlideSeconds));
  glideLeft_ *= kept;
  if (jumps_ || !frame.animates || glideLeft_ < kLeastGlide) {
    camera_ = goal;
    glideLeft_ = 0;
  } else {
    camera_ = blendCameras(camera_, goal, 1 - kept);
    // A layout can grow faster than the camera glides, and must not outgrow the screen.
    if (goal.followsSize && goal.zoom == camera_.zoom) {
      constexpr float kMostOverflow = 1.15F;
      camera_.halfFrame = glm::max(camera_.halfFrame, goal.halfFrame / kMostOverflow);
      camera_.distance = std::max(camera_.distance, goal.distance / kMostOverflow);
    }
  }
  jumps_ = false;
}

/// Begins whatever leads from the picture before to the new one.
void Stage::transit(const Scene& before, const Document& document, const Pane& pane,
                    const Frame& frame) {
  const bool isNewWork = std::exchange(work_, document.work) != document.work;
  const bool isCut =
      std::exchange(cuts_, frame.cuts) != frame.cuts && positions_ != scene_.positions;
  positions_ = scene_.positions;
  const bool isRedrawn = before.drawn != scene_.drawn || before.folding != scene_.folding;
  const bool isSameSpace =
      !isCut && (before.isRadial() ? scene_.isRadial() : before.drawn == scene_.drawn);
  const bool isSameCast =
      before.positions && scene_.positions && before.positions->size() == scene_.positions->size();
  jumps_ |= !before.positions || isNewWork || (!isSameSpace && (isRedrawn || isCut));
  glide(pane.camera, frame);

  if (isNewWork || !isSameCast || !frame.animates) return morph_.end();
  if (isSameSpace && isRedrawn) morph_.begin(before, scene_);
  if (!isSameSpace && (isRedrawn || isCut))
    morph_.beginAcross(before, projection_, scene_, projectionOf(scene_, camera_, frame.viewport));
}

/// Returns whether the forces have changed.
bool Stage::updateProbe(const Document& document, const Pane& pane) {
  const bool isWanted =
      document.appearance.showsPhysics && !pane.drawn && document.network->graph.nodeCount() > 0;
  const auto network = isWanted ? document.network : nullptr;
  const LayoutSettings before = std::exchange(probedSettings_, pane.layout);
  if (std::exchange(probed_, network) != network || before.model != pane.layout.model ||
      before.useWeights != pane.layout.useWeights) {
    probe_ = network ? std::make_unique<Probe>(network, pane.layout) : nullptr;
    return true;
  }
  if (probe_) probe_->configure(pane.layout);
  return probe_ && before != pane.layout;
}

void Stage::update(const Document& document, const Pane& pane, const Frame& frame) {
  // After an edit, the last picture stands until the next has been drawn.
  const bool isAwaited = pane.isForceView() ? !pane.shown() : !pane.drawn;
  if (isAwaited && scene_.positions && work_ == document.work &&
      frame.viewport == projection_.viewport)
    return;

  const Scene before = scene_;
  const bool wasMoving = isMoving();
  scene_ = builder_.update(document, pane, frame.clusters, frame.hover);
  transit(before, document, pane, frame);
  morph_.apply(frame.seconds, scene_);

  const Projection projection = projectionOf(scene_, camera_, frame.viewport);
  const bool hasMoved = before.positions != scene_.positions || projection != projection_;
  projection_ = projection;
  const bool isOnTheWay = !pane.drawn && !pane.settled && !document.playback.paused;
  stillSeconds_ = hasMoved || glideLeft_ > 0 || isOnTheWay || document.playback.playsTime
                      ? 0
                      : stillSeconds_ + frame.seconds;
  if (!document.network) return;

  const bool isRestyled = before.nodes != scene_.nodes || before.style != scene_.style;
  if (hasMoved || isRestyled) index_.reset();
  const bool hasNewForces = updateProbe(document, pane);
  const bool hasNewMagnets = magnets_ != document.magnets || magnetFrame_ != pane.magnetFrame;
  const bool hasStopped = wasMoving && !isMoving();
  if (!hasMoved && !isRestyled && !hasNewForces && !hasNewMagnets && !hasStopped &&
      before.highlight.marks == scene_.highlight.marks)
    return;
  magnets_ = document.magnets;
  magnetFrame_ = pane.magnetFrame;
  overlay_ = overlayOf(document, pane, scene_, projection_, probe_.get());
  for (Tag& tag : overlay_.tags) {
    if (frame.phrasebook != nullptr && !tag.isData)
      tag.text = frame.phrasebook->translate(tag.text);
  }

  // At rest the labels forget their past, so that one picture always gets the same labels.
  const std::span<const Label> past = isMoving() ? labels_ : std::span<const Label>();
  labels_ =
      placeLabels(scene_, projection_, {index(), measure_, overlay_.tags, overlay_.handles, past});
}

Overlay overlayOf(const Document& document, const Pane& pane, const Scene& scene,
                  const Projection& projection, Probe* probe) {
  if (!scene.positions) return {};
  Sketch sketch{projection, *scene.style.palette};
  if (probe != nullptr && !document.selection.empty() &&
      !(scene.folding && scene.folding->folded)) {
    const NodeId node = document.selection.back();
    sketchForces(probe->on(node, *pane.positions), (*scene.positions)[node], sketch);
  }
  if (hasMagnets(document, pane)) sketchMagnets(document, pane, sketch);
  if (scene.isRadial()) sketchOpenSeats(scene, sketch);
  return {share(std::move(sketch.patches)), share(std::move(sketch.curves)), std::move(sketch.tags),
          std::move(sketch.handles)};
}

const Handle* Stage::pickHandle(Vec2 point) const {
  const Handle* topmost = nullptr;
  for (const Handle& handle : overlay_.handles) {
    if (glm::distance(projection_.project(handle.position).point, point) <= handle.radius)
      topmost = &handle;
  }
  return topmost;
}

const ScreenIndex* Stage::index() {
  const Shared<Vec3>& positions = scene().positions;
  if (!index_ && positions && (!isMoving() || positions->size() <= kMostNodesIndexedWhileMoving)) {
    index_.emplace(scene(), projection_);
  }
  return index_ ? &*index_ : nullptr;
}

NodeId Stage::pick(Vec2 point, bool isFinger) {
  constexpr float kFingerReach = 14;
  const ScreenIndex* found = index();
  return found != nullptr ? found->pick(point, isFinger ? kFingerReach : kPointerReach) : kNoNode;
}

}  // namespace trama
