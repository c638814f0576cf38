#include "scene/scene_builder.h"

#include <algorithm>
#include <cmath>
#include <numeric>

#include "layout/multilevel/level.h"
#include "scene/colouring.h"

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

Highlight highlightOf(const Scene& scene, std::vector<NodeId> focus,
                      std::span<const NodeId> pinned) {
  std::vector<Mark> marks;
  std::vector<Line> lines;
  if (!focus.empty() || !pinned.empty()) {
    constexpr uint8_t kMarked = 0x80;
    std::vector<uint8_t> flags(scene.nodes->size());
    for (const NodeId node : pinned) flags[node] |= kMarked | Mark::kPinned;
    for (const NodeId node : focus) flags[node] |= kMarked | Mark::kRing;
    for (size_t at = 0; at < scene.lines->size() && !focus.empty(); ++at) {
      const Line& line = (*scene.lines)[at];
      if (((flags[line.source] | flags[line.target]) & Mark::kRing) == 0) continue;
      lines.push_back(line);
      flags[line.source] |= kMarked;
      flags[line.target] |= kMarked;
    }
    for (NodeId node = 0; node < flags.size(); ++node) {
      if (flags[node] != 0) marks.push_back({node, uint32_t(flags[node] & ~kMarked)});
    }
    // The focus is drawn last, on top.
    std::stable_partition(marks.begin(), marks.end(),
                          [](const Mark& mark) { return (mark.flags & Mark::kRing) == 0; });
  }
  return {std::move(focus), share(std::move(marks)), share(std::move(lines))};
}

}  // namespace

const Scene& SceneBuilder::update(const Document& document, const Shared<uint8_t>& clusters,
                                  NodeId hovered) {
  const Appearance& look = document.appearance;
  scene_.style = {&paletteOf(look.theme),
                  look.nodeSize,
                  look.edgeOpacity,
                  look.lighting,
                  look.arrows,
                  look.labels,
                  document.pane.layout.dimensions == 2};
  scene_.positions = document.pane.positions;
  if (!document.network) return scene_;
  const Graph& graph = document.network->graph;

  const bool isNewGraph = scene_.names != document.network;
  if (isNewGraph) {
    scene_.names = document.network;
    scene_.lines = share(linesOf(document));
    orderLabels(graph, scene_);
  }
  const ColourInputs inputs{look.colourBy, look.colourColumn, look.theme, clusters};
  if (isNewGraph || inputs != colourInputs_) {
    colourInputs_ = inputs;
    Colouring colouring = colourNodes(*document.network, look, clusters);
    scene_.nodes = share(styleNodes(graph, colouring.colours));
    scene_.legend = std::move(colouring.legend);
  }

  std::vector<NodeId> focus = document.selection;
  const bool isSelected = std::find(focus.begin(), focus.end(), hovered) != focus.end();
  if (hovered < graph.nodeCount() && !isSelected) focus.push_back(hovered);
  std::vector<NodeId> pinned;
  for (const Pin& pin : document.pane.pins) pinned.push_back(pin.node);
  if (isNewGraph || focus != scene_.highlight.focus || pinned != pinned_) {
    pinned_ = std::move(pinned);
    scene_.highlight = highlightOf(scene_, std::move(focus), pinned_);
  }
  return scene_;
}

}  // namespace trama
