#include "scene/stage.h"

#include <cmath>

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
  const float kept = std::exp(-frame.seconds / kGlideSeconds);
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

void Stage::update(const Document& document, const Shared<uint8_t>& clusters, const Frame& frame) {
  const Scene& scene = builder_.scene();
  const Shared<Vec3> positions = scene.positions;
  const Shared<Mark> marks = scene.highlight.marks;
  const SceneStyle style = scene.style;
  const bool wasMoving = isMoving();
  if (scene.names != document.network) hovered_ = kNoNode;
  jumps_ |= !positions || scene.names != document.network;
  builder_.update(document, clusters, hovered_);
  glide(document.pane.camera, frame);

  const Projection projection = projectionOf(scene, camera_, frame.viewport);
  const bool hasMoved = positions != scene.positions || projection != projection_;
  projection_ = projection;
  const bool isOnTheWay = !document.pane.settled && !document.playback.paused;
  stillSeconds_ = hasMoved || glideLeft_ > 0 || isOnTheWay ? 0 : stillSeconds_ + frame.seconds;
  if (hasMoved) index_.reset();
  const bool hasStopped = wasMoving && !isMoving();
  if (hasMoved || hasStopped || marks != scene.highlight.marks || style != scene.style) {
    // At rest the labels forget their past, so that one picture always gets the same labels.
    const std::span<const Label> before = isMoving() ? labels_ : std::span<const Label>();
    labels_ = placeLabels(scene, projection_, index(), measure_, before);
  }
}

const ScreenIndex* Stage::index() {
  const Shared<Vec3>& positions = scene().positions;
  if (!index_ && positions && (!isMoving() || positions->size() <= kMostNodesIndexedWhileMoving)) {
    index_.emplace(scene(), projection_);
  }
  return index_ ? &*index_ : nullptr;
}

NodeId Stage::pick(Vec2 point) {
  const ScreenIndex* found = index();
  return found != nullptr ? found->pick(point) : kNoNode;
}

}  // namespace trama
