#include <algorithm>

#include "base/text.h"
#include "graph/editing.h"
#include "session/commands/bridges.h"
#include "session/commands/sections.h"
#include "views/schema.h"
#include "views/shown/framing.h"

namespace trama {
namespace {

auto changingTemperature(float factor) {
  return simply([factor](Editor& editor) {
    // From a cold layout, the first notch up goes to where something can be seen to move.
    const Parameter::Range range = findParameter("temperature")->range;
    const float least = factor > 1 ? float(range.least) : 0;
    const float wanted = editor.layout().status().temperature * factor;
    editor.layout().setTemperature(std::clamp(wanted, least, float(range.most)));
  });
}

/// The paper's preset. It starts from the graph as opened, so it always ends in the same picture.
void runDemo(Editor& editor) {
  Document& document = editor.document;
  const std::vector<Edge> bridges = chooseBridges(document.opened->graph);
  document.network = std::make_shared<Network>(withEdges(*document.opened, bridges));
  document.appearance.colourBy = ColourBy::Clusters;
  document.paused = false;
  document.clearSelection();
  for (Pane& pane : document.panes) {
    pane.drawing.reset();
    pane.settled = false;
  }
  enterView(document, document.pane(), kLayoutView);
  editor.restart(document.activePane);
  editor.tell({.headline = "Demo: reset, coloured by k-means, with " +
                           countOf(bridges.size(), "bridge edge") + " added.",
               .details = {"Undo takes them away."}});
}

Status keepFilePositions(Editor& editor, const Value&) {
  Document& document = editor.document;
  if (document.network->positions.empty()) return Error{"This graph’s file gave no positions."};
  std::vector<Vec3> positions = normalisedPositions(*document.network);
  Pane& pane = document.pane();
  pane.layout.dimensions = isFlat(positions) ? 2 : 3;
  pane.positions = share(std::move(positions));
  pane.settled = pane.hasShape = true;
  pane.pins.clear();
  pane.view = kLayoutView;
  pane.magnetFrame = {};
  pane.camera = {.followsShape = pane.layout.dimensions == 3};
  ++pane.run;
  editor.resume(document.activePane);
  frame(editor.shown(), pane);
  return {};
}

}  // namespace

std::vector<Command> layoutCommands() {
  constexpr float kNotch = 1.5F;
  return {
      {"step", "Single step", "Pause, and take one step.", ".", CommandGroup::Layout,
       simply([](Editor& editor) {
         editor.document.paused = true;
         editor.layout().stepOnce();
       })},
      {"reheat", "Reheat", "Raise the temperature, so that the layout can find a better shape.",
       "r", CommandGroup::Layout, simply([](Editor& editor) { editor.layout().reheat(); })},
      {"reset", "Reset", "Lay out again from the seed.", "R", CommandGroup::Layout,
       simply([](Editor& editor) { editor.restart(editor.document.activePane); })},
      {"demo", "Demo", "Reset, colour by k-means and add a few bridge edges.", "F",
       CommandGroup::Layout, simply(runDemo)},
      {"file-positions", "Use the file’s positions", "Put the nodes where their file has them.", "",
       CommandGroup::Layout, keepFilePositions},
      {"warmer", "Warmer", "Raise the temperature.", "t", CommandGroup::Physics,
       changingTemperature(kNotch)},
      {"cooler", "Cooler", "Lower the temperature.", "T", CommandGroup::Physics,
       changingTemperature(1 / kNotch)},
  };
}

}  // namespace trama
