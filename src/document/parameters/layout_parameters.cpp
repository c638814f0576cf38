// The settings that decide where the nodes are.

#include "document/parameters/sections.h"
#include "document/views.h"
#include "layout/models.h"

namespace trama {
namespace {

bool usesForces(const Document& document) {
  return models()[document.pane().layout.model].usesForces;
}

bool isSpringElectrical(const Document& document) {
  return models()[document.pane().layout.model].name == "se";
}

Status checkSets(Document& document, double from) {
  const Result<TwoSets> sets =
      findTwoSets(*document.network, SetsFrom(int(from)), document.pane().drawing.setsColumn);
  return sets ? Status() : sets.error();
}

}  // namespace

std::vector<Parameter> layoutParameters() {
  using Layout = LayoutSettings;
  return {
      {"view",
       "View",
       "How the pane draws the graph.",
       field<&Pane::view>(),
       {},
       choicesFrom(views()),
       Effect::EnterView},
      {"model",
       "Model",
       "The forces that shape the layout.",
       field<&Layout::model>(),
       {},
       choicesFrom(models()),
       Effect::Reheat},
      {"dimensions",
       "2D or 3D",
       "Lay out in a plane or in space.",
       field<&Layout::dimensions, 2>(),
       {},
       {{"2", "2D"}, {"3", "3D"}},
       Effect::Restart},
      {"seed",
       "Seed",
       "The same seed gives the same layout.",
       field<&Layout::seed>(),
       {0, INT32_MAX},
       {},
       Effect::Restart},
      {"start",
       "Start",
       "Where the nodes begin.",
       field<&Layout::start>(),
       {},
       {{"auto", "Auto", "Random up to 300 nodes, and multilevel beyond."},
        {"multilevel", "Multilevel", "Lay out a small summary of the graph, then refine it."},
        {"random", "Random", "As in the paper. A large mesh stays tangled."}},
       Effect::Restart,
       usesForces},
      {"step-rule",
       "Step",
       "How a force becomes a move.",
       field<&Layout::stepRule>(),
       {},
       {{"auto", "Auto", "Plain up to 300 nodes, and damped beyond."},
        {"damped", "Damped", "Each node moves by its force over its stiffness. Quick and calm."},
        {"plain", "Plain", "As in the paper: by the force itself, at most T. Hubs shake."}},
       Effect::Reheat,
       usesForces},
      {"weights",
       "Use edge weights",
       "Heavier edges pull harder.",
       field<&Layout::useWeights>(),
       {},
       {},
       Effect::Reheat,
       [](const Document& now) { return usesForces(now) && !now.network->weights.empty(); }},
      {"temperature",
       "Temperature",
       "T limits how far a node moves in one step. It starts here.",
       field<&Layout::temperature>(),
       {0.01, 2, true},
       {},
       Effect::SetTemperature},
      {"cooling", "Cooling", "Lower the temperature at every step, so that the layout settles.",
       field<&Layout::cooling>()},
      {"cooling-rate",
       "Cooling rate β",
       "Each step multiplies the temperature by β.",
       field<&Layout::coolingRate>(),
       {0.9, 0.999},
       {},
       Effect::Reheat,
       [](const Document& now) { return now.pane().layout.cooling; }},
      {"radial-spring",
       "Radial spring",
       "How firmly outlying nodes are drawn towards the centre.",
       field<&Layout::radialSpring>(),
       {0, 5},
       {},
       Effect::Reheat,
       usesForces},
      {"theta",
       "Approximation θ",
       "Lower is more exact, and higher is faster.",
       field<&Layout::theta>(),
       {0.2, 1},
       {},
       Effect::Reheat,
       [](const Document& now) {
         return usesForces(now) && now.network->graph.nodeCount() > kMostNodesSummedExactly;
       }},
      {"flatten",
       "Flatten",
       "Press the layout onto a plane, a little or all the way.",
       field<&Layout::flatness>(),
       {0, 1},
       {},
       Effect::Reheat,
       [](const Document& now) { return now.pane().layout.dimensions == 3; }},
      {"repulsion",
       "Repulsion Cr",
       "All nodes repel by Cr / d². In units of k².",
       field<&Layout::repulsion>(),
       {0.01, 10, true},
       {},
       Effect::Reheat,
       isSpringElectrical},
      {"stiffness",
       "Stiffness Ca",
       "An edge pulls by Ca (d − L).",
       field<&Layout::stiffness>(),
       {0.02, 5, true},
       {},
       Effect::Reheat,
       isSpringElectrical},
      {"length",
       "Rest length L",
       "The length at which an edge stops pulling. In units of k.",
       field<&Layout::restLength>(),
       {0.1, 10, true},
       {},
       Effect::Reheat,
       isSpringElectrical},
  };
}

std::vector<Parameter> drawingParameters() {
  using Settings = DrawingSettings;
  return {
      {"sets",
       "Sets from",
       "Where U and V come from.",
       field<&Settings::setsFrom>(),
       {},
       {{"auto", "Automatic", "The two columns if no node is in both, and else a two-colouring."},
        {"columns", "The two columns", "U is the first column, or a matrix’s rows."},
        {"colouring", "Two-colouring", "Neighbours take turns between the sets."},
        {"attribute", "A column of the nodes", "One that has two values."}},
       Effect::Reframe,
       nullptr,
       checkSets},
      {"swap",
       "Swap U and V",
       "Let the two sets change places.",
       field<&Settings::swapped>(),
       {},
       {},
       Effect::Reframe},
      {"order", "Order the nodes", "Find a better order than that of the file.",
       field<&Settings::ordered>()},
      {"layers",
       "Layers",
       "Two layers as rows or as columns.",
       field<&Settings::upright>(),
       {},
       {{"rows", "Rows"}, {"columns", "Columns"}},
       Effect::Reframe,
       [](const Document& now) { return views()[now.pane().view].name == "two-layer"; }},
      {"drawing-dimensions",
       "Rings",
       "Circles, or spheres.",
       field<&Settings::dimensions, 2>(),
       {},
       {{"2", "2D"}, {"3", "3D"}},
       Effect::Reframe,
       [](const Document& now) { return views()[now.pane().view].canBeSpatial; }},
      {"resolution",
       "Resolution",
       "Higher gives more communities, and smaller ones.",
       field<&AnalysisSettings::resolution>(),
       {0.1, 10, true}},
  };
}

}  // namespace trama
