#include "layout/multilevel/level.h"

#include <algorithm>
#include <numeric>

namespace trama {

std::vector<float> strengthsFromWeights(std::span<const double> weights) {
  constexpr double kRange = 20;
  std::vector<double> positive;
  std::copy_if(weights.begin(), weights.end(), std::back_inserter(positive),
               [](double weight) { return weight > 0; });
  std::vector<float> strengths(weights.size(), 1);
  if (positive.empty()) return strengths;
  const auto median = positive.begin() + positive.size() / 2;
  std::nth_element(positive.begin(), median, positive.end());

  double total = 0;
  for (size_t edge = 0; edge < weights.size(); ++edge) {
    strengths[edge] = float(std::clamp(weights[edge] / *median, 1 / kRange, kRange));
    total += strengths[edge];
  }
  for (float& strength : strengths) strength = float(strength * (strengths.size() / total));
  return strengths;
}

Level finestLevel(const std::shared_ptr<const Network>& network, bool useWeights) {
  const Graph& graph = network->graph;
  Level level;
  level.graph = {network, &graph};
  if (useWeights && !network->weights.empty()) {
    level.strengths = graph.perSlot(strengthsFromWeights(network->weights));
  }
  level.strengths.resize(2 * size_t{graph.edgeCount()} + Level::kPadding, 1);
  level.masses = network->masses;
  level.masses.resize(graph.nodeCount(), 1);
  level.degrees.resize(graph.nodeCount());
  for (NodeId node = 0; node < graph.nodeCount(); ++node) {
    const float* strengths = level.strengths.data() + graph.firstSlot(node);
    const float degree = std::accumulate(strengths, strengths + graph.degree(node), 0.0F);
    // An isolated node counts as a leaf, or nothing would repel it.
    level.degrees[node] = degree > 0 ? degree : 1;
  }
  level.totalDegree = float(std::accumulate(level.degrees.begin(), level.degrees.end(), 0.0));
  return level;
}

}  // namespace trama
