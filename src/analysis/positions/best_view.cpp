// After Eades, Houle and Webber, "Finding the Best Viewpoints for Three-Dimensional Graph
// Drawings": directions all over a hemisphere are tried, and the best is improved in small steps.
#include "analysis/positions/best_view.h"

#include <cmath>
#include <numbers>

#include "analysis/positions/principal_axes.h"
#include "base/random.h"

namespace trama {
namespace {

constexpr size_t kMostDiscs = 1000;
constexpr size_t kHubDiscs = 100;  ///< A sample always has the nodes of highest degree.
constexpr uint32_t kMostOffsets = 2000;
constexpr float kDiscCover = 0.15F;     ///< The share of the picture that the nodes would fill.
constexpr float kLargestDisc = 16;      ///< In the areas of a node without edges.
constexpr float kDistortionWeight = 2;  ///< Makes the two costs vary about equally with the view.

constexpr int kDirectionsTried = 160;
constexpr float kFirstTurn = 0.15F;  ///< In radians: most of the way to the next direction tried.
constexpr int kTurnRounds = 14;
constexpr int kTurnsPerRound = 6;

/// Any right-handed axes whose third is this unit vector.
glm::mat3 axesFacing(const Vec3& eye) {
  const Vec3 aside = std::abs(eye.y) < 0.9F ? Vec3(0, 1, 0) : Vec3(1, 0, 0);
  const Vec3 right = glm::normalize(glm::cross(aside, eye));
  return {right, glm::cross(eye, right), eye};
}

/// The sample of a layout by which views are judged.
class ViewJudge {
 public:
  ViewJudge(const Graph& graph, std::span<const Vec3> positions) {
    Random random(1);
    chooseDiscs(graph, positions, random);
    const auto addOffset = [&](NodeId a, NodeId b) {
      const Vec3 offset = positions[a] - positions[b];
      if (squaredLength(offset) > 0) offsets_.push_back(glm::normalize(offset));
    };
    // Edges stand for the detail, and random pairs for the shape of the whole.
    for (uint32_t count = 0; count < kMostOffsets; ++count) {
      const NodeId first = random.below(graph.nodeCount());
      addOffset(first, random.below(graph.nodeCount()));
      if (graph.edgeCount() == 0) continue;
      const Edge edge = graph.edges()[random.below(graph.edgeCount())];
      addOffset(edge.source, edge.target);
    }
  }

  float cost(const Vec3& eye) const {
    return offsets_.empty() ? 0 : overlap(eye) + kDistortionWeight * distortion(eye);
  }

 private:
  struct Disc {
    Vec3 at;
    float radius;
  };

  void chooseDiscs(const Graph& graph, std::span<const Vec3> positions, Random& random) {
    std::vector<NodeId> nodes = random.permutation(graph.nodeCount());
    if (nodes.size() > kMostDiscs) {
      std::vector<NodeId> hubs(kHubDiscs);
      const auto isLarger = [&](NodeId a, NodeId b) {
        return std::pair(graph.degree(b), a) < std::pair(graph.degree(a), b);
      };
      std::partial_sort_copy(nodes.begin(), nodes.end(), hubs.begin(), hubs.end(), isLarger);
      // Those that tie with the last are left to chance, as all are in a mesh.
      const uint32_t ordinary = graph.degree(hubs.back());
      std::stable_partition(nodes.begin(), nodes.end(),
                            [&](NodeId node) { return graph.degree(node) > ordinary; });
      nodes.resize(kMostDiscs);
    }
    const float meanDegree =
        std::max(1.0F, 2 * float(graph.edgeCount()) / float(graph.nodeCount()));
    Vec3 centre(0);
    float areas = 0;
    for (const NodeId node : nodes) {
      const float area = std::min(kLargestDisc, 1 + float(graph.degree(node)) / meanDegree);
      discs_.push_back({positions[node], std::sqrt(area)});
      centre += positions[node] / float(nodes.size());
      areas += area;
    }
    float reach = 0;
    for (const Disc& disc : discs_) reach += glm::distance(disc.at, centre) / float(nodes.size());
    for (Disc& disc : discs_) {
      disc = {disc.at - centre, disc.radius * reach * std::sqrt(kDiscCover / areas)};
    }
  }

  /// About the share of the discs' area that is hidden, rising smoothly as two discs meet.
  float overlap(const Vec3& eye) const {
    const glm::mat3 axes = axesFacing(eye);
    std::vector<Disc> seen = discs_;
    for (Disc& disc : seen) disc.at = disc.at * axes;
    const auto leftOf = [](const Disc& disc) { return disc.at.x - disc.radius; };
    std::sort(seen.begin(), seen.end(), [&](auto& a, auto& b) { return leftOf(a) < leftOf(b); });
    float hidden = 0;
    float all = 0;
    for (auto disc = seen.begin(); disc != seen.end(); ++disc) {
      all += disc->radius * disc->radius;
      const float right = disc->at.x + disc->radius;
      for (auto other = disc + 1; other != seen.end() && leftOf(*other) < right; ++other) {
        const Vec2 apart(other->at - disc->at);
        const float touching = (disc->radius + other->radius) * (disc->radius + other->radius);
        if (glm::dot(apart, apart) >= touching) continue;
        hidden += disc->radius * other->radius * (1 - glm::dot(apart, apart) / touching);
      }
    }
    // Where discs pile up, the sum over pairs counts the same area many times.
    return hidden > 0 ? hidden / (hidden + all) : 0;
  }

  /// The mean squared share of its length that an offset loses in the projection.
  float distortion(const Vec3& eye) const {
    float sum = 0;
    for (const Vec3& offset : offsets_) {
      const float depth = glm::dot(offset, eye);
      const float lost = 1 - std::sqrt(std::max(0.0F, 1 - depth * depth));
      sum += lost * lost;
    }
    return sum / float(offsets_.size());
  }

  std::vector<Disc> discs_;
  std::vector<Vec3> offsets_;  ///< Unit vectors.
};

/// Turns the axes about the third until the picture spreads most along the first.
glm::mat3 withLongSideAcross(const glm::mat3& axes, std::span<const Vec3> positions) {
  glm::dvec2 mean(0);
  for (const Vec3& at : positions) mean += glm::dvec2(at * axes);
  mean /= double(positions.size());
  double wider = 0;
  double slant = 0;
  for (const Vec3& at : positions) {
    const glm::dvec2 offset = glm::dvec2(at * axes) - mean;
    wider += offset.x * offset.x - offset.y * offset.y;
    slant += 2 * offset.x * offset.y;
  }
  const auto angle = float(std::atan2(slant, wider) / 2);
  const Vec3 right = axes[0] * std::cos(angle) + axes[1] * std::sin(angle);
  return {right, glm::cross(axes[2], right), axes[2]};
}

}  // namespace

float viewCost(const Graph& graph, std::span<const Vec3> positions, const Vec3& eye) {
  return positions.empty() ? 0 : ViewJudge(graph, positions).cost(eye);
}

glm::mat3 bestView(const Graph& graph, std::span<const Vec3> positions, Progress& progress) {
  if (positions.size() < 3 || isFlat(positions)) return glm::mat3(1);
  const ViewJudge judge(graph, positions);
  const glm::mat3 principal = towardsPrincipalAxes(positions, glm::mat3(1));
  Vec3 best = glm::normalize(principal[2]);
  float least = judge.cost(best);
  int tried = 0;
  const auto tryDirection = [&](const glm::mat3& axes, float height, float angle) {
    constexpr float kAllTries = kDirectionsTried + kTurnRounds * kTurnsPerRound;
    if (!progress.advance(float(++tried) / kAllTries)) return;
    const float out = std::sqrt(1 - height * height);
    const Vec3 eye =
        glm::normalize(axes * Vec3(out * std::cos(angle), out * std::sin(angle), height));
    const float cost = judge.cost(eye);
    if (cost >= least) return;
    best = eye;
    least = cost;
  };

  // A Fibonacci spiral covers the hemisphere evenly. The other half shows the mirror images.
  constexpr float kGoldenAngle = 2.3999632F;
  for (int at = 0; at < kDirectionsTried; ++at) {
    tryDirection(principal, (float(at) + 0.5F) / kDirectionsTried, float(at) * kGoldenAngle);
  }
  float turn = kFirstTurn;
  for (int round = 0; round < kTurnRounds; ++round) {
    const glm::mat3 axes = axesFacing(best);
    for (int at = 0; at < kTurnsPerRound; ++at) {
      tryDirection(axes, std::cos(turn),
                   2 * std::numbers::pi_v<float> * float(at) / kTurnsPerRound);
    }
    if (best == axes[2]) turn /= 2;
  }
  return withLongSideAcross(axesFacing(best), positions);
}

}  // namespace trama
