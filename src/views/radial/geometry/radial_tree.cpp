#include "views/radial/geometry/radial_tree.h"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace trama {
namespace {

constexpr double kWholeTurn = 2 * std::numbers::pi;

double bearingOf(const Vec3& way) {
  return std::atan2(double{way.y}, double{way.x});
}

/// Anticlockwise, by the shorter way.
double turnBetween(const glm::dvec3& from, const glm::dvec3& to) {
  return std::atan2(from.x * to.y - from.y * to.x, from.x * to.x + from.y * to.y);
}

/// From 0 up to a whole turn.
double withinTurn(double angle) {
  return angle - kWholeTurn * std::floor(angle / kWholeTurn);
}

class TreeBuilder {
 public:
  TreeBuilder(const Graph& graph, const RadialPast& past) : graph_(graph), past_(past) {
    const uint32_t count = graph.nodeCount();
    tree_.parents.assign(count, kNoNode);
    tree_.rings.assign(count, kUnplaced);
    tree_.angles.resize(count);
    tree_.sectors.resize(count);
    order_.reserve(count);
  }

  RadialTree build(NodeId focus) {
    grow(focus, 0);
    tree_.lastOwnRing = tree_.lastRing;
    const size_t ownCount = order_.size();
    tree_.sectors[focus] = kWholeTurn;
    hangOtherComponents();
    measureNeeds();
    shareSectors();
    const double turn = turnToKeepDirection(focus, ownCount);
    for (size_t at = 0; at < ownCount; ++at) tree_.angles[order_[at]] += turn;
    return std::move(tree_);
  }

 private:
  static constexpr uint32_t kUnplaced = UINT32_MAX;

  /// Breadth first, so that `order_` has parents before children, and brothers side by side.
  void grow(NodeId root, uint32_t ring) {
    size_t next = order_.size();
    order_.push_back(root);
    tree_.rings[root] = ring;
    for (; next < order_.size(); ++next) {
      const NodeId node = order_[next];
      for (const NodeId child : graph_.neighbours(node)) {
        if (tree_.rings[child] != kUnplaced) continue;
        tree_.rings[child] = tree_.rings[node] + 1;
        tree_.parents[child] = node;
        order_.push_back(child);
      }
    }
    tree_.lastRing = std::max(tree_.lastRing, tree_.rings[order_.back()]);
  }

  /// Each hangs by its best connected node from the ring after the last, in an equal sector.
  void hangOtherComponents() {
    if (order_.size() == graph_.nodeCount()) return;
    std::vector<uint64_t> hubsFirst;
    for (NodeId node = 0; node < graph_.nodeCount(); ++node) {
      if (tree_.rings[node] == kUnplaced)
        hubsFirst.push_back(uint64_t{~graph_.degree(node)} << 32 | node);
    }
    std::sort(hubsFirst.begin(), hubsFirst.end());
    std::vector<NodeId> roots;
    for (const uint64_t key : hubsFirst) {
      if (tree_.rings[NodeId(key)] == kUnplaced)
        grow(roots.emplace_back(key), tree_.lastOwnRing + 1);
    }
    for (size_t index = 0; index < roots.size(); ++index) {
      tree_.sectors[roots[index]] = kWholeTurn / double(roots.size());
      tree_.angles[roots[index]] = kWholeTurn * (0.25 - double(index) / double(roots.size()));
    }
  }

  /// A node needs the larger of its own width on its ring and the total of its children.
  void measureNeeds() {
    needs_.resize(order_.size());
    childrenNeeds_.resize(order_.size());
    for (size_t at = order_.size(); at-- > 0;) {
      const NodeId node = order_[at];
      if (tree_.parents[node] == kNoNode) continue;
      needs_[node] = std::max(1.0 / tree_.rings[node], childrenNeeds_[node]);
      childrenNeeds_[tree_.parents[node]] += needs_[node];
    }
  }

  /// Where a neighbour stood around a node, as a turn from straight ahead. An edge to the next ring
  /// can be so long that it doubles back past the node's parent, so those go by their place on that
  /// ring, and all count as ahead.
  double pastBearing(NodeId node, NodeId neighbour) const {
    const Vec3& here = past_.positions[node];
    const Vec3& there = past_.positions[neighbour];
    if (node == past_.focus) return bearingOf(there - here);
    constexpr float kSameRing = 1.00001F;
    const bool isFurtherOut = squaredLength(there) > kSameRing * squaredLength(here);
    return isFurtherOut ? turnBetween(here, there) / 2 : turnBetween(here, there - here);
  }

  /// Yee's second constraint: a node's neighbours keep their order around it. Its children are
  /// taken as they stood, anticlockwise from the edge to its parent.
  void orderChildren(NodeId node, std::span<NodeId> children) {
    const NodeId parent = tree_.parents[node];
    const double start = parent == kNoNode ? 0 : pastBearing(node, parent);
    keyed_.clear();
    for (const NodeId child : children)
      keyed_.emplace_back(withinTurn(pastBearing(node, child) - start), child);
    std::sort(keyed_.begin(), keyed_.end());
    for (size_t at = 0; at < children.size(); ++at) children[at] = keyed_[at].second;
  }

  /// Children share their parent's sector in proportion to their needs.
  void shareSectors() {
    for (size_t begin = 0, end = 0; begin < order_.size(); begin = end) {
      const NodeId parent = tree_.parents[order_[begin]];
      while (end < order_.size() && tree_.parents[order_[end]] == parent) ++end;
      if (parent == kNoNode) continue;
      const std::span<NodeId> children = std::span(order_).subspan(begin, end - begin);

      // Other components are too narrow to tell an order by, and their trees never change.
      const bool isOwn = tree_.rings[parent] <= tree_.lastOwnRing;
      if (isOwn && children.size() > 1 && !past_.positions.empty()) {
        orderChildren(parent, children);
      }
      double angle = tree_.angles[parent] - tree_.sectors[parent] / 2;
      for (const NodeId child : children) {
        tree_.sectors[child] = tree_.sectors[parent] * needs_[child] / childrenNeeds_[parent];
        tree_.angles[child] = angle + tree_.sectors[child] / 2;
        angle += tree_.sectors[child];
      }
    }
  }

  /// Yee's first constraint: the edge from the new focus to its old parent keeps its direction.
  /// Where it had none, the edge to its first neighbour does.
  double turnToKeepDirection(NodeId focus, size_t ownCount) const {
    if (past_.positions.empty() || ownCount < 2) return 0;
    const NodeId parent = past_.parentOfNewFocus;
    const NodeId kept = parent != kNoNode && tree_.parents[parent] == focus ? parent : order_[1];
    return bearingOf(past_.positions[kept] - past_.positions[focus]) - tree_.angles[kept];
  }

  const Graph& graph_;
  const RadialPast& past_;
  RadialTree tree_;
  std::vector<NodeId> order_;
  std::vector<double> needs_;
  std::vector<double> childrenNeeds_;
  std::vector<std::pair<double, NodeId>> keyed_;
};

}  // namespace

Vec3 RadialTree::positionOf(NodeId node) const {
  return Vec3(std::cos(angles[node]), std::sin(angles[node]), 0) * float(rings[node]);
}

RadialTree layOutRadially(const Graph& graph, NodeId focus, const RadialPast& past) {
  if (graph.nodeCount() == 0) return {};
  return TreeBuilder(graph, past).build(focus);
}

}  // namespace trama
