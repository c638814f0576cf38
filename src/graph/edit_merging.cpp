#include "graph/edit_merging.h"

#include <algorithm>
#include <numeric>
#include <unordered_map>

#include "graph/editing.h"

namespace trama {
namespace {

/// For each edge of `from`, the edge of `to` between the places of its ends, or kNoEdge.
std::vector<EdgeId> edgePlacesIn(const Graph& to, const Graph& from,
                                 std::span<const NodeId> places) {
  // Listed after those of `to`, an edge that is also there is a repeat of it.
  std::vector<Edge> edges(to.edges().begin(), to.edges().end());
  std::vector<EdgeId> listed;
  for (EdgeId edge = 0; edge < from.edgeCount(); ++edge) {
    const auto [source, target] = from.edges()[edge];
    if (places[source] == kNoNode || places[target] == kNoNode) continue;
    edges.push_back({places[source], places[target]});
    listed.push_back(edge);
  }
  const std::vector<EdgeId> firsts = firstOccurrences(to.nodeCount(), edges);
  std::vector<EdgeId> edgePlaces(from.edgeCount(), kNoEdge);
  for (size_t index = 0; index < listed.size(); ++index) {
    const EdgeId first = firsts[to.edgeCount() + index];
    if (first < to.edgeCount()) edgePlaces[listed[index]] = first;
  }
  return edgePlaces;
}

/// Where the nodes and the edges of one network are in another.
struct Correspondence {
  Correspondence(const Network& to, const Network& from)
      : nodes(placesIn(to, from)), edges(edgePlacesIn(to.graph, from.graph, nodes)) {}

  std::vector<NodeId> nodes;
  std::vector<EdgeId> edges;
};

/// The places in the target of the rows that the edited network lacks. A removal that has no place
/// there would be forgotten, and the row would be back in the reading after this one.
std::vector<uint32_t> removedRows(std::span<const uint32_t> inEdited,
                                  std::span<const uint32_t> inTarget, bool& isWhole) {
  std::vector<uint32_t> removed;
  for (size_t row = 0; row < inEdited.size(); ++row) {
    if (inEdited[row] == kNoNode) removed.push_back(inTarget[row]);
  }
  isWhole &= std::erase(removed, kNoNode) == 0;
  return removed;
}

MergedEdits withRemovalsOf(const Network& edited, const Network& basis, const Network& target) {
  const Correspondence inEdited(edited, basis);
  const Correspondence inTarget(target, basis);
  bool isWhole = true;
  const std::vector<NodeId> nodes = removedRows(inEdited.nodes, inTarget.nodes, isWhole);
  const std::vector<EdgeId> edges = removedRows(inEdited.edges, inTarget.edges, isWhole);
  return {without(target, renumbering(target.graph.nodeCount(), nodes), edges), isWhole};
}

void mergeAdditions(const Network& edited, const Network& basis, MergedEdits& merged) {
  Network& network = merged.network;
  const Correspondence inBasis(basis, edited);
  Correspondence inMerged(network, edited);
  std::vector<NewNode> nodes;
  for (NodeId node = 0; node < edited.ids.size(); ++node) {
    if (inBasis.nodes[node] != kNoNode || inMerged.nodes[node] != kNoNode) continue;
    inMerged.nodes[node] = network.ids.size() + nodes.size();
    nodes.push_back({edited.ids[node]});
  }
  std::vector<Edge> edges;
  for (EdgeId edge = 0; edge < edited.graph.edgeCount(); ++edge) {
    if (inBasis.edges[edge] != kNoEdge || inMerged.edges[edge] != kNoEdge) continue;
    const auto [source, target] = edited.graph.edges()[edge];
    const bool fits = inMerged.nodes[source] != kNoNode && inMerged.nodes[target] != kNoNode;
    if (fits) edges.push_back({inMerged.nodes[source], inMerged.nodes[target]});
    merged.isWhole &= fits;
  }
  if (!nodes.empty()) network = withNodes(std::move(network), nodes);
  if (!edges.empty()) network = withEdges(std::move(network), edges);

  for (NodeId node = 0; node < edited.ids.size(); ++node) {
    const NodeId old = inBasis.nodes[node];
    if (edited.label(node) == (old == kNoNode ? edited.ids[node] : basis.label(old))) continue;
    merged.isWhole &= inMerged.nodes[node] != kNoNode;
    if (inMerged.nodes[node] == kNoNode) continue;
    network.labels.resize(network.ids.size());
    network.labels[inMerged.nodes[node]] = edited.label(node);
  }
}

/// The computed ones, each row at its place.
std::vector<Column> computedColumnsAt(std::span<const Column> columns,
                                      std::span<const uint32_t> places) {
  std::vector<Column> moved;
  for (const Column& column : columns) {
    if (!column.isComputed) continue;
    Column& copy = moved.emplace_back(column);
    for (size_t row = 0; row < column.numbers.size(); ++row)
      copy.numbers[places[row]] = column.numbers[row];
    for (size_t row = 0; row < column.codes.size(); ++row)
      copy.codes[places[row]] = column.codes[row];
  }
  return moved;
}

void mergeComputedColumns(const Network& edited, MergedEdits& merged) {
  const auto hasComputed = [](std::span<const Column> columns) {
    return std::any_of(columns.begin(), columns.end(),
                       [](const Column& column) { return column.isComputed; });
  };
  if (!hasComputed(edited.nodeColumns) && !hasComputed(edited.edgeColumns)) return;
  Network& network = merged.network;
  const Correspondence places(network, edited);
  const auto fillsAll = [](std::span<const uint32_t> rows, size_t count) {
    return rows.size() == count && std::find(rows.begin(), rows.end(), kNoNode) == rows.end();
  };
  if (!fillsAll(places.nodes, network.graph.nodeCount()) ||
      !fillsAll(places.edges, network.graph.edgeCount())) {
    merged.isWhole = false;
    return;
  }
  std::vector<Column> ofNodes = computedColumnsAt(edited.nodeColumns, places.nodes);
  std::vector<Column> ofEdges = computedColumnsAt(edited.edgeColumns, places.edges);
  putColumns(network.nodeColumns, ofNodes);
  putColumns(network.edgeColumns, ofEdges);
}

}  // namespace

std::vector<NodeId> placesIn(const Network& to, const Network& from) {
  std::vector<NodeId> places(from.ids.size());
  std::iota(places.begin(), places.end(), 0);
  if (to.ids == from.ids) return places;
  std::unordered_map<std::string_view, NodeId> byId(to.ids.size());
  for (NodeId node = 0; node < to.ids.size(); ++node) byId.emplace(to.ids[node], node);
  for (NodeId& place : places) {
    const auto found = byId.find(from.ids[place]);
    place = found == byId.end() ? kNoNode : found->second;
  }
  return places;
}

MergedEdits withEditsOf(const Network& edited, const Network& basis, const Network& target) {
  MergedEdits merged = withRemovalsOf(edited, basis, target);
  mergeAdditions(edited, basis, merged);
  mergeComputedColumns(edited, merged);
  return merged;
}

}  // namespace trama
