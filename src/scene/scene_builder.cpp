#include "scene/scene_builder.h"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <utility>

#include "layout/multilevel/level.h"
#include "scene/colouring.h"
#include "scene/drawings/dressing.h"
#include "scene/label.h"

namespace trama {
namespace {

float meanDegree(const Graph& graph) {
  return std::max(1.0F, 2.0F * float(graph.edgeCount()) / float(std::max(graph.nodeCount(), 1U)));
}

/// A node's area grows with its degree, from a floor that keeps leaves visible.
std::vector<NodeStyle> styleNodes(const Graph& graph, std::span<const Colour> colours) {
  constexpr float kFloor = 0.42F;
  const float largest = std::clamp(std::log10(float(graph.nodeCount() + 1)) * 1.2F, 2.0F, 7.0F);
  const float mean = meanDegree(graph);
  std::vector<NodeStyle> nodes(graph.nodeCount());
  for (NodeId node = 0; node < nodes.size(); ++node) {
    const float growth = std::sqrt(std::max(float(graph.degree(node)), 0.5F) / mean);
    nodes[node] = {colours[node], std::min(kFloor + (1 - kFloor) * growth, largest)};
  }
  return nodes;
}

std::vector<Line> linesOf(const Document& document) {
  const Network& network = *document.network;
  const std::vector<float> strengths = strengthsFromWeights(network.weights);
  std::vector<Line> lines;
  lines.reserve(network.graph.edgeCount());
  for (const auto [source, target] : network.graph.edges()) {
    const size_t edge = lines.size();
    Line line{source, target, 1, 0};
    if (!strengths.empty()) line.width = std::clamp(std::sqrt(strengths[edge]), 0.6F, 3.0F);
    const Direction way = network.directions.empty() ? Direction::None : network.directions[edge];
    if (way != Direction::None) line.flags |= Line::kArrowAtTarget;
    if (way == Direction::Both) line.flags |= Line::kArrowAtSource;
    if (edge >= document.opened->graph.edgeCount()) line.flags |= Line::kAccent;
    lines.push_back(line);
  }
  return lines;
}

/// By falling degree: a counting sort, since a million nodes must not hold up a frame for long.
void orderLabels(const Graph& graph, Scene& scene) {
  std::vector<uint32_t> starts(graph.maxDegree() + 2);
  const auto rankOf = [&](NodeId node) { return graph.maxDegree() - graph.degree(node); };
  for (NodeId node = 0; node < graph.nodeCount(); ++node) ++starts[rankOf(node) + 1];
  std::partial_sum(starts.begin(), starts.end(), starts.begin());
  std::vector<NodeId> order(graph.nodeCount());
  for (NodeId node = 0; node < graph.nodeCount(); ++node) order[starts[rankOf(node)]++] = node;

  // In a mesh no node matters more than another, and a few labels at random would be noise.
  constexpr float kProminence = 2.6F;
  const float least = kProminence * meanDegree(graph);
  const auto isProminent = [&](NodeId node) { return float(graph.degree(node)) >= least; };
  scene.prominentCount =
      std::partition_point(order.begin(), order.end(), isProminent) - order.begin();
  scene.labelOrder = share(std::move(order));
}

/// The nodes of a drawing stand in even rows, so they differ little in size. Those of the more
/// crowded set are smaller.
void evenOutSizes(const Drawn& drawn, std::vector<NodeStyle>& nodes) {
  const float closest = std::min(drawn.spacing[0], drawn.spacing[1]);
  for (NodeId node = 0; node < nodes.size(); ++node) {
    const float room = std::min(std::sqrt(drawn.spacing[drawn.sets.sides[node]] / closest), 1.3F);
    nodes[node].radius = std::clamp(std::sqrt(nodes[node].radius), 0.8F, 1.2F) * room;
  }
}

std::array<LabelRule, 2> labelRulesOf(const Drawn& drawn) {
  constexpr size_t kMostMeasured = 2000;
  std::array<LabelRule, 2> rules;
  for (const int side : {0, 1}) {
    rules[side] = {dressingOf(drawn).labelWays[side], drawn.spacing[side]};
    const std::vector<NodeId> members = drawn.sets.members(side);
    for (size_t at = 0; at < members.size(); at += members.size() / kMostMeasured + 1) {
      const std::string text = labelText(drawn.recipe.network->label(members[at]));
      rules[side].widest = std::max(rules[side].widest, estimateTextWidth(text, false));
    }
  }
  return rules;
}

Shapes shapesOf(const Scene& scene, std::span<const Edge> edges, bool isHighlight) {
  Shapes shapes;
  if (!scene.drawn) return shapes;
  dressingOf(*scene.drawn)
      .addShapes({scene.names->graph, *scene.drawn, *scene.style.palette, *scene.nodes, edges,
                  isHighlight},
                 shapes);
  return shapes;
}

Attention attentionOf(const Document& document, NodeId hovered) {
  Attention attention{document.selection, false, {}};
  std::vector<NodeId>& focus = attention.focus;
  const bool isSelected = std::find(focus.begin(), focus.end(), hovered) != focus.end();
  if (hovered < document.network->graph.nodeCount() && !isSelected) focus.push_back(hovered);
  if (focus.empty()) attention = {document.oddCycle, true, {}};
  if (document.pane.drawn) return attention;
  for (const Pin& pin : document.pane.pins) attention.pinned.push_back(pin.node);
  return attention;
}

}  // namespace

void SceneBuilder::dress(const Document& document, const Shared<uint8_t>& clusters) {
  const Drawn* drawn = scene_.drawn.get();
  const Palette& palette = *scene_.style.palette;
  // Clusters of a drawing's positions would mean nothing, so its two sets take their place.
  const bool bySet = drawn != nullptr && document.appearance.colourBy == ColourBy::Clusters;
  Colouring colouring = bySet ? colourBySet(*drawn, palette)
                              : colourNodes(*document.network, document.appearance, clusters);
  if (bySet && dressingOf(*drawn).recolour != nullptr) {
    dressingOf(*drawn).recolour(*drawn, palette, colouring.colours, colouring.legend);
  }
  std::vector<NodeStyle> nodes = styleNodes(document.network->graph, colouring.colours);
  if (drawn != nullptr) {
    evenOutSizes(*drawn, nodes);
    scene_.labelRules = labelRulesOf(*drawn);
  }
  scene_.nodes = share(std::move(nodes));
  scene_.legend = std::move(colouring.legend);
  scene_.lines = scene_.style.lineLook == LineLook::None ? share(std::vector<Line>()) : allLines_;
  Shapes shapes = shapesOf(scene_, document.network->graph.edges(), false);
  scene_.scenery = {share(std::move(shapes.curves)), share(std::move(shapes.triangles))};
  scene_.captions = share(std::move(shapes.captions));
}

void SceneBuilder::highlight() {
  const Graph& graph = scene_.names->graph;
  const std::vector<EdgeId> numbers = edgesInFocus(graph, attention_);
  std::vector<Edge> edges;
  std::vector<Line> lines;
  for (const EdgeId edge : numbers) {
    edges.push_back(graph.edges()[edge]);
    if (scene_.lines->empty()) continue;
    lines.push_back((*allLines_)[edge]);
    if (attention_.isCycle) lines.back().flags |= Line::kAccent;
  }
  Shapes shapes = edges.empty() ? Shapes() : shapesOf(scene_, edges, true);
  scene_.highlight = {attention_.focus,
                      share(marksFor(graph, attention_, numbers)),
                      share(std::move(lines)),
                      {share(std::move(shapes.curves)), share(std::move(shapes.triangles))}};
}

const Scene& SceneBuilder::update(const Document& document, const Shared<uint8_t>& clusters,
                                  NodeId hovered) {
  const Appearance& look = document.appearance;
  const Pane& pane = document.pane;
  scene_.style = {&paletteOf(look.theme),
                  look.nodeSize,
                  look.edgeOpacity,
                  look.lighting,
                  look.arrows && !pane.drawn,
                  look.labels,
                  pane.isFlat(),
                  pane.drawn ? dressingOf(*pane.drawn).lines : LineLook::Solid};
  scene_.positions = pane.shown();
  if (!document.network) return scene_;

  const bool isNewGraph = scene_.names != document.network;
  const bool isNewDrawing = std::exchange(scene_.drawn, pane.drawn) != pane.drawn;
  if (isNewGraph) {
    scene_.names = document.network;
    allLines_ = share(linesOf(document));
    orderLabels(document.network->graph, scene_);
  }
  const ColourInputs inputs{look.colourBy, look.colourColumn, look.theme, clusters, pane.drawn};
  const bool isRecoloured = std::exchange(colourInputs_, inputs) != inputs;
  if (isNewGraph || isRecoloured) dress(document, clusters);

  const Attention attention = attentionOf(document, hovered);
  const bool hasMovedOn = std::exchange(attention_, attention) != attention;
  if (isNewGraph || isNewDrawing || hasMovedOn || (isRecoloured && pane.drawn)) highlight();
  return scene_;
}

}  // namespace trama
