// The picture is cut into horizontal strips, and each is swept from left to right. Only edges that
// share a strip and overlap in x are tested; if those are too many, every so-manyth of them.
#include "analysis/quality/crossings.h"

#include <cmath>

#include "base/random.h"

namespace trama {
namespace {

constexpr double kMostStrips = 2048;
constexpr double kStripHeight = 2;  ///< In mean edge heights, so an edge is in 1½ strips.

/// Sorting an edge costs about as much as this many tests. Only a graph that is too dense to be
/// planar, and so has crossings to spare, is thinned to save on that.
constexpr double kTestsPerEdge = 30;
constexpr double kEdgesPerNode = 3;

struct SweptEdge {
  Vec2 left;
  Vec2 right;
  uint32_t firstStrip = 0;
  uint32_t overlaps = 0;  ///< How many of the edges after it in its strip begin before it ends.
};

bool separatesEnds(const SweptEdge& line, const SweptEdge& other) {
  const auto sideOf = [&](Vec2 point) {
    return (double{line.right.x} - line.left.x) * (double{point.y} - line.left.y) -
           (double{line.right.y} - line.left.y) * (double{point.x} - line.left.x);
  };
  return sideOf(other.left) * sideOf(other.right) < 0;
}

/// Each edge with the chance `share`.
std::vector<SweptEdge> edgesToSweep(const Graph& graph, std::span<const Vec3> positions,
                                    double share) {
  std::vector<SweptEdge> edges;
  Random random(2);
  for (const auto [source, target] : graph.edges()) {
    if (random.unit() >= share) continue;
    const Vec2 a(positions[source]);
    const Vec2 b(positions[target]);
    edges.push_back(a.x <= b.x ? SweptEdge{a, b} : SweptEdge{b, a});
  }
  return edges;
}

/// In each strip, the edges that reach into it, by their left ends.
std::vector<std::vector<SweptEdge>> stripsOf(std::vector<SweptEdge> edges) {
  float bottom = INFINITY;
  float top = -INFINITY;
  double heights = 0;
  for (const SweptEdge& edge : edges) {
    bottom = std::min(bottom, std::min(edge.left.y, edge.right.y));
    top = std::max(top, std::max(edge.left.y, edge.right.y));
    heights += std::abs(edge.left.y - edge.right.y);
  }
  if (heights == 0) return {};
  std::sort(edges.begin(), edges.end(),
            [](const SweptEdge& a, const SweptEdge& b) { return a.left.x < b.left.x; });

  const double height =
      std::max(kStripHeight * heights / double(edges.size()), (double{top} - bottom) / kMostStrips);
  const auto stripAt = [&](double y) { return uint32_t((y - bottom) / height); };
  std::vector<std::vector<SweptEdge>> strips(stripAt(top) + 1);
  for (SweptEdge edge : edges) {
    edge.firstStrip = stripAt(std::min(edge.left.y, edge.right.y));
    const uint32_t last = stripAt(std::max(edge.left.y, edge.right.y));
    for (uint32_t strip = edge.firstStrip; strip <= last; ++strip) strips[strip].push_back(edge);
  }
  return strips;
}

}  // namespace

QualityFigure countCrossings(const Graph& graph, std::span<const Vec3> positions,
                             double mostTests) {
  if (graph.edgeCount() < 2) return {};
  const double mostEdges = std::max(kEdgesPerNode * graph.nodeCount(), mostTests / kTestsPerEdge);
  const double share = std::min(1.0, mostEdges / graph.edgeCount());
  std::vector<std::vector<SweptEdge>> strips = stripsOf(edgesToSweep(graph, positions, share));
  double candidates = 0;
  for (std::vector<SweptEdge>& strip : strips) {
    for (auto edge = strip.begin(); edge != strip.end(); ++edge) {
      const auto beginsBefore = [&](const SweptEdge& next) { return next.left.x < edge->right.x; };
      edge->overlaps = std::partition_point(edge + 1, strip.end(), beginsBefore) - (edge + 1);
      candidates += edge->overlaps;
    }
  }

  const auto stride = uint32_t(std::max(1.0, std::ceil(candidates / mostTests)));
  Random random(1);
  uint64_t found = 0;
  for (uint32_t number = 0; number < strips.size(); ++number) {
    const std::vector<SweptEdge>& strip = strips[number];
    for (size_t at = 0; at < strip.size(); ++at) {
      const SweptEdge& edge = strip[at];
      for (uint32_t step = 1 + random.below(stride); step <= edge.overlaps; step += stride) {
        const SweptEdge& other = strip[at + step];
        // A pair counts in the lowest strip that it shares. Products spare three wild branches.
        found += int(std::max(edge.firstStrip, other.firstStrip) == number) *
                 int(separatesEnds(edge, other)) * int(separatesEnds(other, edge));
      }
    }
  }
  return {std::round(double(found) * stride / (share * share)), stride > 1 || share < 1};
}

}  // namespace trama
