#pragma once

#include <optional>

#include "scene/labels.h"
#include "scene/scene_builder.h"

namespace trama {

/// A Scene on a screen, from frame to frame: the camera gliding to where the Document has it, the
/// node under the pointer, and the labels. In a frame where nothing changed it does no work.
class Stage {
 public:
  struct Frame {
    Viewport viewport;
    float seconds = 0;  ///< Since the frame before.
    bool animates = true;
  };

  explicit Stage(MeasureText measure) : measure_(std::move(measure)) {}

  void update(const Document& document, const Shared<uint8_t>& clusters, const Frame& frame);

  /// Makes the camera jump at the next update, because the pointer is holding it.
  void holdCamera() { jumps_ = true; }
  void hover(NodeId node) { hovered_ = node; }
  NodeId hovered() const { return hovered_; }

  /// kNoNode where there is none, and while a very large graph moves.
  NodeId pick(Vec2 point);

  const Scene& scene() const { return scene_; }
  const Camera& camera() const { return camera_; }
  const Projection& projection() const { return projection_; }
  const std::vector<Label>& labels() const { return labels_; }
  const MeasureText& measure() const { return measure_; }

  /// Whether nodes have moved on the screen within the last moment.
  bool isMoving() const { return stillSeconds_ < kRestSeconds; }

 private:
  static constexpr float kRestSeconds = 0.15F;

  void glide(const Camera& goal, const Frame& frame);
  void beginMorph(const Scene& before, const Projection& seenAs);
  void morph(float seconds);
  const ScreenIndex* index();

  MeasureText measure_;
  SceneBuilder builder_;
  Scene scene_;  ///< The builder's, but with the nodes on their way while the view changes.
  std::vector<Vec3> morphFrom_;
  float morphed_ = 1;
  Camera camera_;
  Projection projection_;
  std::optional<ScreenIndex> index_;
  std::vector<Label> labels_;
  NodeId hovered_ = kNoNode;
  float stillSeconds_ = 0;
  float glideLeft_ = 0;
  Camera goal_;
  bool jumps_ = true;
};

}  // namespace trama
