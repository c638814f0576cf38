// The settings that decide how the graph is shown.

#include "analysis/kmeans.h"
#include "document/parameters/sections.h"

namespace trama {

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

}  // namespace trama
