#include "document/parameters.h"

#include <type_traits>

#include "analysis/kmeans.h"
#include "document/views.h"
#include "layout/models.h"

namespace trama {
namespace {

// The part of a document that has a member.
template <class T>
auto& ownerIn(auto& document, T Pane::*) {
  return document.pane;
}
template <class T>
auto& ownerIn(auto& document, T LayoutSettings::*) {
  return document.pane.layout;
}
template <class T>
auto& ownerIn(auto& document, T DrawingSettings::*) {
  return document.pane.drawing;
}
template <class T>
auto& ownerIn(auto& document, T Appearance::*) {
  return document.appearance;
}
template <class T>
auto& ownerIn(auto& document, T Playback::*) {
  return document.playback;
}

/// `kFirst` is the value that the first choice stands for.
template <auto kMember, int kFirst = 0>
Parameter::Field field() {
  using Value =
      std::remove_reference_t<decltype(ownerIn(std::declval<Document&>(), kMember).*kMember)>;
  using Number = std::conditional_t<std::is_floating_point_v<Value>, float, int>;
  using Kind = Parameter::Kind;
  constexpr Kind kNumberKind = std::is_floating_point_v<Value> ? Kind::Real : Kind::Integer;
  return {std::is_same_v<Value, bool> ? Kind::Toggle : kNumberKind,
          [](const Document& document) {
            return double(Number(ownerIn(document, kMember).*kMember) - kFirst);
          },
          [](Document& document, double value) {
            ownerIn(document, kMember).*kMember = Value(Number(value) + kFirst);
          }};
}

std::vector<Choice> choicesFrom(const auto& table) {
  std::vector<Choice> choices;
  for (const auto& row : table) choices.push_back({row.name, row.label, row.help});
  return choices;
}

bool usesForces(const Document& document) {
  return models()[document.pane.layout.model].usesForces;
}

bool isSpringElectrical(const Document& document) {
  return models()[document.pane.layout.model].name == "se";
}

std::vector<Parameter> layoutParameters() {
  using Layout = LayoutSettings;
  return {
      {"view",
       "View",
       "By forces, or one of five drawings for a bipartite graph.",
       field<&Pane::view>(),
       {},
       choicesFrom(views())},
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
       [](const Document& now) { return now.pane.layout.cooling; }},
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
       Effect::Reframe},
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
       [](const Document& now) { return views()[now.pane.view].name == "two-layer"; }},
      {"drawing-dimensions",
       "Rings",
       "Circles, or spheres.",
       field<&Settings::dimensions, 2>(),
       {},
       {{"2", "2D"}, {"3", "3D"}},
       Effect::Reframe,
       [](const Document& now) { return views()[now.pane.view].canBeSpatial; }},
  };
}

std::vector<Parameter> pageParameters() {
  return {
      {"paused", "Pause", "Stop or resume the layout.", field<&Playback::paused>()},
      {"steps-per-frame",
       "Steps per frame",
       "How fast the layout plays, at 60 frames a second.",
       field<&Playback::stepsPerFrame>(),
       {1, 50, true}},
      {"smoothing", "Smoothing", "Show a moving average of the positions, which hides shaking.",
       field<&Playback::smoothing>()},
      {"smoothing-rate",
       "Smoothing α",
       "The weight of the newest positions. Lower is smoother.",
       field<&Playback::smoothingRate>(),
       {0.02, 0.9, true},
       {},
       Effect::None,
       [](const Document& now) { return now.playback.smoothing; }},
      {"auto-rotate", "Auto-rotate", "Keep turning the graph.", field<&Appearance::autoRotate>()},
      {"hud", "HUD", "Show the layout’s figures.", field<&Appearance::hud>()},
  };
}

std::vector<Parameter> pictureParameters() {
  return {
      {"colour",
       "Colour",
       "What a node’s colour shows.",
       field<&Appearance::colourBy>(),
       {},
       {{"degree", "Degree", "The number of neighbours."},
        {"clusters", "Clusters", "Nodes that lie close together, found by k-means++."},
        {"column", "Column", "An attribute of the nodes."},
        {"file", "From the file", "The colours that the file gives."}}},
      {"clusters",
       "Clusters K",
       "How many clusters k-means looks for.",
       field<&Appearance::clusterCount>(),
       {2, kMostClusters},
       {},
       Effect::None,
       [](const Document& now) {
         return now.appearance.colourBy == ColourBy::Clusters && now.pane.isForceView();
       }},
      {"node-size",
       "Node size",
       "Nodes with more neighbours are larger.",
       field<&Appearance::nodeSize>(),
       {0.25, 4, true}},
      {"edge-opacity",
       "Edge strength",
       "How boldly edges are drawn.",
       field<&Appearance::edgeOpacity>(),
       {0.1, 5, true}},
      {"labels", "Labels", "Name as many nodes as fit, the best connected first.",
       field<&Appearance::labels>()},
      {"arrows",
       "Arrowheads",
       "Show which way each edge points.",
       field<&Appearance::arrows>(),
       {},
       {},
       Effect::None,
       [](const Document& now) {
         return !now.network->directions.empty() && now.pane.isForceView();
       }},
      {"lighting", "Lighting", "Shade the nodes as spheres.", field<&Appearance::lighting>()},
      {"theme",
       "Theme",
       "Dark, or light for projectors and print.",
       field<&Appearance::theme>(),
       {},
       {{"dark", "Dark"}, {"light", "Light"}}},
      {"width",
       "Width in pixels",
       "The width of an exported picture.",
       field<&Appearance::pictureWidth>(),
       {200, 8000, true}},
      {"background", "Background", "Without it, an exported picture is transparent.",
       field<&Appearance::pictureBackground>()},
  };
}

}  // namespace

std::span<const Parameter> parameters() {
  static const std::vector<Parameter> kTable = [] {
    std::vector<Parameter> table = layoutParameters();
    const auto append = [&](std::vector<Parameter> section, Parameter::Scope scope) {
      for (Parameter& parameter : section) table.emplace_back(std::move(parameter)).scope = scope;
    };
    append(drawingParameters(), Parameter::Scope::Layout);
    append(pictureParameters(), Parameter::Scope::Picture);
    append(pageParameters(), Parameter::Scope::Page);
    return table;
  }();
  return kTable;
}

const Parameter* findParameter(std::string_view name) {
  for (const Parameter& parameter : parameters()) {
    if (parameter.name == name) return &parameter;
  }
  return nullptr;
}

}  // namespace trama
