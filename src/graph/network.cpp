#include "graph/network.h"

#include <algorithm>

namespace trama {

std::optional<NodeId> Network::find(std::string_view name) const {
  for (const std::vector<std::string>* names : {&ids, &labels}) {
    const auto found = std::find(names->begin(), names->end(), name);
    if (found != names->end() && !name.empty()) return NodeId(found - names->begin());
  }
  return std::nullopt;
}

const Column* Network::nodeColumn(std::string_view name) const {
  for (const Column& column : nodeColumns) {
    if (column.name == name) return &column;
  }
  return nullptr;
}

Network numbered(Graph graph) {
  Network network;
  network.ids.reserve(graph.nodeCount());
  for (NodeId node = 1; node <= graph.nodeCount(); ++node) {
    network.ids.push_back(std::to_string(node));
  }
  network.graph = std::move(graph);
  return network;
}

Network withEdges(const Network& network, std::span<const Edge> added) {
  std::vector<Edge> edges(network.graph.edges().begin(), network.graph.edges().end());
  edges.insert(edges.end(), added.begin(), added.end());
  Network grown = network;
  if (!grown.weights.empty()) {
    double mean = 0;
    for (const double weight : grown.weights) mean += weight / grown.weights.size();
    grown.weights.resize(edges.size(), mean);
  }
  if (!grown.directions.empty()) grown.directions.resize(edges.size(), Direction::None);
  for (Column& column : grown.edgeColumns) column.padTo(edges.size());
  grown.graph = Graph(network.graph.nodeCount(), std::move(edges));
  return grown;
}

}  // namespace trama
