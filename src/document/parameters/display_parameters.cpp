// The settings that decide how the graph is shown.

#include "analysis/positions/kmeans.h"
#include "document/parameters/fields.h"
#include "document/parameters/sections.h"

namespace trama {
namespace {

/// A colouring by something that the graph lacks would show nothing.
Status prepareColouring(Document& document, double value) {
  const Network& network = *document.network;
  const auto colourBy = ColourBy(int(value));
  if (colourBy == ColourBy::File && network.colours.empty())
    return Error{"This graph’s file gave no colours."};
  if (colourBy == ColourBy::Column && !network.nodeColumn(document.appearance.colourColumn)) {
    if (network.nodeColumns.empty()) return Error{"The nodes have no columns. Drop a node table."};
    document.appearance.colourColumn = network.nodeColumns[0].name;
  }
  return {};
}

Status prepareTime(Document& document, double plays) {
  if (plays == 0 || periodOf(document.network->times)) return {};
  return Error{"This graph has no times. Open a table with a time column, or a dynamic GEXF file."};
}

bool hasSeveralPanes(const Document& document) {
  return document.panes.size() > 1;
}

}  // namespace

std::vector<Parameter> pageParameters() {
  return {
      {"paused", "Pause", "Stop or resume the layout.", field<&Attention::paused>()},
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
      {"auto-rotate",
       "Auto-rotate",
       "Keep turning the graph.",
       field<&Appearance::autoRotate>(),
       {},
       {},
       Effect::Reframe},
      {"hud", "HUD", "Show the layout’s figures.", field<&Appearance::hud>()},
      {"quality", "Layout quality", "Measure how well the picture shows the graph, as it moves.",
       field<&Appearance::showsQuality>()},
      {"physics", "Show the physics",
       "Plot the model’s forces, and draw those on the selected node.",
       field<&Appearance::showsPhysics>()},
      {"link-cameras",
       "Link the cameras",
       "Turn, zoom and pan all panes together.",
       field<&Appearance::linksCameras>(),
       {},
       {},
       Effect::None,
       hasSeveralPanes},
      {"all-panes",
       "All panes",
       "Export the picture of every pane, or only of the active one.",
       field<&Appearance::picturesAllPanes>(),
       {},
       {},
       Effect::None,
       hasSeveralPanes},
      {"play-time",
       "Play the timeline",
       "Move the window of time from start to end.",
       field<&Attention::playsTime>(),
       {},
       {},
       Effect::None,
       nullptr,
       prepareTime},
      {"play-seconds",
       "Seconds to play",
       "How long the whole timeline takes.",
       field<&Playback::playSeconds>(),
       {2, 300, true}},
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
        {"file", "From the file", "The colours that the file gives."},
        {"magnets", "Magnets", "The colour of the last magnet that wants the node."}},
       Effect::None,
       nullptr,
       prepareColouring},
      {"size",
       "Size",
       "What a node’s size shows.",
       field<&Appearance::sizeBy>(),
       {},
       {{"degree", "Degree", "The number of neighbours."},
        {"same", "Nothing", "All nodes are the same size."},
        {"column", "Column", "An attribute of the nodes."}}},
      {"palette",
       "Palette",
       "The colours of categories and scales.",
       field<&Appearance::palette>(),
       {},
       {{"vivid", "Vivid", "The brightest colours."},
        {"safe", "Colour-blind", "Colour-blind people can tell all twelve apart."}}},
      {"clusters",
       "Clusters K",
       "How many clusters k-means looks for.",
       field<&Appearance::clusterCount>(),
       {2, kMostClusters},
       {},
       Effect::None,
       [](const Document& now) { return now.appearance.colourBy == ColourBy::Clusters; }},
      {"node-size",
       "Node size",
       "Makes all nodes larger or smaller.",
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
       [](const Document& now) { return !now.network->directions.empty(); }},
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
      {.name = "all-edges",
       .label = "Loops and repeats",
       .help = "Export every edge as it was read, and not the merged ones that are drawn.",
       .field = field<&Appearance::exportsAllEdges>(),
       .applies = [](const Document& now) { return !now.network->edgeTable.ends.empty(); }},
  };
}

}  // namespace trama
