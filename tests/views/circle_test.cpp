#include <numeric>

#include "analysis/measures/communities.h"
#include "base/random.h"
#include "document/saved/saved_form.h"
#include "session/driving.h"
#include "views/circle/geometry/ring_order.h"
#include "views/circle/geometry/ring_sifting.h"
#include "views/schema.h"

namespace trama {
namespace {

Graph randomChords(uint32_t nodes, uint32_t edges, Random& random) {
  std::vector<Edge> list(edges);
  for (Edge& edge : list) edge = {random.below(nodes), random.below(nodes)};
  return {nodes, simplified(nodes, list)};
}

std::vector<NodeId> inFileOrder(const Graph& graph) {
  std::vector<NodeId> order(graph.nodeCount());
  std::iota(order.begin(), order.end(), 0);
  return order;
}

/// Clockwise from the top.
std::vector<NodeId> roundTheCircle(const Driven& page) {
  const std::vector<Vec3>& at = *page.pane().positions();
  const auto angleOf = [&](NodeId node) { return -std::atan2(at[node].x + 1e-3, -at[node].y); };
  std::vector<NodeId> order = inFileOrder(page.network().graph);
  std::sort(order.begin(), order.end(),
            [&](NodeId a, NodeId b) { return angleOf(a) < angleOf(b); });
  return order;
}

}  // namespace

TEST(Circle, CountsCrossingsAsBruteForceDoes) {
  Random random(3);
  for (int round = 0; round < 30; ++round) {
    const Graph graph = randomChords(1 + random.below(14), random.below(40), random);
    uint64_t crossings = 0;
    for (const Edge a : graph.edges()) {
      for (const Edge b : graph.edges()) {
        const auto [aFrom, aTo] = std::minmax(a.source, a.target);
        const auto [bFrom, bTo] = std::minmax(b.source, b.target);
        crossings += aFrom < bFrom && bFrom < aTo && aTo < bTo;
      }
    }
    EXPECT_EQ(countRingCrossings(graph, inFileOrder(graph)), crossings);
  }
}

TEST(Circle, AfterSiftingNoNodeHasABetterPlace) {
  Random random(4);
  Progress progress;
  for (int round = 0; round < 10; ++round) {
    const Graph graph = randomChords(12, 24, random);
    const std::vector<uint32_t> oneGroup(12);
    Ring ring{graph, {}, oneGroup, inFileOrder(graph)};
    siftRing(ring, progress);
    const uint64_t sifted = countRingCrossings(graph, ring.order);
    for (int from = 0; from < 12; ++from) {
      for (int to = 0; to < 12; ++to) {
        std::vector<NodeId> moved = ring.order;
        moved.erase(moved.begin() + from);
        moved.insert(moved.begin() + to, ring.order[from]);
        EXPECT_LE(sifted, countRingCrossings(graph, moved));
      }
    }
  }
}

TEST(Circle, AShuffledCycleHasNoCrossing) {
  std::vector<Edge> edges(61);
  for (NodeId at = 0; at < 61; ++at) edges[at] = {at * 17 % 61, (at + 1) * 17 % 61};
  const Graph cycle(61, edges);
  Progress progress;
  const Communities arcs = findCommunities(cycle, 1, progress);
  ASSERT_GT(arcs.count, 3U);
  const auto order = orderOnRing(cycle, arcs.of, arcs.count, GroupOrder::Free, progress);
  EXPECT_EQ(countRingCrossings(cycle, order), 0U);
}

TEST(Circle, KeepsEachCommunityTogetherWithFewerCrossings) {
  Driven page(0, "miserables");
  page.run("community");
  page.run("view", std::string("circle"));
  const Column& communities = *page.network().nodeColumn("community");
  const std::vector<NodeId> order = roundTheCircle(page);
  size_t runs = 1;
  for (size_t at = 1; at < order.size(); ++at)
    runs += communities.codes[order[at]] != communities.codes[order[at - 1]];
  EXPECT_EQ(runs, communities.values.size());
  const OrderingCost cost = *page.pane().drawing->cost;
  EXPECT_EQ(cost.asDrawn, countRingCrossings(page.network().graph, order));
  EXPECT_LT(cost.asDrawn, cost.inFileOrder / 2);
}

TEST(Circle, GoesByAColumnThatIsSavedAndUndone) {
  Driven page(0, nullptr);
  page.open({{"edges.csv", "source,target\na,b\nb,c\nc,d\n"},
             {"nodes.csv", "id,age\na,30\nb,\nc,9\nd,100\n"}});
  page.run("view", std::string("circle"));
  EXPECT_FALSE(page.session.run("circle-column", std::string("height")));
  page.run("circle-order", std::string("file"));
  page.run("circle-column", std::string("age"));
  EXPECT_EQ(roundTheCircle(page), (std::vector<NodeId>{2, 0, 3, 1}));

  Driven other(0, nullptr);
  other.open({{"a.trama", savedForm(page.document(), schema())}});
  EXPECT_EQ(*other.pane().positions(), *page.pane().positions());
  page.run("undo");
  EXPECT_EQ(roundTheCircle(page), (std::vector<NodeId>{0, 1, 2, 3}));
}

}  // namespace trama
