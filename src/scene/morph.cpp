#include "scene/morph.h"

#include <algorithm>
#include <cmath>

namespace trama {
namespace {

constexpr float kMorphSeconds = 0.9F;

}  // namespace

Vec3 blendPolar(const Vec3& from, const Vec3& to, float share) {
  const float fromRadius = glm::length(from);
  const float toRadius = glm::length(to);

  // The centre has no angle, so the way to it or from it is straight.
  constexpr float kCentre = 1e-5F;
  if (std::min(fromRadius, toRadius) < kCentre) return glm::mix(from, to, share);
  const float turn =
      share * std::atan2(from.x * to.y - from.y * to.x, from.x * to.x + from.y * to.y);
  const Vec3 turned = from * std::cos(turn) + Vec3(-from.y, from.x, 0) * std::sin(turn);
  return turned * (glm::mix(fromRadius, toRadius, share) / fromRadius);
}

void Morph::keepFoldingNodes(const Scene& before, const Scene& after) {
  nodes_.reset();
  lines_.reset();
  if (!after.standIns) return;
  const auto isFolding = [&](NodeId node) {
    return after.metaNodeOf(node) != nullptr && (*before.nodes)[node].isShown() &&
           !(*before.nodes)[node].isMeta();
  };
  std::vector<NodeStyle> nodes = *after.nodes;
  bool hasAny = false;
  for (NodeId node = 0; node < nodes.size(); ++node) {
    if (nodes[node].isMeta() || !isFolding(node)) continue;
    nodes[node] = (*before.nodes)[node];
    hasAny = true;
  }
  if (!hasAny) return;
  std::vector<Line> lines = *after.lines;
  for (const Line& line : *before.lines) {
    if (isFolding(line.source) && isFolding(line.target)) lines.push_back(line);
  }
  nodes_ = share(std::move(nodes));
  lines_ = share(std::move(lines));
}

void Morph::begin(const Scene& before, const Scene& after) {
  from_ = *before.positions;
  isPolar_.assign(from_.size(), 0);
  rings_ = after.rings;
  fadesScenery_ = false;
  if (before.rings && after.rings) {
    for (NodeId node = 0; node < from_.size(); ++node) {
      const uint8_t old = (*before.rings->centreOf)[node];
      const uint8_t now = (*after.rings->centreOf)[node];
      if (now == Rings::kNoCentre) continue;
      isPolar_[node] =
          old != Rings::kNoCentre && before.rings->centres[old] == after.rings->centres[now];
      fadesScenery_ |= isPolar_[node] == 0;
    }
  }
  keepFoldingNodes(before, after);
  progress_ = 0;
}

void Morph::beginAcross(const Scene& before, const Projection& seenAs, const Scene& after,
                        const Projection& now) {
  from_.clear();
  for (NodeId node = 0; node < before.positions->size(); ++node) {
    from_.push_back(now.unproject(seenAs.project((*before.positions)[node]).point,
                                  now.project((*after.positions)[node]).depth));
  }
  isPolar_.assign(from_.size(), 0);
  fadesScenery_ = true;
  keepFoldingNodes(before, after);
  progress_ = 0;
}

void Morph::apply(float seconds, Scene& scene) {
  // A slow first frame must not swallow the animation.
  progress_ = std::min(progress_ + std::min(seconds / kMorphSeconds, 0.2F), 1.0F);
  if (!scene.positions || scene.positions->size() != from_.size()) end();
  if (!isRunning()) {
    if (!from_.empty()) *this = {};
    return;
  }
  std::vector<Vec3> positions = *scene.positions;
  const float arrived = glm::smoothstep(0.0F, fadesScenery_ ? 0.75F : 1.0F, progress_);
  for (NodeId node = 0; node < positions.size(); ++node) {
    if (isPolar_[node] == 0) {
      positions[node] = glm::mix(from_[node], positions[node], arrived);
      continue;
    }
    const Vec3& centre = rings_->centres[(*rings_->centreOf)[node]];
    positions[node] = centre + blendPolar(from_[node] - centre, positions[node] - centre, arrived);
  }
  scene.positions = share(std::move(positions));
  if (nodes_) std::tie(scene.nodes, scene.lines) = std::pair(nodes_, lines_);
  if (fadesScenery_) scene.sceneryOpacity = glm::smoothstep(0.6F, 1.0F, progress_);
}

}  // namespace trama
