#include "document/document.h"

#include <algorithm>

#include "analysis/kmeans.h"

namespace trama {
namespace {

void chooseColouring(const Network& network, Appearance& appearance) {
  const auto groupsNodes = [&](const Column& column) {
    return column.type == ColumnType::Category && column.values.size() >= 2 &&
           column.values.size() <= kMostClusters && 2 * column.values.size() <= column.size();
  };
  const auto& columns = network.nodeColumns;
  const auto column = std::find_if(columns.begin(), columns.end(), groupsNodes);
  // Clusters of a handful of nodes would only give each node a colour of its own.
  constexpr uint32_t kFewestNodesToCluster = 25;
  const bool isTiny = network.graph.nodeCount() < kFewestNodesToCluster;
  const bool hasColours = std::adjacent_find(network.colours.begin(), network.colours.end(),
                                             std::not_equal_to()) != network.colours.end();

  appearance.colourColumn = column == columns.end() ? "" : column->name;
  if (hasColours) {
    appearance.colourBy = ColourBy::File;
  } else if (column != columns.end()) {
    appearance.colourBy = ColourBy::Column;
  } else {
    appearance.colourBy = isTiny ? ColourBy::Degree : ColourBy::Clusters;
  }
}

}  // namespace

void enterView(Document& document, int view) {
  Pane& pane = document.pane;
  // A drawing shows the two sets in place of clusters, and those say more than degrees.
  if (pane.isForceView() && view != 0 && document.appearance.colourBy == ColourBy::Degree) {
    document.appearance.colourBy = ColourBy::Clusters;
  }
  pane.view = view;
  pane.camera.followsSize = true;
}

Document documentFor(std::shared_ptr<const Network> network, std::string title,
                     const Document& before) {
  Document document;
  document.title = std::move(title);
  document.opened = network;
  document.network = std::move(network);
  document.pane.layout = before.pane.layout;
  document.pane.camera.followsShape = !before.appearance.autoRotate;
  document.appearance = before.appearance;
  document.playback = before.playback;
  document.playback.paused = false;
  chooseColouring(*document.network, document.appearance);
  if (!before.pane.isForceView() && findTwoSets(*document.network, SetsFrom::Automatic)) {
    enterView(document, before.pane.view);
  }
  return document;
}

}  // namespace trama
