#include "document/colour_choice.h"

#include <algorithm>

#include "analysis/positions/kmeans.h"

namespace trama {
namespace {

const Column* likelyClasses(const Network& network) {
  for (const Column& column : network.nodeColumns) {
    const size_t values = column.values.size();
    const bool isFew = values >= 2 && values <= kMostClusters && 2 * values <= column.size();
    if (column.type == ColumnType::Category && isFew) return &column;
  }
  return nullptr;
}

}  // namespace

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

}  // namespace trama
