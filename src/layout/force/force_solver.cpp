#include "layout/force/force_solver.h"

#include <algorithm>
#include <cmath>

#include "base/random.h"
#include "base/stopwatch.h"

namespace trama {
namespace {

constexpr size_t kNodesPerChunk = 256;

// The damped step: the share of its last move that a node keeps, and how many edge lengths a
// temperature of 1 allows.
constexpr float kInertia = 0.8F;
constexpr float kEdgesPerDegree = 2;
constexpr float kWayToMagnetPerDegree = 0.4F;

// Newton's step on the scale ignores what the nodes do by themselves, so it goes part of the way.
constexpr double kRescaleShare = 0.7;
constexpr double kMostGrowth = 0.3;

// Coincident nodes have no direction in which to part. A seeded nudge of this share of the step
// limit gives them one, and repulsion does the rest.
constexpr float kNudge = 1e-3F;

Float4 withoutLane3(Float4 lanes) {
  lanes[3] = 0;
  return lanes;
}

float dot3(Float4 a, Float4 b) {
  const Float4 products = a * b;
  return products[0] + products[1] + products[2];
}

}  // namespace

struct ForceSolver::Sums {
  EdgeSums edges;
  Float4 position{};  ///< Of the nodes once moved.
  double distanceMoved = 0;
  double outwardPush = 0;  ///< Σ force · offset from the component's centre.

  void operator+=(const Sums& other) {
    edges += other.edges;
    position += other.position;
    distanceMoved += other.distanceMoved;
    outwardPush += other.outwardPush;
  }
};

ForceSolver::ForceSolver(const Problem& problem, ForceLaw law)
    : problem_(problem),
      law_(law),
      spring_(problem, law.radialShare),
      forces_(problem.level.graph->nodeCount()),
      moves_(forces_.size()),
      edgeLength_(problem.k) {}

/// Puts each node's charge in its fourth lane.
Repulsion ForceSolver::charge(std::span<Point> points) const {
  const Repulsion repulsion = law_.repulsion(problem_);
  const Level& level = problem_.level;
  const std::vector<float>& charges =
      repulsion.charge == Charge::Degree ? level.degrees : level.masses;
  for (NodeId node = 0; node < points.size(); ++node) points[node][3] = charges[node];
  return repulsion;
}

/// With its own stiffness in lane 3. One edge more is counted, so that a lone node is pulled too.
Float4 ForceSolver::magnetForce(const Pull& pull, Point point, float stiffness) const {
  const float spring = pull.share * (stiffness + edgeStiffness_);
  Float4 force = toPoint(pull.stretchFrom(toVec3(point))) * spring;
  force[3] = spring;
  return force;
}

void ForceSolver::repel(std::span<const Point> points, const Repulsion& repulsion) {
  Stopwatch watch;
  const RepulsionTask task{repulsion, squaredSoftening(problem_.k), forces_};
  if (points.size() <= kMostNodesSummedExactly) {
    repelExactly(points, task, problem_.pool);
  } else {
    tree_.build(points);
    problem_.times.tree += watch.lap();
    repelByOctree(tree_, problem_.settings.theta, task, problem_.pool);
  }
  problem_.times.repulsion += watch.lap();
}

Float4 ForceSolver::dampedMove(NodeId node, Float4 force) const {
  // A node that has overshot loses its speed.
  const float inertia = dot3(force, moves_[node]) > 0 ? kInertia : 0;
  constexpr float kLeastStiffness = 1e-12F;
  return force / (force[3] + kLeastStiffness) + moves_[node] * inertia;
}

ForceSolver::Sums ForceSolver::planMoves(std::span<const Point> points, const Step& step,
                                         NodeId begin, NodeId end) {
  Sums sums;
  sums.edges =
      law_.attract(problem_, {begin, end, step.pulls.empty() ? points : feltPoints_, forces_});
  const float limit = step.temperature * (step.damped ? kEdgesPerDegree * edgeLength_ : 1);
  const float nudge = kNudge * limit;
  const Float4 nudges{nudge, nudge, problem_.settings.dimensions == 3 ? nudge : 0, 0};
  Random random(problem_.settings.seed, uint64_t{step.number} << 32 | begin);
  for (NodeId node = begin; node < end; ++node) {
    Float4 force = forces_[node] + spring_.forceOn(node, points[node]);
    float most = limit;
    if (!step.pulls.empty() && step.pulls[node].share > 0) {
      // A magnet can be hundreds of edges away, and must be reached before the layout cools.
      force += magnetForce(step.pulls[node], points[node], force[3]);
      const float away = glm::distance(step.pulls[node].target, toVec3(points[node]));
      most = std::max(limit, kWayToMagnetPerDegree * step.temperature * away);
    }
    Float4 move = withoutLane3(step.damped ? dampedMove(node, force) : force);
    move += randomLanes(random.next()) * nudges;

    // min(1, T / |D|), in a form that has no trouble with |D| = 0.
    const float length = std::sqrt(squaredLength3(move));
    move *= most / std::max(length, most);
    moves_[node] = move;

    sums.position += points[node] + move;
    sums.distanceMoved += std::min(length, most);
    if (step.rescale) sums.outwardPush += dot3(force, points[node] - spring_.centreFor(node));
  }
  return sums;
}

StepReport ForceSolver::step(std::vector<Point>& points, const Step& step) {
  const Level& level = problem_.level;
  const auto count = static_cast<uint32_t>(points.size());
  const Repulsion repulsion = charge(points);
  if (edgeStiffness_ == 0) edgeStiffness_ = repulsion.at(problem_.k) / problem_.k;
  repel(points, repulsion);

  Stopwatch watch;
  spring_.fit(points, repulsion);
  feltPoints_.resize(step.pulls.size());
  for (NodeId node = 0; node < feltPoints_.size(); ++node)
    feltPoints_[node] = points[node] - toPoint(step.pulls[node].unfeltWay());
  const Sums sums = problem_.pool.sumChunks<Sums>(count, kNodesPerChunk, [&](auto begin, auto end) {
    return planMoves(points, step, begin, end);
  });

  // Moves of single nodes take hundreds of steps to change the size of a large layout. One step
  // of Newton's method on the scale itself does it at once.
  float scale = 1;
  if (step.rescale && !step.isAnchored && sums.edges.stretchStiffness > 0) {
    const double growth = sums.outwardPush / (sums.edges.stretchStiffness / 2);
    scale += float(std::clamp(growth * kRescaleShare, -kMostGrowth, kMostGrowth));
  }
  // Pins fix the layout in space, so recentring would drag the other nodes away from them.
  const Float4 centre = step.isAnchored ? Float4{} : withoutLane3(sums.position) / float(count);
  for (NodeId node = 0; node < count; ++node) {
    points[node] = (points[node] + moves_[node] - centre) * scale;
  }
  double distanceMoved = sums.distanceMoved;
  for (const Pin& pin : step.pins) {
    points[pin.node] = toPoint(pin.position);
    distanceMoved -= std::sqrt(squaredLength3(moves_[pin.node]));
    moves_[pin.node] = Float4{};
  }

  const uint32_t edges = level.graph->edgeCount();
  if (edges > 0) {
    edgeLength_ = scale * float(sums.edges.length / (2.0 * edges));
    edgeStiffness_ =
        float(sums.edges.stretchStiffness / (2.0 * edges)) / (edgeLength_ * edgeLength_);
  }
  problem_.times.move += watch.lap();
  return {float(std::max(0.0, distanceMoved) / count), edgeLength_};
}

PairForces ForceSolver::forcesAt(float distance) const {
  const Repulsion repulsion = law_.repulsion(problem_);
  const float mean =
      repulsion.charge == Charge::Degree ? problem_.level.totalDegree / float(forces_.size()) : 1;
  return {law_.pullAt(problem_, distance), mean * mean * repulsion.at(distance)};
}

NodeForces ForceSolver::forcesOn(NodeId node, std::span<Point> points) {
  const Repulsion repulsion = charge(points);
  Float4 push{};
  for (const Point& other : points) {
    const Float4 away = points[node] - other;
    const float d = std::sqrt(squaredLength3(away) + squaredSoftening(problem_.k));
    push += away * (other[3] * repulsion.at(d) / d);
  }
  forces_[node] = Float4{};
  law_.attract(problem_, {node, node + 1, points, forces_});
  spring_.fit(points, repulsion);
  return {toVec3(forces_[node]), toVec3(push * points[node][3]),
          toVec3(spring_.forceOn(node, points[node]))};
}

}  // namespace trama
