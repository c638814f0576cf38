#include "scene/stage.h"

#include <cmath>

namespace trama {
namespace {

// The gap between the camera and its goal shrinks by a factor of e in this time.
constexpr float kGlideSeconds = 0.11F;
constexpr float kLeastGlide = 0.002F;

constexpr float kMorphSeconds = 0.9F;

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

/// Each node sets out from where it was on the screen, whatever the two views' scales and cameras.
void Stage::beginMorph(const Scene& before, const Projection& seenAs) {
  const Projection now = projectionOf(scene_, camera_, seenAs.viewport);
  morphFrom_.clear();
  for (const Vec3& position : *before.positions) {
    morphFrom_.push_back(now.unproject(seenAs.project(position).point, 0));
  }
  morphed_ = 0;
}

void Stage::morph(float seconds) {
  // A slow first frame must not swallow the animation.
  morphed_ = std::min(morphed_ + std::min(seconds / kMorphSeconds, 0.2F), 1.0F);
  if (morphed_ == 1 || !scene_.positions || scene_.positions->size() != morphFrom_.size()) return;
  std::vector<Vec3> positions = *scene_.positions;
  const float arrived = glm::smoothstep(0.0F, 0.75F, morphed_);
  for (size_t node = 0; node < positions.size(); ++node) {
    positions[node] = glm::mix(morphFrom_[node], positions[node], arrived);
  }
  scene_.positions = share(std::move(positions));
  scene_.sceneryOpacity = glm::smoothstep(0.6F, 1.0F, morphed_);
}

void Stage::update(const Document& document, const Shared<uint8_t>& clusters, const Frame& frame) {
  const Scene before = scene_;
  const bool wasMoving = isMoving();
  const bool isNewGraph = before.names != document.network;
  if (isNewGraph) {
    hovered_ = kNoNode;
    morphed_ = 1;
  }
  scene_ = builder_.update(document, clusters, hovered_);
  const bool isNewView = before.drawn != scene_.drawn;
  jumps_ |= !before.positions || isNewGraph || isNewView;
  glide(document.pane.camera, frame);
  if (isNewView && !isNewGraph && frame.animates && before.positions && scene_.positions) {
    beginMorph(before, projection_);
  }
  morph(frame.seconds);

  const Projection projection = projectionOf(scene_, camera_, frame.viewport);
  const bool hasMoved = before.positions != scene_.positions || projection != projection_;
  projection_ = projection;
  const bool isOnTheWay =
      !document.pane.drawn && !document.pane.settled && !document.playback.paused;
  stillSeconds_ = hasMoved || glideLeft_ > 0 || isOnTheWay ? 0 : stillSeconds_ + frame.seconds;
  if (hasMoved) index_.reset();
  const bool hasStopped = wasMoving && !isMoving();
  if (hasMoved || hasStopped || before.highlight.marks != scene_.highlight.marks ||
      before.style != scene_.style) {
    // At rest the labels forget their past, so that one picture always gets the same labels.
    const std::span<const Label> past = isMoving() ? labels_ : std::span<const Label>();
    labels_ = placeLabels(scene_, projection_, index(), measure_, past);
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
