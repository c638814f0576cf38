#include "document/framing.h"

#include <algorithm>
#include <cmath>

#include "analysis/best_view.h"
#include "document/live/layout_inputs.h"

namespace trama {
namespace {

void addMagnetCorners(const Document& document, const Pane& pane, std::vector<Vec3>& points) {
  for (const Magnet& magnet : document.magnets) {
    constexpr float kBareReach = 0.15F;
    Vec3 reach = magnet.shape == MagnetShape::Box ? magnet.halfSize : Vec3(magnet.halfSize.x);
    if (magnet.shape == MagnetShape::None) reach = Vec3(kBareReach);
    if (magnet.shape != MagnetShape::Box) reach.z = 0;

    // Above it, there must be room for the magnet's name.
    for (const Vec3 way : {Vec3(-1, -1, 1), Vec3(1, 1.2F, 1)}) {
      points.push_back(pane.magnetFrame.toLayout(magnet.position + way * reach, pane.isFlat()));
    }
  }
}

/// The pane's camera as it would be, if it framed the whole graph from where it looks.
Camera homeOf(const Document& document, Pane pane) {
  pane.camera.followsShape = false;
  refit(document, pane);
  return pane.camera;
}

}  // namespace

uint32_t shownCount(const Pane& pane) {
  if (!pane.shown()) return 0;
  const Folding* folding = pane.shownFolding().get();
  return folding != nullptr && folding->folded ? folding->folded->graph.nodeCount()
                                               : pane.shown()->size();
}

std::function<glm::mat3(Progress&)> searchForBestSide(const Document& document, const Pane& pane) {
  return [network = document.network, folding = pane.drawn ? nullptr : pane.closedFolding(),
          positions = pane.shown()](Progress& progress) {
    return bestView((folding ? folding->folded : network)->graph,
                    *foldPositions(positions, folding.get()), progress);
  };
}

void frame(const Document& document, Pane& pane) {
  if (!pane.shown()) return;
  if (pane.camera.followsSize) pane.camera.framedCount = std::max(shownCount(pane), 1U);
  std::vector<Vec3> points;
  if (pane.drawn && pane.drawn->isRadial()) {
    points = {Vec3(-kRadialRadius, -kRadialRadius, 0), Vec3(kRadialRadius, kRadialRadius, 0)};
  } else if (!document.filter.empty() && !pane.isBipartiteView() && document.derived.presence) {
    const std::vector<uint8_t>& passes = *document.derived.presence->passes;
    for (NodeId node = 0; node < std::min(passes.size(), pane.shown()->size()); ++node) {
      if (passes[node] != 0) points.push_back((*pane.shown())[node]);
    }
    if (points.size() < 2) points.clear();
  }
  if (hasMagnets(document, pane)) {
    if (points.empty()) points = *pane.shown();
    addMagnetCorners(document, pane, points);
  }
  followLayout(pane.camera, points.empty() ? *pane.shown() : points, isTurning(document, pane));
}

void refit(const Document& document, Pane& pane) {
  pane.camera.followsSize = true;
  frame(document, pane);
}

void flyTo(const Document& document, Pane& pane, NodeId node) {
  if (!pane.shown()) return;
  constexpr float kNodesInView = 150;
  const float crowding = std::sqrt(float(pane.shown()->size()) / kNodesInView);
  Camera& camera = pane.camera;
  camera.target = (*pane.shown())[node];
  camera.zoom = std::max(camera.zoom, std::clamp(crowding, 1.3F, 12.0F));
  camera.followsSize = camera.followsShape = false;
  frame(document, pane);
}

void linkCameras(Document& document) {
  const Pane& leader = document.pane();
  const Camera& led = leader.camera;
  const Camera home = homeOf(document, leader);
  const Vec3 shift =
      glm::inverse(led.orientation) * (led.target - home.target) / glm::length(home.halfFrame);
  for (Pane& pane : document.panes) {
    if (&pane == &leader) continue;
    Camera& camera = pane.camera;
    if (pane.canTurn() && leader.canTurn() && pane.isFlat() == leader.isFlat()) {
      camera.orientation = led.orientation;
      camera.followsShape = false;
    }
    refit(document, pane);
    if (led.followsSize) continue;
    camera.target += camera.orientation * Vec3(Vec2(shift), 0) * glm::length(camera.halfFrame);
    camera.zoom = led.zoom;
    camera.followsSize = camera.followsShape = false;
  }
}

}  // namespace trama
