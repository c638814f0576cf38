// Traag, Waltman and van Eck, "From Louvain to Leiden: guaranteeing well-connected communities".
#include "analysis/measures/leiden.h"

#include <numeric>
#include <utility>

namespace trama {
namespace {

/// A graph whose nodes stand for sets of the original's, and whose weights count its edges.
struct Aggregate {
  struct Link {
    NodeId node;
    uint32_t weight;
  };
  std::vector<uint32_t> starts{0};
  std::vector<Link> links;
  std::vector<uint32_t> volumes;  ///< The sum of the degrees in each set.

  uint32_t size() const { return volumes.size(); }
  std::span<const Link> linksOf(NodeId node) const {
    return {links.data() + starts[node], links.data() + starts[node + 1]};
  }
};

/// Adds up weights by set, and is emptied in the time that it took to fill.
class LinkTally {
 public:
  explicit LinkTally(uint32_t sets) : weights_(sets), sets_(sets + 1) {}

  void add(uint32_t set, uint32_t weight) {
    sets_[count_] = set;
    count_ += weights_[set] == 0 ? 1 : 0;
    weights_[set] += weight;
  }
  uint32_t weightTo(uint32_t set) const { return weights_[set]; }

  template <class Visit>
  void drain(const Visit& visit) {
    for (const uint32_t set : std::span(sets_.data(), std::exchange(count_, 0))) {
      visit(set, std::exchange(weights_[set], 0));
    }
  }

 private:
  std::vector<uint32_t> weights_;
  std::vector<uint32_t> sets_;
  size_t count_ = 0;
};

std::vector<uint32_t> volumesOf(const Aggregate& graph, std::span<const uint32_t> sets) {
  std::vector<uint32_t> volumes(graph.size());
  for (NodeId node = 0; node < graph.size(); ++node) volumes[sets[node]] += graph.volumes[node];
  return volumes;
}

/// Moves nodes to the communities where they gain most, until none would. A node of volume k gains
/// (its links to the community) − `price` · k · (the community's volume).
void moveNodesFast(const Aggregate& graph, double price, std::vector<uint32_t>& communities,
                   Random& random) {
  std::vector<uint32_t> volumes = volumesOf(graph, communities);
  std::vector<uint32_t> unused;
  for (uint32_t community = 0; community < graph.size(); ++community) {
    if (volumes[community] == 0) unused.push_back(community);
  }
  LinkTally tally(graph.size());
  std::vector<uint8_t> isWaiting(graph.size(), 1);
  std::vector<NodeId> waiting = random.permutation(graph.size());
  while (!waiting.empty()) {
    for (const NodeId node : std::exchange(waiting, {})) {
      isWaiting[node] = 0;
      if (graph.volumes[node] == 0) continue;
      for (const auto link : graph.linksOf(node)) tally.add(communities[link.node], link.weight);
      const uint32_t own = communities[node];
      const double cost = price * graph.volumes[node];
      volumes[own] -= graph.volumes[node];
      uint32_t best = own;
      double most = tally.weightTo(own) - cost * volumes[own];
      tally.drain([&](uint32_t community, uint32_t weight) {
        const double gain = weight - cost * volumes[community];
        best = gain > most ? community : best;
        most = std::max(most, gain);
      });
      if (most < 0) {
        best = unused.back();
        unused.pop_back();
      }
      volumes[best] += graph.volumes[node];
      if (best == own) continue;
      communities[node] = best;
      if (volumes[own] == 0) unused.push_back(own);
      for (const auto link : graph.linksOf(node)) {
        if (isWaiting[link.node] || communities[link.node] == best) continue;
        isWaiting[link.node] = 1;
        waiting.push_back(link.node);
      }
    }
  }
}

/// Splits each community into well-connected parts. A node that is still alone joins the part where
/// it gains most, which is the paper's random choice as θ goes to zero.
std::vector<uint32_t> refineIntoParts(const Aggregate& graph, double price,
                                      std::span<const uint32_t> communities, Random& random) {
  const std::vector<uint32_t> wholes = volumesOf(graph, communities);
  std::vector<uint32_t> volumes = graph.volumes;
  std::vector<uint32_t> parts(graph.size());
  std::vector<uint32_t> outward(graph.size());  // From a part to the rest of its community.
  for (NodeId node = 0; node < graph.size(); ++node) {
    parts[node] = node;
    for (const auto link : graph.linksOf(node)) {
      outward[node] += communities[link.node] == communities[node] ? link.weight : 0;
    }
  }
  LinkTally tally(graph.size());
  for (const NodeId node : random.permutation(graph.size())) {
    const uint32_t community = communities[node];
    const auto isWellConnected = [&](uint32_t part) {
      return outward[part] >= price * volumes[part] * (wholes[community] - volumes[part]);
    };
    if (volumes[node] != graph.volumes[node] || !isWellConnected(node)) continue;
    for (const auto link : graph.linksOf(node)) {
      if (communities[link.node] == community) tally.add(parts[link.node], link.weight);
    }
    Aggregate::Link best{node, 0};
    double most = 0;
    tally.drain([&](uint32_t part, uint32_t weight) {
      const double gain = weight - price * volumes[node] * volumes[part];
      if (gain < most || !isWellConnected(part)) return;
      best = {part, weight};
      most = gain;
    });
    if (best.node == node) continue;
    parts[node] = best.node;
    volumes[best.node] += volumes[node];
    outward[best.node] += outward[node] - 2 * best.weight;
  }
  return parts;
}

/// Numbers the sets from zero without gaps, and returns how many there are.
uint32_t closeGaps(std::vector<uint32_t>& sets, uint32_t bound) {
  std::vector<uint32_t> numbers(bound, kNoNode);
  uint32_t count = 0;
  for (uint32_t& set : sets) {
    if (numbers[set] == kNoNode) numbers[set] = count++;
    set = numbers[set];
  }
  return count;
}

Aggregate aggregated(const Aggregate& graph, std::span<const uint32_t> parts, uint32_t count) {
  std::vector<NodeId> first(count, kNoNode);
  std::vector<NodeId> next(graph.size());
  for (NodeId node = 0; node < graph.size(); ++node) {
    next[node] = std::exchange(first[parts[node]], node);
  }
  Aggregate coarse;
  coarse.volumes.resize(count);
  coarse.links.reserve(graph.links.size());
  LinkTally tally(count);
  for (uint32_t part = 0; part < count; ++part) {
    for (NodeId node = first[part]; node != kNoNode; node = next[node]) {
      coarse.volumes[part] += graph.volumes[node];
      for (const auto link : graph.linksOf(node)) tally.add(parts[link.node], link.weight);
    }
    tally.drain([&](uint32_t other, uint32_t weight) {
      if (other != part) coarse.links.push_back({other, weight});
    });
    coarse.starts.push_back(coarse.links.size());
  }
  return coarse;
}

}  // namespace

void improveByLeiden(const Graph& graph, double resolution, std::vector<uint32_t>& communities,
                     Random& random, const Progress& progress) {
  Aggregate level;
  level.links.reserve(2 * graph.edgeCount());
  for (NodeId node = 0; node < graph.nodeCount(); ++node) {
    for (const NodeId neighbour : graph.neighbours(node)) level.links.push_back({neighbour, 1});
    level.starts.push_back(level.links.size());
    level.volumes.push_back(graph.degree(node));
  }
  const double price = resolution / (2.0 * graph.edgeCount());
  std::vector<uint32_t> ofLevel = communities;
  std::vector<NodeId> standIns(graph.nodeCount());
  std::iota(standIns.begin(), standIns.end(), 0);
  while (!progress.cancelled()) {
    moveNodesFast(level, price, ofLevel, random);
    std::vector<uint32_t> parts = refineIntoParts(level, price, ofLevel, random);
    const uint32_t count = closeGaps(parts, level.size());
    if (count == level.size()) break;
    // The parts become the nodes, and each starts in the community that it was cut from.
    std::vector<uint32_t> ofParts(count);
    for (NodeId node = 0; node < level.size(); ++node) ofParts[parts[node]] = ofLevel[node];
    closeGaps(ofParts, level.size());
    ofLevel = std::move(ofParts);
    for (NodeId& standIn : standIns) standIn = parts[standIn];
    level = aggregated(level, parts, count);
  }
  for (NodeId node = 0; node < graph.nodeCount(); ++node) {
    communities[node] = ofLevel[standIns[node]];
  }
}

}  // namespace trama
