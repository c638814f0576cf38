#include "views/bipartite/geometry/crossings.h"

#include "views/bipartite/geometry/sifting.h"

namespace trama {

uint64_t countCrossings(const Graph& graph, const Ordering& ordering) {
  // An edge crosses each edge from an earlier node of U that ends further along V. A Fenwick tree
  // counts the ends so far up to any place.
  std::vector<uint32_t> tree(ordering.rows[1].size() + 1);
  uint64_t crossings = 0;
  uint64_t earlier = 0;
  for (const NodeId node : ordering.rows[0]) {
    for (const NodeId end : graph.neighbours(node)) {
      crossings += earlier;
      for (uint32_t at = ordering.places[end] + 1; at > 0; at &= at - 1) crossings -= tree[at];
    }
    for (const NodeId end : graph.neighbours(node)) {
      for (uint32_t at = ordering.places[end] + 1; at < tree.size(); at += at & -at) ++tree[at];
    }
    earlier += graph.degree(node);
  }
  return crossings;
}

double siftCrossings(const Graph& graph, int side, Ordering& ordering) {
  // Each node's ends in the other row, in order.
  std::vector<uint32_t> ends(2 * size_t{graph.edgeCount()});
  std::vector<uint32_t> filled(graph.nodeCount());
  for (const NodeId other : ordering.rows[1 - side]) {
    for (const NodeId node : graph.neighbours(other)) {
      ends[graph.firstSlot(node) + filled[node]++] = ordering.places[other];
    }
  }
  const auto endsOf = [&](NodeId node) {
    return std::span(ends).subspan(graph.firstSlot(node), graph.degree(node));
  };

  // After a swap, the pairs of the two nodes' edges that crossed do not, and the others do, but
  // for those with a common end.
  const auto swapAt = [&](uint32_t place) {
    const std::span<const uint32_t> right = endsOf(ordering.rows[side][place + 1]);
    int64_t change = 0;
    size_t before = 0;
    for (const uint32_t end : endsOf(ordering.rows[side][place])) {
      while (before < right.size() && right[before] < end) ++before;
      const bool isShared = before < right.size() && right[before] == end;
      change += int64_t(right.size()) - 2 * int64_t(before) - (isShared ? 1 : 0);
    }
    ordering.swapAt(side, place);
    return double(change);
  };
  const double work = 2.0 * graph.edgeCount() + double(graph.nodeCount());
  return siftRow(ordering, side, std::max(siftingReach(work), 1U), swapAt);
}

}  // namespace trama
