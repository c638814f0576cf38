#include "render/renderer.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "base/text.h"

namespace trama {
namespace {

// The budget shrinks while frames are slower than this, and grows while they are well under it.
constexpr float kSlowFrameSeconds = 1.0F / 20;
constexpr float kQuickFrameSeconds = 1.0F / 32;
constexpr float kLeastBudget = 20'000;
constexpr float kMostBudget = 20'000'000;

glm::ivec2 pixelSizeOf(const Viewport& viewport) {
  return glm::max(glm::round(viewport.size * viewport.pixelRatio), Vec2(1));
}

ItemRange sampleOf(size_t items, float most) {
  const auto stride = std::max<size_t>(1, size_t(std::ceil(float(items) / most)));
  return {0, stride, items / stride};
}

}  // namespace

void Renderer::adaptBudget(float seconds) {
  if (!std::exchange(usedBudget_, false) || seconds == 0) return;
  if (seconds > kSlowFrameSeconds) budget_ *= std::max(0.6F, kSlowFrameSeconds / seconds);
  if (seconds < kQuickFrameSeconds) budget_ *= 1.15F;
  budget_ = std::clamp(budget_, kLeastBudget, kMostBudget);
}

void Renderer::drawSample(const Scene& scene, const Projection& projection) {
  const auto lineCount = float(scene.lines->size());
  const ItemRange nodes = sampleOf(scene.nodes->size(), std::max(budget_ / 2, budget_ - lineCount));
  const ItemRange lines =
      sampleOf(scene.lines->size(), std::max(budget_ - float(nodes.count), 1.0F));
  // Each item stands for those that are left out, so the picture keeps about its brightness.
  Projection bolder = projection;
  const float combined = 1 - std::pow(1 - projection.lineOpacity, float(lines.stride));
  bolder.lineOpacity = std::max(projection.lineOpacity, std::min(combined, 0.6F));
  constexpr float kLargestStandIn = 1.6F;
  const float standIn =
      std::min(projection.nodeRadius * std::sqrt(float(nodes.stride)), kLargestStandIn);
  bolder.nodeRadius = std::max(projection.nodeRadius, standIn);

  painter_.begin(scene, bolder);
  shown_->drawInto();
  painter_.clear();
  painter_.drawNodes(nodes);
  painter_.drawLines(lines);
  isComplete_ = nodes.stride == 1 && lines.stride == 1;
  usedBudget_ = float(nodes.count + lines.count) > budget_ / 3;
}

void Renderer::refine(const Scene& scene) {
  if (!coming_ || coming_->size() != shown_->size())
    coming_ = std::make_unique<Layer>(shown_->size());
  coming_->drawInto();
  if (refined_ == 0) painter_.clear();
  const size_t nodes = scene.nodes->size();
  const size_t total = nodes + scene.lines->size();
  // Nothing else is going on, so these frames can afford more.
  const size_t end = std::min(total, refined_ + size_t(2 * budget_));
  if (refined_ < nodes) painter_.drawNodes({refined_, 1, std::min(end, nodes) - refined_});
  const size_t first = std::max(refined_, nodes);
  if (end > first) painter_.drawLines({first - nodes, 1, end - first});
  refined_ = end;
  isComplete_ = end == total;
  if (isComplete_) std::swap(shown_, coming_);
}

void Renderer::draw(const Stage& stage, float secondsSinceLast) {
  adaptBudget(secondsSinceLast);
  const Scene& scene = stage.scene();
  const Projection& projection = stage.projection();
  const glm::ivec2 size = pixelSizeOf(projection.viewport);
  if (!shown_ || shown_->size() != size) {
    shown_ = std::make_unique<Layer>(size);
    content_ = {};
  }

  const Content content{scene.positions, scene.nodes, scene.lines, scene.style, projection};
  if (!scene.positions) {
    painter_.begin(scene, projection);
    shown_->drawInto();
    painter_.clear();
    isComplete_ = true;
  } else if (content != content_) {
    // New colours on a picture at rest can wait for the whole, and spare the eye a sample.
    Content recoloured = content_;
    recoloured.nodes = scene.nodes;
    const bool canWait = isComplete_ && recoloured == content && !stage.isMoving();
    isComplete_ = false;
    refined_ = 0;
    if (!canWait) drawSample(scene, projection);
  }
  content_ = content;
  painter_.begin(scene, projection);
  if (!isComplete_ && !stage.isMoving()) refine(scene);
  shown_->copyToScreen();
  painter_.drawOverlay(stage.labels());
  glActiveTexture(GL_TEXTURE0);
}

Result<Image> Renderer::capture(const Scene& scene, const Projection& projection,
                                std::span<const Label> labels, bool isTransparent) {
  const glm::ivec2 size = pixelSizeOf(projection.viewport);
  constexpr int64_t kMostPixels = 70'000'000;
  const Error tooLarge{"This device cannot draw " + formatCount(size.x) + " by " +
                       formatCount(size.y) + " pixels. Choose a smaller width."};
  if (int64_t{size.x} * size.y > kMostPixels) return tooLarge;
  const Layer layer(size);
  if (!layer.isUsable()) return tooLarge;
  painter_.begin(scene, projection, isTransparent);
  layer.drawInto();
  painter_.clear();
  painter_.drawNodes({.count = scene.nodes->size()});
  painter_.drawLines({.count = scene.lines->size()});
  painter_.drawOverlay(labels);
  return imageFromReadback(size.x, size.y, layer.read());
}

}  // namespace trama
