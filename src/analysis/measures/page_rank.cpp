// Brin and Page, "The Anatomy of a Large-Scale Hypertextual Web Search Engine".
//
// Up to a factor, a rank is 1 + damping · Σ flow over the neighbours, where a node's flow is its
// rank over its degree. That system is symmetric and positive definite, so over-relaxed
// Gauss–Seidel sweeps converge, and in far fewer steps than the power method.
#include "analysis/measures/page_rank.h"

#include <algorithm>
#include <cmath>

namespace trama {
namespace {

constexpr double kRankDamping = 0.85;
constexpr double kOverRelaxation = 1.35;  ///< Near Young's 2 / (1 + √(1 − damping²)).
constexpr double kFlowTolerance = 1e-8;
constexpr int kMostRankSweeps = 200;

/// Returns the largest change. Kept a function, since WebAssembly is optimised between calls.
[[gnu::noinline]] double sweepRanks(const Graph& graph, std::span<double> flows,
                                    std::span<double> ranks) {
  double change = 0;
  for (NodeId node = 0; node < graph.nodeCount(); ++node) {
    if (graph.degree(node) == 0) continue;
    double inflow = 0;
    for (const NodeId neighbour : graph.neighbours(node)) inflow += flows[neighbour];
    ranks[node] = 1 + kRankDamping * inflow;
    const double step = ranks[node] / graph.degree(node) - flows[node];
    flows[node] += kOverRelaxation * step;
    change = std::max(change, std::abs(step));
  }
  return change;
}

}  // namespace

std::vector<double> pageRank(const Graph& graph, Progress& progress) {
  const double meanDegree =
      std::max(1.0, 2.0 * graph.edgeCount() / std::max(graph.nodeCount(), 1U));
  const double meanFlow = 1 / ((1 - kRankDamping) * meanDegree);
  std::vector<double> flows(graph.nodeCount(), meanFlow);
  std::vector<double> ranks(graph.nodeCount(), 1);
  for (int sweep = 0; sweep < kMostRankSweeps; ++sweep) {
    const double change = sweepRanks(graph, flows, ranks) / meanFlow;
    if (change < kFlowTolerance) break;
    // The change falls geometrically, so its logarithm tells the progress.
    if (!progress.advance(std::max(0.0, std::log(change) / std::log(kFlowTolerance)))) break;
  }
  double total = 0;
  for (const double rank : ranks) total += rank;
  for (double& rank : ranks) rank /= total;
  return ranks;
}

}  // namespace trama
