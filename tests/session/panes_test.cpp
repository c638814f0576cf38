#include <numeric>

#include "analysis/positions/best_view.h"
#include "analysis/positions/principal_axes.h"
#include "layout/laying_out.h"
#include "session/driving.h"
#include "session/live/layout_inputs.h"
#include "views/radial/ring_drawing.h"

namespace trama {
namespace {

const File kIslands{"islands.csv", "a,b\nb,c\nc,a\nc,d\np,q\nq,r\nx,y\n"};

size_t closedGroups(const ShownPane& pane) {
  return pane.folding->groups.list.size() - pane.folding->open.size();
}

}  // namespace

TEST(Panes, EachHasItsOwnModelAndEndsWhereThatAloneWould) {
  Driven page(2);
  page.run("three-models");
  for (int model = 0; model < 3; ++model) {
    EXPECT_EQ(*page.document().panes[model].positions,
              Bench(karateClub(), {.model = model}).settle());
  }
  page.run("close-pane", 1.0);
  EXPECT_EQ(*page.document().panes[0].positions, Bench(karateClub(), {.model = 1}).settle());
  page.run("undo");
  EXPECT_EQ(page.document().panes.size(), 3U);
}

TEST(Panes, LinkedCamerasTurnAndZoomTogether) {
  Driven page;
  page.run("three-models");
  page.run("turn-left");
  page.run("zoom-in");
  EXPECT_EQ(page.document().panes[2].camera.orientation,
            page.document().panes[0].camera.orientation);
  EXPECT_EQ(page.document().panes[2].camera.zoom, 1.25F);
}

TEST(Panes, TheFocusIsSharedAndOpensItsComponent) {
  Driven page;
  page.run("opens-in", std::string("three"));
  page.open({kIslands});
  const std::vector<Pane>& panes = page.document().panes;
  ASSERT_EQ(panes.size(), 3U);
  EXPECT_EQ(closedGroups(page.pane(2)), 3U);
  for (const char* id : {"q", "d"}) {
    page.run("focus", std::string(id));
    for (const size_t pane : {1, 2})
      EXPECT_EQ((*page.pane(pane).positions())[*page.network().find(id)], Vec3(0));
    EXPECT_EQ(closedGroups(page.pane(2)), 2U);
  }
}

TEST(Panes, AConnectedGraphShowsNoMetaNodes) {
  Driven page;
  page.run("view", std::string("meta"));
  EXPECT_TRUE(asRings(page.pane().drawing.get())->layout.metaDiscs.empty());
  page.run("group-by", std::string("community"));
  EXPECT_EQ(asRings(page.pane().drawing.get())->layout.metaDiscs.size(), 4U);
}

TEST(Panes, AFoldInTheForceViewIsOneNodeUntilItIsOpened) {
  Driven page;
  page.run("fold", std::vector<NodeId>{4, 5, 6, 10, 16});
  EXPECT_EQ(page.pane().folding->folded->graph.nodeCount(), 30U);
  EXPECT_EQ(page.document().selection.size(), 5U);
  EXPECT_EQ(page.positions()[4], page.positions()[16]);
  page.run("expand", std::vector<NodeId>{5});
  EXPECT_GT(glm::distance(page.positions()[4], page.positions()[16]), 0.3F);
  page.run("undo");
  EXPECT_EQ(page.positions()[4], page.positions()[16]);
}

TEST(Panes, AMetaNodeRepelsByTheRootOfItsCountAndIsSeenFromItsBestSide) {
  Driven page(0, "miserables");
  page.run("group-by", std::string("community"));
  const Pane& pane = page.document().pane();
  const Folding& folding = *page.pane().closedFolding();
  const std::vector<float>& masses = folding.folded->masses;
  const Groups::Group& largest = folding.groups.list.front();
  const Groups::Group& smallest = folding.groups.list.back();
  EXPECT_EQ(largest.name,
            page.document().network->label(largest.hub) + " +" + std::to_string(largest.size - 1));
  EXPECT_NEAR(masses[folding.places[largest.hub]] / masses[folding.places[smallest.hub]],
              std::sqrt(float(largest.size) / float(smallest.size)), 1e-4);
  EXPECT_NEAR(std::accumulate(masses.begin(), masses.end(), 0.0), masses.size(), 1e-4);

  Progress progress;
  const glm::mat3 best =
      bestView(folding.folded->graph, *foldPositions(pane.positions, &folding), progress);
  EXPECT_GT(std::abs(glm::dot(best[2], pane.camera.orientation * Vec3(0, 0, 1))), 0.999F);
}

TEST(Panes, FlatteningPressesTheLayoutOntoAPlaneAndLetsItGoAgain) {
  Driven page(0, "miserables");
  const auto depth = [&] {
    glm::mat3 axes(1);
    for (int round = 0; round < 5; ++round) axes = towardsPrincipalAxes(page.positions(), axes);
    float squares = 0;
    for (const Vec3& position : page.positions())
      squares += std::pow(glm::dot(position, axes[2]), 2.0F);
    return std::sqrt(squares);
  };
  const float full = depth();
  page.run("flatten", 0.5);
  EXPECT_NEAR(depth() / full, 0.5, 0.12);
  page.run("flatten", 1.0);
  EXPECT_LT(depth() / full, 1e-3);
  page.run("flatten", 0.0);
  EXPECT_GT(depth() / full, 0.7);
}

TEST(Panes, TheFlatProjectionIsTheLayoutSeenFromOneSide) {
  Driven page;
  page.run("flat-beside");
  const std::vector<Vec3>& flat = *page.pane(1).positions();
  EXPECT_TRUE(isFlat(flat));
  EXPECT_LE(meanEdgeLength(page.network().graph, flat),
            meanEdgeLength(page.network().graph, page.positions()));
  EXPECT_GT(meanEdgeLength(page.network().graph, flat),
            0.75F * meanEdgeLength(page.network().graph, page.positions()));
}

TEST(Panes, TheFlatProjectionIsNoMirrorImage) {
  for (const int turns : {0, 21}) {
    Driven page;
    for (int turn = 0; turn < turns; ++turn) page.run("turn-left");
    page.run("flat-beside");
    const Pane& spatial = page.document().panes[0];
    const Vec3 right = spatial.camera.orientation * Vec3(1, 0, 0);
    float agreement = 0;
    for (NodeId node = 0; node < 34; ++node)
      agreement +=
          glm::dot((*spatial.positions)[node], right) * (*page.pane(1).positions())[node].x;
    EXPECT_GT(agreement, 0) << turns;
  }
}

TEST(Panes, AFoldOfEveryNodeIsOneMetaNodeThatOpens) {
  Driven page;
  page.open({kIslands});
  page.run("view", std::string("meta"));
  page.run("fold", std::vector<NodeId>{0, 1, 2, 3, 4, 5, 6, 7, 8});
  EXPECT_EQ(asRings(page.pane().drawing.get())->layout.metaDiscs.size(), 1U);
  page.run("expand", std::vector<NodeId>{2});
  EXPECT_EQ(closedGroups(page.pane()), 0U);
  page.run("collapse", std::vector<NodeId>{2});
  EXPECT_EQ(closedGroups(page.pane()), 1U);
}

TEST(Panes, ANewPaneDoesNotTakeOverAFoldedLayout) {
  Driven page;
  page.run("fold", std::vector<NodeId>{4, 5, 6, 10, 16});
  page.run("views", std::string("force,force"));
  EXPECT_EQ(*page.document().panes[1].positions, Bench(karateClub(), {}).settle());
}

TEST(Panes, ANewNodeLeavesAFoldedLayoutWhereItIs) {
  Driven page;
  page.run("fold", std::vector<NodeId>{4, 5, 6, 10, 16});
  const std::vector<Vec3> before = page.positions();
  page.run("add-edge", JsonText{R"(["34", "new"])"});
  for (NodeId node = 0; node < before.size(); ++node)
    EXPECT_LT(glm::distance(page.positions()[node], before[node]), 0.1F * radiusOf(before));
}

}  // namespace trama
