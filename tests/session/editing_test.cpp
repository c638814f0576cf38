#include "layout/laying_out.h"
#include "layout/models.h"
#include "session/driving.h"

namespace trama {

TEST(Editing, ANewNodeSettlesBesideItsNeighboursAndTheRestBarelyMoves) {
  for (const Model& model : models()) {
    Driven page(0, "miserables");
    page.run(model.name);
    const std::vector<Vec3> before = page.positions();
    const float edge = meanEdgeLength(page.network().graph, before);
    page.run("add-node", JsonText{R"({"id":"new","neighbours":["Myriel","Napoleon"]})"});
    ASSERT_EQ(page.positions().size(), 78U);
    EXPECT_LT(glm::distance(page.positions()[77], before[*page.network().find("Myriel")]),
              0.5F * radiusOf(before))
        << model.name;
    float moved = 0;
    for (NodeId node = 0; node < 77; ++node)
      moved += glm::distance(page.positions()[node], before[node]) / 77;
    EXPECT_LT(moved, 0.03F * edge) << model.name;
    page.run("undo");
    EXPECT_EQ(page.positions(), before);
  }
}

TEST(Editing, StartsFromNothingAndEndsThere) {
  Driven page;
  page.run("new");
  EXPECT_EQ(page.network().graph.nodeCount(), 0U);
  page.run("add-node", Pin{kNoNode, {1, 2, 0}});
  EXPECT_EQ(page.positions()[0], Vec3(1, 2, 0));
  page.run("add-edge", JsonText{R"([["1","b"],["b","c"],["c","b"]])"});
  EXPECT_EQ(page.network().graph.edgeCount(), 2U);
  EXPECT_FALSE(page.session.run("add-node", std::string("b")));
  EXPECT_FALSE(page.session.run("add-edge", JsonText{R"(["b","b"])"}));
  page.run("remove-node", JsonText{R"(["1","b","c"])"});
  EXPECT_TRUE(page.positions().empty());
}

TEST(Editing, AllThatNamesNodesFollowsARemoval) {
  Driven page;
  page.run("select", std::string("34"));
  page.run("pin");
  page.run("focus");
  const Vec3 place = page.positions()[*page.network().find("34")];
  page.run("remove-node", std::string("2"));
  const NodeId node = *page.network().find("34");
  EXPECT_EQ(page.network().graph.edgeCount(), 78U - 9);
  EXPECT_EQ(page.document().selection, std::vector{node});
  EXPECT_EQ(page.document().focus, node);
  EXPECT_EQ(page.document().pane().pins.at(0).node, node);
  EXPECT_EQ(page.positions()[node], place);
  EXPECT_EQ(page.network().nodeColumn("club")->text(node), "Officer");
}

TEST(Analysing, AddsColumnsWithoutDisturbingTheLayoutOrAFilesOwn) {
  Driven page(2);
  page.open({{"e.csv", "a,b\nb,c\n"}, {"n.csv", "id,PageRank\na,7\nb,8\nc,9\n"}});
  const std::vector<Vec3> before = page.positions();
  ASSERT_TRUE(page.session.run("pagerank"));
  page.run("betweenness");
  EXPECT_EQ(page.network().nodeColumn("PageRank")->numbers[0], 7);
  EXPECT_NEAR(page.network().nodeColumn("PageRank (found)")->numbers[1], 0.4865, 1e-3);
  EXPECT_EQ(page.network().nodeColumn("betweenness")->numbers, (std::vector<double>{0, 1, 0}));
  EXPECT_EQ(page.positions(), before);
}

TEST(Timeline, PlaysToItsEndAndStops) {
  Driven page;
  page.open({{"calls.csv", "source,target,time\na,b,1\nb,c,5\nc,d,11\n"}});
  page.run("time-window", JsonText{"[1,3]"});
  EXPECT_EQ(page.shown().presence->edges, (std::vector<uint8_t>{1, 0, 0}));
  page.run("play-time");
  EXPECT_EQ(page.document().window->to, 11);
  EXPECT_EQ(page.shown().presence->edges, (std::vector<uint8_t>{0, 0, 1}));
}

TEST(Editing, WhatIsDrawnByHandStaysWhereItWasPut) {
  Driven page;
  page.run("new");
  const std::vector<Vec3> corners{{0, 0, 0}, {2, 0, 0}, {1, 2, 0}};
  page.run("add-node", Pin{kNoNode, corners[0]});
  page.run("add-node", Pin{0, corners[1]});
  page.run("add-node", Pin{1, corners[2]});
  page.run("add-edge", std::vector<NodeId>{0, 2});
  for (NodeId node = 0; node < 3; ++node)
    EXPECT_LT(glm::distance(page.positions()[node], corners[node]), 1e-4F);
}

}  // namespace trama
