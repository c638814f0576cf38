// After Guimerà and Amaral, "Functional cartography of complex metabolic networks".
#include "analysis/measures/roles.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "base/sorting.h"

namespace trama {
namespace {

constexpr uint32_t kFewestRoleEdges = 3;     ///< With fewer, a node is just a link of a chain.
constexpr double kStandingOut = 2;           ///< Times what is usual.
constexpr double kLeastParticipation = 0.5;  ///< That of an even split between two communities.

struct Candidate {
  double score;
  NodeId node;
};

/// The best √n. Where that would part equals, none of them is taken.
std::vector<NodeId> foremost(std::vector<Candidate> candidates, const Graph& graph) {
  sortItems(candidates, [](Candidate a, Candidate b) {
    return std::pair(b.score, a.node) < std::pair(a.score, b.node);
  });
  const auto most = size_t(std::ceil(std::sqrt(graph.nodeCount())));
  std::vector<NodeId> nodes;
  for (const auto [score, node] : candidates) {
    if (candidates.size() > most && score <= candidates[most].score) break;
    nodes.push_back(node);
  }
  return nodes;
}

/// The chance that two of the node's edges, drawn at random, lead to different communities.
/// `tally` has a zero for each community, before and after.
double participation(std::span<const NodeId> neighbours, std::span<const uint32_t> communities,
                     std::span<uint32_t> tally) {
  for (const NodeId node : neighbours) ++tally[communities[node]];
  double squares = 0;
  for (const NodeId node : neighbours) {
    const double edges = std::exchange(tally[communities[node]], 0);
    squares += edges * edges;
  }
  return 1 - squares / (double(neighbours.size()) * double(neighbours.size()));
}

}  // namespace

std::vector<NodeId> findHubs(const Graph& graph) {
  double linked = 0;
  for (NodeId node = 0; node < graph.nodeCount(); ++node) linked += graph.degree(node) > 0 ? 1 : 0;
  std::vector<Candidate> candidates;
  for (NodeId node = 0; node < graph.nodeCount(); ++node) {
    const double degree = graph.degree(node);
    if (degree < kFewestRoleEdges || degree * linked < kStandingOut * 2 * graph.edgeCount())
      continue;
    candidates.push_back({degree, node});
  }
  return foremost(std::move(candidates), graph);
}

std::vector<NodeId> findBrokers(const Graph& graph, const Communities& communities) {
  std::vector<uint32_t> outward(graph.nodeCount());
  std::vector<uint32_t> outwardOfCommunity(communities.count);
  for (const auto [source, target] : graph.edges()) {
    if (communities.of[source] == communities.of[target]) continue;
    for (const NodeId end : {source, target}) {
      ++outward[end];
      ++outwardOfCommunity[communities.of[end]];
    }
  }
  // Any cut through a mesh has nodes along it. A broker has more edges across than is usual there.
  std::vector<uint32_t> border = outward;
  std::erase(border, 0);
  if (border.empty()) return {};
  const auto median = border.begin() + std::ssize(border) / 2;
  std::nth_element(border.begin(), median, border.end());
  const double many = kStandingOut * *median;

  std::vector<Candidate> candidates;
  std::vector<uint32_t> tally(communities.count);
  for (NodeId node = 0; node < graph.nodeCount(); ++node) {
    if (outward[node] == 0 || graph.degree(node) < kFewestRoleEdges) continue;
    const double spread = participation(graph.neighbours(node), communities.of, tally);
    const bool isGate = 2 * outward[node] > outwardOfCommunity[communities.of[node]];
    if (isGate || (outward[node] > many && spread >= kLeastParticipation)) {
      candidates.push_back({spread, node});
    }
  }
  return foremost(std::move(candidates), graph);
}

}  // namespace trama
