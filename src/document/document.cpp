#include "document/document.h"

#include <algorithm>

#include "analysis/kmeans.h"
#include "document/lessons.h"
#include "layout/models.h"

namespace trama {
namespace {

void chooseColouring(const Network& network, Appearance& appearance) {
  const SuggestedColouring suggested = suggestedColouring(network);
  appearance.colourBy = suggested.by;
  appearance.colourColumn = suggested.column;
  if (appearance.sizeBy == SizeBy::Column) appearance.sizeBy = SizeBy::Degree;
  appearance.sizeColumn = appearance.labelColumn = appearance.accentColumn = "";
}

std::vector<int> openingViews(const Network& network, const Document& before) {
  switch (before.appearance.opensIn) {
    case OpensIn::Force:
      return {kForceView};
    case OpensIn::Radial:
      return {kRadialView};
    case OpensIn::Meta:
      return {kMetaView};
    case OpensIn::ThreePanes:
      return {kForceView, kRadialView, kMetaView};
    case OpensIn::SamePanes:
      break;
  }
  std::vector<int> same;
  for (const Pane& pane : before.panes) {
    const bool fits = !pane.isBipartiteView() ||
                      (!network.ids.empty() && findTwoSets(network, SetsFrom::Automatic));
    same.push_back(fits ? pane.view : kForceView);
  }
  return same;
}

}  // namespace

const Pane* Document::firstPaneOf(ViewFamily family) const {
  for (const Pane& each : panes) {
    if (each.family() == family) return &each;
  }
  return nullptr;
}

const Pane* Document::leadingPane() const {
  const Pane* force = firstPaneOf(ViewFamily::Force);
  return force != nullptr ? force : firstPaneOf(ViewFamily::Projection);
}

void Document::clearSelection() {
  selection.clear();
  selectedEdge = kNoEdge;
  trail.clear();
}

const Column* likelyClasses(const Network& network) {
  for (const Column& column : network.nodeColumns) {
    const size_t values = column.values.size();
    const bool isFew = values >= 2 && values <= kMostClusters && 2 * values <= column.size();
    if (column.type == ColumnType::Category && isFew) return &column;
  }
  return nullptr;
}

SuggestedColouring suggestedColouring(const Network& network) {
  const Column* classes = likelyClasses(network);
  const std::string column = classes == nullptr ? "" : classes->name;
  const bool hasColours = std::adjacent_find(network.colours.begin(), network.colours.end(),
                                             std::not_equal_to()) != network.colours.end();
  if (hasColours) return {ColourBy::File, column};
  if (classes != nullptr) return {ColourBy::Column, column};

  // Clusters of a handful of nodes would only give each node a colour of its own.
  constexpr uint32_t kFewestNodesToCluster = 25;
  const bool isTiny = network.graph.nodeCount() < kFewestNodesToCluster;
  return {isTiny ? ColourBy::Degree : ColourBy::Clusters, column};
}

std::string_view paneTitle(const Pane& pane) {
  return pane.isForceView() ? models()[pane.layout.model].title : views()[pane.view].label;
}

const Column* sizeColumnOf(const Document& document) {
  const Appearance& look = document.appearance;
  return look.sizeBy == SizeBy::Column ? document.network->nodeColumn(look.sizeColumn) : nullptr;
}

void enterView(Document& document, Pane& pane, int view) {
  const bool wasBipartite = pane.isBipartiteView();
  if (!document.selection.empty() && document.firstPaneOf(ViewFamily::Radial) == nullptr) {
    document.focus = document.selection.back();
  }
  pane.view = view;
  pane.camera.followsSize = true;
  pane.savedDrawing.reset();

  // A drawing shows the two sets in place of clusters, and those say more than degrees.
  if (!wasBipartite && pane.isBipartiteView() && document.appearance.colourBy == ColourBy::Degree) {
    document.appearance.colourBy = ColourBy::Clusters;
  }
}

void arrangeViews(Document& document, std::span<const int> wanted) {
  Pane fresh = document.pane();
  fresh.grouping = {};

  // The members of a meta-node are all in one place, which is no layout to go on from.
  if (fresh.closedFolding()) fresh.forgetLayout();
  const size_t known = std::min(document.panes.size(), wanted.size());
  document.panes.resize(known);
  document.activePane = std::min(document.activePane, known - 1);
  for (size_t index = 0; index < wanted.size(); ++index) {
    if (index >= known) document.panes.push_back(fresh);
    if (document.panes[index].view != wanted[index])
      enterView(document, document.panes[index], wanted[index]);
  }
}

Document documentFor(std::shared_ptr<const Network> network, std::string title,
                     const Document& shown) {
  // What a lesson's step set up was for that step.
  const bool showsStep = shown.isPresenting || (shown.lesson && shown.lesson->isBorrowed);
  const Document before = showsStep ? forViewerOf(shown, {}) : shown;
  Document document;
  document.title = std::move(title);
  document.asRead = document.opened = document.network = std::move(network);
  document.appearance = before.appearance;
  document.playback = before.playback;
  document.playback.paused = document.playback.playsTime = false;
  document.analysis.resolution = before.analysis.resolution;
  chooseColouring(*document.network, document.appearance);
  document.analysis.classColumn = document.appearance.colourColumn;

  // A lesson that is being written may go on with another graph.
  document.lesson = before.lesson;
  document.lessonStep = before.lessonStep;
  document.panes.resize(before.panes.size());
  for (size_t index = 0; index < before.panes.size(); ++index) {
    document.panes[index].layout = before.panes[index].layout;
    document.panes[index].camera.followsShape = !before.appearance.autoRotate;
  }
  arrangeViews(document, openingViews(*document.network, before));
  return document;
}

}  // namespace trama
