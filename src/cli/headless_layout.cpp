#include "cli/headless_layout.h"

#include <algorithm>

#include "analysis/measures/measures.h"
#include "analysis/positions/kmeans.h"
#include "base/stopwatch.h"
#include "base/text.h"
#include "graph/editing.h"
#include "scene/svg.h"
#include "session/live/layout_inputs.h"
#include "views/panes.h"
#include "views/schema.h"
#include "views/shown/framing.h"
#include "views/stage/stage.h"

namespace trama {
namespace {

Result<NodeId> focusNamed(const Network& network, const std::string& name) {
  const std::optional<NodeId> node = network.find(name);
  if (!node) return Error{"There is no node " + inQuotes(name) + " to focus on."};
  return *node;
}

/// The column flags of other views are passed over.
bool bearsOn(const ColumnParameter& use, const View& view) {
  if (!use.field.isOfPane) return true;
  const Declarations own = view.declare != nullptr ? view.declare() : Declarations();
  return std::any_of(own.columns.begin(), own.columns.end(),
                     [&](const ColumnParameter& each) { return each.name == use.name; });
}

Status chooseGroups(const std::string& name, Document& document) {
  Grouping& grouping = document.pane().grouping;
  const bool isColumn = document.network->nodeColumn(name) != nullptr;
  if (!isColumn && name != "none" && name != "component") {
    return Error{"Group by none, component, community or the name of a column, not " +
                 inQuotes(name) + "."};
  }
  grouping.by =
      isColumn ? GroupBy::Column : (name == "none" ? GroupBy::Nothing : GroupBy::Component);
  grouping.column = name;
  return {};
}

LayoutFigures layOutByForces(const Shown& shown, Pane& pane, const Arguments& arguments,
                             ThreadPool& pool) {
  // Without cooling a layout may shake for ever.
  constexpr uint32_t kMostSteps = 20'000;
  const Folding* folding = shown.of(pane).closedFolding().get();
  const Stopwatch watch;
  Progress progress;
  Simulation simulation(folding != nullptr ? folding->folded : shown.document.network, pane.layout,
                        {}, pool, progress);
  const SimulationStatus& status = simulation.status();
  while (status.levelsLeft > 0) simulation.step();
  const double beforeSteps = watch.seconds() - simulation.times().prepare;
  const uint32_t most = arguments.steps.value_or(kMostSteps);
  for (uint32_t step = 0; step < most && (arguments.steps || !status.settled); ++step)
    simulation.step();
  const double inSteps = watch.seconds() - simulation.times().prepare - beforeSteps;
  pane.positions = unfoldPositions(share(simulation.positions()), folding);
  pane.hasShape = pane.settled = true;
  return {status.steps, status.settled, 0, inSteps / std::max(status.steps, 1U),
          simulation.times()};
}

Status drawPane(Shown& shown, Pane& pane) {
  shown.refresh();
  const ShownPane now = shown.of(pane);
  Progress progress;
  const auto drawing = draw({now.recipe(), progress, now.drawing.get()});
  if (!drawing) {
    return Error{drawing.error().message +
                 " To treat the two columns as separate sets, add --ids separate."};
  }
  shown.show(*drawing, pane);
  pane.camera.followsShape = false;
  return {};
}

void setFocus(Document& document, NodeId node) {
  document.focus = node;
  document.selection = {node};
  document.pane().grouping.open = {{node}};
}

}  // namespace

std::vector<std::pair<std::string, double>> addMeasures(Network& network,
                                                        const Arguments& arguments,
                                                        ThreadPool& pool) {
  std::vector<std::string> names = arguments.measures;
  const bool groupsByCommunity =
      arguments.groupBy == "community" && network.nodeColumn("community") == nullptr;
  if (groupsByCommunity && std::find(names.begin(), names.end(), "community") == names.end())
    names.emplace_back("community");
  std::vector<std::pair<std::string, double>> seconds;
  for (const std::string& name : names) {
    const Stopwatch watch;
    Progress progress;
    Findings findings = findStructureMeasure(name)->find(
        {network.graph, arguments.settings.analysis.resolution, pool, progress});
    seconds.emplace_back(name, watch.seconds());
    putColumns(network.nodeColumns, findings.nodeColumns);
    putColumns(network.edgeColumns, findings.edgeColumns);
  }
  return seconds;
}

Result<Document> documentWith(Network network, const Arguments& arguments) {
  const Document& chosen = arguments.settings;
  Document document = documentFor(std::make_shared<Network>(std::move(network)), "", chosen);
  document.pane().ofViews = chosen.pane().ofViews;
  for (const ColumnParameter& use : schema().columns) {
    const std::string& name = use.field.get(chosen);
    if (name.empty() || !bearsOn(use, viewOf(chosen.pane()))) continue;
    if (Status status = use.check(*document.network, name); !status) return status.error();
    use.field.set(document, name);
  }
  document.appearance.sizeBy = chosen.appearance.sizeBy;
  document.pane().view = kLayoutView;
  enterView(document, document.pane(), chosen.pane().view);
  if (arguments.choseColour) document.appearance.colourBy = chosen.appearance.colourBy;
  if (arguments.groupBy) {
    if (Status status = chooseGroups(*arguments.groupBy, document); !status) return status.error();
  }
  if (arguments.focus) {
    const Result<NodeId> node = focusNamed(*document.network, *arguments.focus);
    if (!node) return node.error();
    setFocus(document, *node);
  }
  return document;
}

Result<LayoutFigures> layOut(Document& document, Shown& shown, const Arguments& arguments,
                             ThreadPool& pool) {
  Pane& pane = document.pane();
  Stopwatch watch;
  shown.refresh();
  LayoutFigures figures;
  if (arguments.keepsPositions) {
    if (document.network->positions.empty()) return Error{"The file has no positions to keep."};
    pane.positions = share(document.network->positions);

    // A flat drawing has a right way up. One in space is turned to its best side.
    pane.camera.followsShape = !isFlat(document.network->positions);
    if (!pane.camera.followsShape) pane.layout.dimensions = 2;
    return figures;
  }
  if (leadingPane(document) != nullptr) figures = layOutByForces(shown, pane, arguments, pool);
  if (!viewOf(pane).showsLayout()) {
    if (Status status = drawPane(shown, pane); !status) return status.error();
  }
  figures.seconds = watch.lap();
  if (!arguments.refocus) return figures;

  if (!viewOf(pane).hasFocus) return Error{"--refocus is for --view radial or meta."};
  const Result<NodeId> node = focusNamed(*document.network, *arguments.refocus);
  if (!node) return node.error();
  setFocus(document, *node);
  if (Status status = drawPane(shown, pane); !status) return status.error();
  figures.refocusSeconds = watch.seconds();
  return figures;
}

std::string pictureOf(Document& document, const Shown& shown) {
  Pane& pane = document.pane();
  const Appearance& look = document.appearance;
  frame(shown, pane);
  Shared<uint8_t> clusters;
  if (look.colourBy == ColourBy::Clusters && pane.positions)
    clusters = share(kMeans(*pane.positions, look.clusterCount, pane.layout.seed));
  SceneBuilder builder;
  const Scene& scene = builder.update(shown.active(), clusters);

  // As wide as a laptop's window, and as tall as the graph needs, within reason.
  constexpr float kWidth = 1200;
  const float aspect = std::clamp(pane.camera.halfFrame.y / pane.camera.halfFrame.x,
                                  pane.drawing ? 0.6F : 0.5F, 1.0F);
  const Vec2 size(kWidth, std::round(kWidth * aspect));
  const Projection projection = projectionOf(scene, pane.camera, {size, {Vec2(0), size}});
  const ScreenIndex index(scene, projection);
  const Overlay overlay = overlayOf(shown.active(), scene, projection, nullptr);
  const Picture picture{scene, projection, overlay,
                        placeLabels(scene, projection, {&index, estimateTextWidth})};
  return toSvg({&picture, 1}, {look.pictureWidth, look.pictureBackground});
}

}  // namespace trama
