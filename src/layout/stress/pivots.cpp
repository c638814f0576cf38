#include "layout/stress/pivots.h"

#include <algorithm>
#include <numeric>

#include "graph/traversal.h"

namespace trama {
namespace {

/// 200 pivots are close to exact. Fewer keep the table of a huge graph within 128 MB.
uint32_t pivotCount(uint32_t componentSize, uint32_t graphSize) {
  constexpr uint32_t kMostPivots = 200;
  constexpr uint32_t kMostEntries = 64'000'000;
  return std::min({componentSize, kMostPivots, std::max(kMostEntries / graphSize, 8U)});
}

/// The component as a graph of its own, numbered as in `nodes`.
Graph renumbered(const Graph& graph, std::span<const NodeId> nodes, std::vector<uint32_t>& places) {
  for (uint32_t place = 0; place < nodes.size(); ++place) places[nodes[place]] = place;
  std::vector<Edge> edges;
  for (uint32_t place = 0; place < nodes.size(); ++place) {
    for (const NodeId neighbour : graph.neighbours(nodes[place])) {
      if (places[neighbour] > place) edges.push_back({place, places[neighbour]});
    }
  }
  return {uint32_t(nodes.size()), std::move(edges)};
}

void weighByRegion(Pivots& pivots) {
  const size_t size = pivots.nodes.size();
  std::vector<uint16_t> nearest(size, UINT16_MAX);
  std::vector<uint16_t> owners(size);
  std::vector<std::vector<float>> within(pivots.count);
  for (uint32_t pivot = 0; pivot < pivots.count; ++pivot) {
    const std::vector<uint16_t>& hops = pivots.hops[pivot];
    for (size_t place = 0; place < size; ++place) {
      // Ties go to the pivots in turn. In a small world most distances are ties.
      const bool isTurn = (place + pivot) % pivots.count < (place + owners[place]) % pivots.count;
      if (hops[place] > nearest[place] || (hops[place] == nearest[place] && !isTurn)) continue;
      nearest[place] = hops[place];
      owners[place] = pivot;
    }
    within[pivot].resize(*std::max_element(hops.begin(), hops.end()) + 1);
  }
  for (size_t place = 0; place < size; ++place) ++within[owners[place]][nearest[place]];

  for (std::vector<float>& counts : within) {
    std::partial_sum(counts.begin(), counts.end(), counts.begin());
    std::vector<float>& weights = pivots.weights.emplace_back(counts.size());
    for (size_t units = 1; units < weights.size(); ++units) {
      const auto d = float(units * pivots.hopsPerUnit);
      weights[units] = counts[units / 2] / (d * d);
    }
  }
}

}  // namespace

Pivots choosePivots(const Problem& problem, std::span<const NodeId> members, Random& random,
                    std::vector<uint32_t>& places) {
  const Graph& whole = *problem.level.graph;
  const auto size = static_cast<uint32_t>(members.size());
  Pivots pivots;
  pivots.count = pivotCount(size, whole.nodeCount());
  pivots.nodes.assign(members.begin(), members.end());
  // One from each equal stretch of the breadth-first order spreads them through the component.
  for (uint64_t pivot = 0; pivot < pivots.count; ++pivot) {
    const auto begin = uint32_t(pivot * size / pivots.count);
    const auto end = uint32_t((pivot + 1) * size / pivots.count);
    std::swap(pivots.nodes[pivot], pivots.nodes[begin + random.below(end - begin)]);
  }

  const Graph graph = renumbered(whole, pivots.nodes, places);
  const std::vector<uint32_t> fromFirst = hopsFrom(graph, 0);
  const uint32_t diameterBound = 2 * *std::max_element(fromFirst.begin(), fromFirst.end());
  pivots.hopsPerUnit = diameterBound / UINT16_MAX + 1;
  pivots.hops.assign(pivots.count, std::vector<uint16_t>(size + 3));
  constexpr uint32_t kVisitsPerChunk = 4096;
  problem.pool.forChunks(pivots.count, kVisitsPerChunk / size + 1, [&](size_t begin, size_t end) {
    for (size_t pivot = begin; pivot < end; ++pivot) {
      if (!problem.progress.advance(float(pivot) / float(pivots.count))) return;
      const std::vector<uint32_t> hops = hopsFrom(graph, pivot);
      std::transform(hops.begin(), hops.end(), pivots.hops[pivot].begin(),
                     [&](uint32_t d) { return d / pivots.hopsPerUnit; });
    }
  });
  weighByRegion(pivots);
  return pivots;
}

}  // namespace trama
