#include <gtest/gtest.h>

#include <cmath>

#include "analysis/queries/conditions.h"
#include "analysis/queries/node_search.h"
#include "analysis/queries/ranking.h"
#include "analysis/queries/timeline.h"

namespace trama {
namespace {

using Asked = Condition::Subject;
using How = Condition::Test;
using Flags = std::vector<uint8_t>;

/// The path 1–2–3–4, and the pair 5–6.
Network office() {
  Network network = numbered(Graph(6, {{0, 1}, {1, 2}, {2, 3}, {4, 5}}));
  network.labels = {"José", "Ana Josefa", "Bo", "ÁNA", "", "Majose"};
  network.weights = {1, 5, 2, 9};
  network.nodeColumns = {
      {"age", ColumnType::Number, {30, NAN, 41, 9, 41, 100}},
      {"team", ColumnType::Category, {}, {1, 0, Column::kMissing, 1, 2, 0}, {"red", "blue", "10"}}};
  network.edgeColumns = {{"kind", ColumnType::Category, {}, {0, 0, 1, 0}, {"work", "kin"}}};
  return network;
}

}  // namespace

TEST(Conditions, AskAboutAttributesEdgesAndTopology) {
  const auto meeting = [](const Condition& condition) { return nodesMeeting(condition, office()); };
  EXPECT_EQ(meeting({Asked::Column, "age", How::AtLeast, 41}), (Flags{0, 0, 1, 0, 1, 1}));
  EXPECT_EQ(meeting({Asked::Column, "age", How::IsNot, 41}), (Flags{1, 0, 0, 1, 0, 1}));
  EXPECT_EQ(meeting({Asked::Column, "team", How::Is, 0, "blue"}), (Flags{1, 0, 0, 1, 0, 0}));
  EXPECT_EQ(meeting({Asked::Column, "team", How::HasValue}), (Flags{1, 1, 0, 1, 1, 1}));
  EXPECT_EQ(meeting({Asked::Label, "", How::Contains, 0, "ana"}), (Flags{0, 1, 0, 1, 0, 0}));
  EXPECT_EQ(meeting({Asked::EdgeColumn, "kind", How::Is, 0, "kin"}), (Flags{0, 0, 1, 1, 0, 0}));
  EXPECT_EQ(meeting({Asked::EdgeWeight, "", How::Above, 2}), (Flags{0, 1, 1, 0, 1, 1}));
  EXPECT_EQ(meeting({Asked::Degree, "", How::Is, 2}), (Flags{0, 1, 1, 0, 0, 0}));
  EXPECT_EQ(meeting({Asked::Component, "", How::Is, 2}), (Flags{0, 0, 0, 0, 1, 1}));
  EXPECT_EQ(meeting({.subject = Asked::Neighbour, .ids = {"2"}}), (Flags{1, 0, 1, 0, 0, 0}));
  EXPECT_EQ(meeting({.subject = Asked::Near, .number = 2, .ids = {"1"}}),
            (Flags{1, 1, 1, 0, 0, 0}));
  EXPECT_EQ(meeting({.subject = Asked::Among, .ids = {"4", "5", "gone"}}),
            (Flags{0, 0, 0, 1, 1, 0}));
  EXPECT_EQ(meeting({Asked::Column, "gone", How::HasValue}), Flags(6));
}

TEST(Conditions, RequirementsMustHoldAndCriteriaAddUp) {
  const Condition inFirst{Asked::Component, "", How::Is, 1};
  const Condition old{Asked::Column, "age", How::AtLeast, 30, "", {}, false};
  const Condition inner{Asked::Degree, "", How::Is, 2, "", {}, false};
  EXPECT_EQ(scoreNodes(std::array{inFirst, old, inner}, office()), (Flags{2, 2, 3, 1, 0, 0}));
  EXPECT_EQ(scoreNodes(std::array{old, inner}, office()), (Flags{1, 1, 2, 0, 1, 1}));
}

TEST(NodeSearch, IgnoresCaseAndAccentsAndPutsWholeNamesFirst) {
  const NodeSearch search(office());
  EXPECT_EQ(search.find("JOSE", 9), (std::vector<NodeId>{0, 1, 5}));
  EXPECT_EQ(search.find(" ana", 9), (std::vector<NodeId>{3, 1}));
  EXPECT_EQ(search.find("3", 9), std::vector<NodeId>{2});
}

TEST(Ranking, SortsByValueWithMissingOnesLast) {
  EXPECT_EQ(rowsInOrder(office().nodeColumns[0], true), (std::vector<uint32_t>{5, 2, 4, 0, 3, 1}));
  EXPECT_EQ(rowsInOrder(office().nodeColumns[1], false), (std::vector<uint32_t>{4, 0, 3, 1, 5, 2}));
}

TEST(Timeline, ShowsWhatExistsInAWindow) {
  Network network = office();
  network.times.edges = {{0, 0, 0}, {1, 2, 6}, {0, 9, 10}, {2, 8, 8}};
  EXPECT_EQ(periodOf(network.times), (Period{0, 10}));
  EXPECT_EQ(histogramOf(network.times, {0, 10}, 5), (std::vector<uint32_t>{1, 1, 1, 1, 2}));
  EXPECT_EQ(existingIn(network, {3, 7}).edges, (Flags{0, 1, 0, 1}));
  EXPECT_EQ(existingIn(network, {3, 7}).nodes, (Flags{0, 1, 1, 0, 1, 1}));
  network.times.nodes = {{2, -INFINITY, 1}};
  EXPECT_EQ(existingIn(network, {3, 7}).edges, (Flags{0, 0, 0, 1}));
}

}  // namespace trama
