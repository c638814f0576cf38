#include "scene/scene_builder.h"

#include <algorithm>

#include "scene/drawings/rings.h"
#include "scene/label.h"
#include "scene/lines.h"
#include "scene/node_styles.h"

namespace trama {
namespace {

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

Shapes shapesOf(const Scene& scene, std::span<const Line> lines, bool isHighlight) {
  if (scene.isRadial() && !isHighlight) return ringsOf(scene.drawn->radial, *scene.style.palette);
  Shapes shapes;
  if (!scene.isBipartite() || (isHighlight && lines.empty())) return shapes;
  std::vector<Edge> edges;
  for (const Line& line : lines) edges.push_back({line.source, line.target});
  dressingOf(*scene.drawn)
      .addShapes({scene.names->graph, *scene.drawn, *scene.style.palette, *scene.nodes, edges,
                  isHighlight},
                 shapes);
  return shapes;
}

uint32_t nodesDrawn(const Scene& scene) {
  if (!scene.folding) return scene.names->graph.nodeCount();
  uint32_t count = 0;
  for (size_t group = 0; group < scene.folding->isClosed.size(); ++group) {
    count += scene.folding->isClosed[group] != 0 ? 1 : scene.folding->groups.list[group].size;
  }
  return count;
}

}  // namespace

bool SceneBuilder::recolour(const Document& document, const Shared<uint8_t>& clusters) {
  const Appearance& look = document.appearance;
  const Palette& palette = *scene_.style.palette;
  ColourInputs inputs{
      document.network, look.colourBy, look.colourColumn, &palette, nullptr, nullptr, {}};

  // Without a force layout there are no clusters, and a drawing's two sets take their place.
  if (look.colourBy == ColourBy::Clusters) {
    inputs.clusters = clusters;
    const Pane* drawing =
        document.leadingPane() == nullptr ? document.firstPaneOf(ViewFamily::Bipartite) : nullptr;
    if (drawing != nullptr && drawing->drawn && drawing->drawn->isBipartite())
      inputs.sets = drawing->drawn;
  }
  for (size_t index = 0; look.colourBy == ColourBy::Magnets && index < document.magnets.size();
       ++index) {
    const Magnet& magnet = document.magnets[index];
    inputs.magnets.emplace_back(document.derived.matches[index].scores, magnet.colour, magnet.isOn,
                                magnet.name);
  }
  if (std::exchange(colourInputs_, inputs) == inputs) return false;

  Colouring colouring =
      inputs.sets ? colourBySet(*inputs.sets, palette) : colourNodes(document, clusters);
  if (inputs.sets && document.panes.size() == 1 && dressingOf(*inputs.sets).recolour != nullptr) {
    dressingOf(*inputs.sets).recolour(*inputs.sets, palette, colouring.colours, colouring.legend);
  }
  colours_ = std::move(colouring.colours);
  scene_.legend = std::move(colouring.legend);
  return true;
}

void SceneBuilder::dress(const Document& document) {
  scene_.nodes = share(styleNodes(document, scene_, colours_));
  scene_.prominent = share(prominentNodes(document, scene_));
  if (scene_.isBipartite()) scene_.labelRules = labelRulesOf(*scene_.drawn);
  scene_.lines = scene_.style.lineLook == LineLook::None ? share(std::vector<Line>()) : allLines_;
  Shapes shapes = shapesOf(scene_, *allLines_, false);
  scene_.scenery = {share(std::move(shapes.curves)), share(std::move(shapes.triangles))};
  scene_.captions = share(std::move(shapes.captions));
}

void SceneBuilder::highlight() {
  scene_.highlight = highlightOf(scene_, *allLines_, attention_);
  Shapes shapes = shapesOf(scene_, *scene_.highlight.lines, true);
  scene_.highlight.scenery = {share(std::move(shapes.curves)), share(std::move(shapes.triangles))};
  if (scene_.style.lineLook == LineLook::None) scene_.highlight.lines = scene_.lines;
}

const Scene& SceneBuilder::update(const Document& document, const Pane& pane,
                                  const Shared<uint8_t>& clusters, Hover hover) {
  const Appearance& look = document.appearance;
  scene_.drawn = pane.drawn;
  scene_.style = {&paletteOf(look),
                  look.nodeSize,
                  look.edgeOpacity,
                  look.lighting,
                  look.arrows && !scene_.isBipartite(),
                  look.labels,
                  pane.isFlat(),
                  scene_.isBipartite() ? dressingOf(*pane.drawn).lines : LineLook::Solid,
                  look.labelColumn};
  scene_.positions = pane.shown();
  if (!document.network) return scene_;

  // Until a pane's new view is drawn, it shows its force layout as that was.
  scene_.names = document.network;
  scene_.folding = pane.drawn || pane.isForceView() ? pane.shownFolding() : nullptr;
  const Cast cast{document.network, pane.drawn, scene_.folding, document.derived.presence,
                  look.accentColumn};
  const bool isRecast = std::exchange(cast_, cast) != cast;
  if (isRecast) {
    scene_.nodeCount = nodesDrawn(scene_);
    allLines_ = share(linesOf(document, scene_));
  }
  const std::pair sizing(look.sizeBy, look.sizeColumn);
  const bool isResized = std::exchange(sizing_, sizing) != sizing;
  const bool isRecoloured = recolour(document, clusters);
  if (isRecast || isResized || isRecoloured) dress(document);

  const Attention attention = attentionOf(document, pane, hover);
  const bool hasMovedOn = std::exchange(attention_, attention) != attention;
  if (isRecast || hasMovedOn || (isRecoloured && scene_.isBipartite())) highlight();
  return scene_;
}

}  // namespace trama
