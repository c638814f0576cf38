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

// Drawing so few items again costs less than copying a layer.
constexpr size_t kMostItemsRedrawn = 500;

/// Nodes that are sorted by depth blend perfectly and can go straight to the screen, which has no
/// depth buffer. No sample ever leaves out any of so few.
bool isSorted(const Scene& scene) {
  return float(scene.nodes->size()) <= kLeastBudget / 2;
}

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

void Renderer::drawAllNodes(const Scene& scene, const Projection& projection) {
  if (isSorted(scene)) {
    painter_.drawMarks(share(inDepthOrder(scene, projection)));
  } else {
    painter_.drawNodes({.count = scene.nodes->size()});
  }
}

void Renderer::drawSample(const Scene& scene, const Projection& projection) {
  const float forNodes = std::max(budget_ / 2, budget_ - float(scene.lines->size()));
  const ItemRange nodes = sampleOf(scene.nodes->size(), forNodes);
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
  painter_.clear();
  painter_.drawLines(lines);
  if (nodes.stride == 1) {
    drawAllNodes(scene, projection);
  } else {
    painter_.drawNodes(nodes);
  }
  painter_.begin(scene, projection);
  isComplete_ = nodes.stride == 1 && lines.stride == 1;
  usedBudget_ = float(nodes.count + lines.count) > budget_ / 3;
}

void Renderer::refine(const Scene& scene, const Projection& projection) {
  if (!coming_ || coming_->size() != shown_->size())
    coming_ = std::make_unique<Layer>(shown_->size());
  coming_->drawInto();
  if (refined_ == 0) painter_.clear();
  const size_t lines = scene.lines->size();
  const size_t total = lines + scene.nodes->size();
  // Nothing else is going on, so these frames can afford more.
  size_t end = std::min(total, refined_ + size_t(2 * budget_));
  if (refined_ < lines) painter_.drawLines({refined_, 1, std::min(end, lines) - refined_});
  if (end > lines && isSorted(scene)) {
    drawAllNodes(scene, projection);
    end = total;
  } else if (end > lines) {
    const size_t first = std::max(refined_, lines);
    painter_.drawNodes({first - lines, 1, end - first});
  }
  refined_ = end;
  isComplete_ = end == total;
  if (isComplete_) std::swap(shown_, coming_);
}

void Renderer::updateLayers(const Scene& scene, const Projection& projection, bool isMoving) {
  const glm::ivec2 size = pixelSizeOf(projection.viewport);
  if (!shown_ || shown_->size() != size) {
    shown_ = std::make_unique<Layer>(size);
    content_ = {};
  }
  const Content content{scene.positions, scene.nodes, scene.lines, scene.style, projection};
  if (content != content_) {
    // New colours can wait for the whole picture, and spare the eye a sample.
    content_.nodes = scene.nodes;
    const bool canWait = isComplete_ && content_ == content && !isMoving;
    content_ = content;
    isComplete_ = false;
    refined_ = 0;
    shown_->drawInto();
    if (!canWait) drawSample(scene, projection);
  }
  if (!isComplete_ && !isMoving) refine(scene, projection);
}

void Renderer::draw(const Stage& stage, float secondsSinceLast) {
  adaptBudget(secondsSinceLast);
  const Scene& scene = stage.scene();
  const Projection& projection = stage.projection();
  painter_.begin(scene, projection);
  drawToScreen(pixelSizeOf(projection.viewport));
  if (!scene.positions) {
    painter_.clear();
    isComplete_ = true;
    return;
  }
  const bool isTiny = scene.nodes->size() + scene.lines->size() <= kMostItemsRedrawn;
  if (isTiny || (stage.isMoving() && isSorted(scene))) {
    content_ = {};
    drawSample(scene, projection);
  } else {
    updateLayers(scene, projection, stage.isMoving());
    drawToScreen(shown_->size());
    painter_.copy(*shown_);
  }
  painter_.drawOverlay(stage.labels());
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
  painter_.drawLines({.count = scene.lines->size()});
  drawAllNodes(scene, projection);
  painter_.drawOverlay(labels);
  return imageFromReadback(size.x, size.y, layer.read());
}

}  // namespace trama
