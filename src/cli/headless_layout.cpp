#include "cli/headless_layout.h"

#include "analysis/kmeans.h"
#include "base/stopwatch.h"
#include "base/text.h"
#include "scene/scene_builder.h"
#include "scene/svg.h"

namespace trama {

Result<Document> documentWith(Network network, const Arguments& arguments) {
  Document document =
      documentFor(std::make_shared<Network>(std::move(network)), "", arguments.settings);
  const Appearance& chosen = arguments.settings.appearance;

  if (!chosen.colourColumn.empty()) {
    if (!document.network->nodeColumn(chosen.colourColumn)) {
      return Error{"The nodes have no column " + inQuotes(chosen.colourColumn) + "."};
    }
    document.appearance.colourColumn = chosen.colourColumn;
  }
  document.pane.drawing = arguments.settings.pane.drawing;
  document.pane.view = 0;
  enterView(document, arguments.settings.pane.view);
  if (arguments.choseColour) document.appearance.colourBy = chosen.colourBy;
  if (arguments.focus) {
    const std::optional<NodeId> node = document.network->find(*arguments.focus);
    if (!node) return Error{"There is no node " + inQuotes(*arguments.focus) + " to focus on."};
    document.selection = {*node};
  }
  return document;
}

Result<LayoutFigures> layOut(Document& document, const Arguments& arguments, ThreadPool& pool) {
  if (arguments.keepsPositions) {
    if (document.network->positions.empty()) return Error{"The file has no positions to keep."};
    document.pane.positions = share(document.network->positions);
    // A flat drawing has a right way up. One in space is turned to its best side.
    document.pane.camera.followsShape = !isFlat(document.network->positions);
    if (!document.pane.camera.followsShape) document.pane.layout.dimensions = 2;
    return LayoutFigures{};
  }
  // Without cooling a layout may shake for ever.
  constexpr uint32_t kMostSteps = 20'000;
  const Stopwatch watch;
  Progress progress;
  if (!document.pane.isForceView()) {
    const auto drawn =
        draw({document.network, document.pane.view, document.pane.drawing}, progress);
    if (!drawn)
      return Error{drawn.error().message +
                   " To treat the two columns as separate sets, add --ids separate."};
    document.pane.drawn = *drawn;
    document.pane.camera.followsShape = false;
    return LayoutFigures{.seconds = watch.seconds()};
  }
  Simulation simulation(document.network, document.pane.layout, {}, pool, progress);
  const SimulationStatus& status = simulation.status();
  while (status.levelsLeft > 0) simulation.step();

  const double beforeSteps = watch.seconds() - simulation.times().prepare;
  const uint32_t most = arguments.steps.value_or(kMostSteps);
  for (uint32_t step = 0; step < most && (arguments.steps || !status.settled); ++step) {
    simulation.step();
  }
  const double inSteps = watch.seconds() - simulation.times().prepare - beforeSteps;
  document.pane.positions = share(simulation.positions());
  return LayoutFigures{status.steps, status.settled, watch.seconds(),
                       inSteps / std::max(status.steps, 1U), simulation.times()};
}

std::string pictureOf(Document document) {
  Pane& pane = document.pane;
  const Appearance& look = document.appearance;
  followLayout(pane.camera, *pane.shown(), false);
  Shared<uint8_t> clusters;
  if (look.colourBy == ColourBy::Clusters && !pane.drawn) {
    clusters = share(kMeans(*pane.positions, look.clusterCount, pane.layout.seed));
  }
  SceneBuilder builder;
  const Scene& scene = builder.update(document, clusters, kNoNode);

  // As wide as a laptop's window, and as tall as the graph needs, within reason.
  constexpr float kWidth = 1200;
  const float aspect =
      std::clamp(pane.camera.halfFrame.y / pane.camera.halfFrame.x, pane.drawn ? 0.6F : 0.5F, 1.0F);
  const Vec2 size(kWidth, std::round(kWidth * aspect));
  const Projection projection = projectionOf(scene, pane.camera, {size, {Vec2(0), size}});
  const ScreenIndex index(scene, projection);
  return toSvg(scene, projection, placeLabels(scene, projection, &index, estimateTextWidth),
               {look.pictureWidth, look.pictureBackground});
}

}  // namespace trama
