#include "views/circle/geometry/ring_order.h"

#include <algorithm>
#include <numeric>

#include "base/sorting.h"
#include "views/circle/geometry/ring_sifting.h"

namespace trama {
namespace {

std::vector<uint32_t> placesIn(std::span<const NodeId> order) {
  std::vector<uint32_t> places(order.size());
  for (uint32_t place = 0; place < order.size(); ++place) places[order[place]] = place;
  return places;
}

/// The nodes as a depth-first search meets them, which never leaves a group. A tree or a cycle has
/// no crossing in this order.
std::vector<NodeId> depthFirstOrder(const Graph& graph, std::span<const uint32_t> groupOf) {
  // From its end, a path is laid straight, and its far end is free for the next group.
  std::vector<uint32_t> degreesInside(graph.nodeCount());
  for (const auto [source, target] : graph.edges()) {
    if (groupOf[source] != groupOf[target]) continue;
    ++degreesInside[source];
    ++degreesInside[target];
  }
  std::vector<NodeId> roots(graph.nodeCount());
  std::iota(roots.begin(), roots.end(), 0);
  sortRows(roots, [&](NodeId a, NodeId b) { return degreesInside[a] < degreesInside[b]; });

  std::vector<NodeId> order;
  std::vector<uint8_t> isMet(graph.nodeCount());
  std::vector<NodeId> waiting;
  for (const NodeId root : roots) {
    for (waiting.push_back(root); !waiting.empty();) {
      const NodeId node = waiting.back();
      waiting.pop_back();
      if (isMet[node] != 0) continue;
      isMet[node] = 1;
      order.push_back(node);
      for (const NodeId next : graph.neighbours(node)) {
        if (isMet[next] == 0 && groupOf[next] == groupOf[node]) waiting.push_back(next);
      }
    }
  }
  return order;
}

/// Each group's place, found on a ring of the groups, where a chord weighs as the edges between
/// two.
std::vector<uint32_t> placeGroups(const Graph& graph, std::span<const uint32_t> groupOf,
                                  uint32_t groupCount, Progress& progress) {
  std::vector<Edge> between;
  for (const auto [source, target] : graph.edges()) {
    if (groupOf[source] != groupOf[target]) between.push_back({groupOf[source], groupOf[target]});
  }
  std::vector<float> counts(between.size());
  for (const EdgeId first : firstOccurrences(groupCount, between)) ++counts[first];
  std::erase(counts, 0.0F);
  const Graph groups(groupCount, simplified(groupCount, between));
  const std::vector<float> weights = groups.perSlot(counts);
  const std::vector<uint32_t> allAsOne(groupCount);
  Ring ring{groups, weights, allAsOne, depthFirstOrder(groups, allAsOne)};
  siftRing(ring, progress);
  return placesIn(ring.order);
}

/// Two chords that leave a group cross if the later of them also ends later. Where they tend to,
/// the group is turned end for end, which sifting would seldom find.
void reverseTwistedGroups(Ring& ring) {
  const size_t count = ring.order.size();
  std::vector<uint32_t> places = placesIn(ring.order);
  for (size_t first = 0, end = 0; first < count; first = end) {
    const uint32_t group = ring.groupOf[ring.order[first]];
    double chords = 0;
    double starts = 0;
    double ends = 0;
    double products = 0;
    for (end = first; end < count && ring.groupOf[ring.order[end]] == group; ++end) {
      for (const NodeId far : ring.graph.neighbours(ring.order[end])) {
        if (ring.groupOf[far] == group) continue;
        const auto along = double((places[far] + count - first) % count);
        chords += 1;
        starts += double(end - first);
        ends += along;
        products += double(end - first) * along;
      }
    }
    if (products * chords <= starts * ends) continue;
    std::reverse(ring.order.begin() + ptrdiff_t(first), ring.order.begin() + ptrdiff_t(end));
    for (size_t place = first; place < end; ++place) places[ring.order[place]] = place;
  }
}

}  // namespace

uint64_t countRingCrossings(const Graph& graph, std::span<const NodeId> order) {
  // A chord crosses each that began before it and ends strictly inside it. A Fenwick tree counts
  // the far ends of the chords so far.
  const std::vector<uint32_t> places = placesIn(order);
  std::vector<uint32_t> tree(order.size() + 1);
  const auto endsBefore = [&](uint32_t place) {
    uint64_t sum = 0;
    for (; place > 0; place &= place - 1) sum += tree[place];
    return sum;
  };
  uint64_t crossings = 0;
  for (uint32_t place = 0; place < order.size(); ++place) {
    const std::span<const NodeId> ends = graph.neighbours(order[place]);
    const uint64_t endedBy = endsBefore(place + 1);
    for (const NodeId end : ends) {
      if (places[end] > place) crossings += endsBefore(places[end]) - endedBy;
    }
    for (const NodeId end : ends) {
      if (places[end] < place) continue;
      for (uint32_t at = places[end] + 1; at < tree.size(); at += at & -at) ++tree[at];
    }
  }
  return crossings;
}

std::vector<NodeId> orderOnRing(const Graph& graph, std::span<const uint32_t> groupOf,
                                uint32_t groupCount, GroupOrder groupOrder, Progress& progress) {
  std::vector<uint32_t> groupPlaces(groupCount);
  std::iota(groupPlaces.begin(), groupPlaces.end(), 0);
  if (groupOrder == GroupOrder::Free)
    groupPlaces = placeGroups(graph, groupOf, groupCount, progress);
  Ring ring{graph, {}, groupOf, depthFirstOrder(graph, groupOf)};
  sortRows(ring.order,
           [&](NodeId a, NodeId b) { return groupPlaces[groupOf[a]] < groupPlaces[groupOf[b]]; });
  reverseTwistedGroups(ring);
  siftRing(ring, progress);
  return std::move(ring.order);
}

}  // namespace trama
