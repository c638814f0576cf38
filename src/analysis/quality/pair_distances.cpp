// Then and others, "The More the Merrier: Efficient Multi-Source Graph Traversal".
#include "analysis/quality/pair_distances.h"

#include <bit>
#include <utility>

#include "base/random.h"

namespace trama {
namespace {

constexpr size_t kSearchesAtOnce = 32;
constexpr size_t kKeptForEachHop = 400;

// What a pair costs, and a search's stop at a node, in edge ends visited.
constexpr uint32_t kVisitsPerStop = 6;
constexpr double kVisitsPerPair = 3;

/// A sample of a stream of unknown length. When it is full it drops half, and takes half as many.
class PairSample {
 public:
  explicit PairSample(size_t most) : most_(most) {}

  void offer(PairDistance pair) {
    if (--gap_ == 0) take(pair);
  }
  std::vector<PairDistance>& pairs() { return pairs_; }

 private:
  [[gnu::noinline]] void take(PairDistance pair) {
    pairs_.push_back(pair);
    if (pairs_.size() > most_) {
      size_t left = 0;
      for (const PairDistance each : pairs_) {
        pairs_[left] = each;
        left += random_.below(2);
      }
      pairs_.resize(left);
      meanGap_ *= 2;
    }
    gap_ = 1 + random_.below(2 * meanGap_ - 1);
  }

  std::vector<PairDistance> pairs_;
  size_t most_;
  uint32_t meanGap_ = 1;
  uint32_t gap_ = 1;
  Random random_{1};
};

/// Breadth-first searches from up to 32 sources, a bit for each. Those that reach a node together
/// go on as one, which in a small world is most of them. Calls `reach(node, bits, hops)`, and
/// returns the work done.
template <class Reach>
[[gnu::noinline]] double searchTogether(const Graph& graph, std::span<const NodeId> sources,
                                        const Reach& reach) {
  struct Marks {
    uint32_t seen = 0;
    uint32_t fresh = 0;
  };
  std::vector<Marks> marks(graph.nodeCount());
  struct Stop {
    NodeId node;
    uint32_t bits;
  };
  std::vector<Stop> frontier;
  for (size_t at = 0; at < sources.size(); ++at) {
    marks[sources[at]].seen = 1U << at;
    frontier.push_back({sources[at], 1U << at});
  }
  std::vector<NodeId> next(graph.nodeCount() + 1);
  uint64_t visits = 0;
  for (uint32_t hops = 1; !frontier.empty(); ++hops) {
    size_t count = 0;
    for (const auto [node, bits] : frontier) {
      visits += kVisitsPerStop + graph.degree(node);
      for (const NodeId neighbour : graph.neighbours(node)) {
        const Marks before = marks[neighbour];
        const uint32_t fresh = bits & ~before.seen;
        marks[neighbour].fresh = before.fresh | fresh;
        next[count] = neighbour;
        count += size_t(fresh != 0) & size_t(before.fresh == 0);
      }
    }
    frontier.resize(count);
    for (size_t at = 0; at < count; ++at) {
      const uint32_t bits = std::exchange(marks[next[at]].fresh, 0);
      marks[next[at]].seen |= bits;
      frontier[at] = {next[at], bits};
      reach(next[at], bits, hops);
    }
  }
  return double(visits);
}

}  // namespace

std::vector<NodeId> sampleOfNodes(const Graph& graph, uint32_t most) {
  std::vector<NodeId> nodes = Random(1).permutation(graph.nodeCount());
  std::erase_if(nodes, [&](NodeId node) { return graph.degree(node) == 0; });
  nodes.resize(std::min<size_t>(nodes.size(), most));
  return nodes;
}

PairDistances measurePairs(const Graph& graph, std::span<const Vec3> positions,
                           std::span<const NodeId> sources, const PairLimits& limits,
                           const Progress& progress) {
  PairSample all(limits.kept);
  std::vector<PairSample> byHops(PairDistances::kNearHops, PairSample(kKeptForEachHop));
  // The searches that count their pair with a node: for a source, only those before its own.
  std::vector<uint32_t> counting(graph.nodeCount(), UINT32_MAX);
  uint64_t pairs = 0;
  double sum = 0;
  double squares = 0;
  double visits = 0;
  size_t done = 0;
  while (done < sources.size() && !progress.cancelled()) {
    const double spent = visits + kVisitsPerPair * double(pairs);
    if (spent * double(done + kSearchesAtOnce) > limits.visits * double(done) && done > 0) break;
    const auto batch = sources.subspan(done, std::min(kSearchesAtOnce, sources.size() - done));
    Vec3 origins[kSearchesAtOnce];
    for (size_t at = 0; at < batch.size(); ++at) {
      counting[batch[at]] = (1U << at) - 1;
      origins[at] = positions[batch[at]];
    }
    visits += searchTogether(graph, batch, [&](NodeId node, uint32_t bits, uint32_t hops) {
      const Vec3 here = positions[node];
      const double perHop = 1.0 / hops;
      PairSample* const ofHops = hops <= byHops.size() ? &byHops[hops - 1] : nullptr;
      for (bits &= counting[node]; bits != 0; bits &= bits - 1) {
        const float drawn = glm::distance(here, origins[std::countr_zero(bits)]);
        const double ratio = drawn * perHop;
        sum += ratio;
        squares += ratio * ratio;
        ++pairs;
        all.offer({drawn, hops});
        if (ofHops) ofHops->offer({drawn, hops});
      }
    });
    for (const NodeId source : batch) counting[source] = 0;
    done += batch.size();
  }

  // With r = distance / hops, the best scale is Σr / Σr², which leaves 1 − (Σr)² / (n Σr²).
  PairDistances result;
  result.count = double(pairs);
  result.stress = pairs > 0 ? 1 : 0;
  if (squares > 0) {
    result.bestScale = sum / squares;
    result.stress = std::max(0.0, 1 - sum * sum / (result.count * squares));
  }
  result.usedAllSources = done == sources.size();
  result.kept = std::move(all.pairs());
  if (!byHops.back().pairs().empty()) return result;
  for (PairSample& sample : byHops) {
    result.keptByHops.insert(result.keptByHops.end(), sample.pairs().begin(), sample.pairs().end());
  }
  return result;
}

}  // namespace trama
