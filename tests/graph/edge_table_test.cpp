#include "graph/edge_table.h"

#include "base/random.h"
#include "document/saved/saved_network.h"
#include "graph/editing.h"
#include "io/export.h"
#include "io/importing.h"

namespace trama {
namespace {

/// Each edge on a line, with all that is known of it.
std::string edgesAsText(const Network& network, const EdgeRows& edges) {
  return exportFormatOf("a.edges.csv")->write({network, {}, edges});
}

std::string randomCalls(Random& random) {
  std::string text = "source,target,weight,kind,start,end\n";
  for (uint32_t row = 1 + random.below(14); row > 0; --row) {
    const uint32_t start = random.below(9);
    text += "n" + std::to_string(random.below(5)) + ",n" + std::to_string(random.below(5)) + "," +
            std::to_string(random.below(4)) + (random.below(2) == 0 ? ",work," : ",home,");
    text += random.below(4) == 0 ? ",\n"
                                 : std::to_string(start) + "," + std::to_string(start + 3) + "\n";
  }
  return text;
}

}  // namespace

TEST(EdgeTable, KeepsLoopsAndEachWayWithItsOwnValues) {
  const std::string file =
      "source,target,weight,by\nA,B,3,car\nB,A,5,train\nB,B,1,foot\nB,C,2,car\n";
  const Network network = importText(file)->network;
  EXPECT_EQ(network.weights, (std::vector<double>{8, 2}));
  EXPECT_EQ(rowsOfEdge(network, 0), (std::vector<uint32_t>{0, 1}));
  EXPECT_EQ(rowsOfEdge(network, 1), (std::vector<uint32_t>{3}));
  EXPECT_EQ(edgesAsText(network, allEdges(network)), file);
}

TEST(EdgeTable, IsEmptyForASimpleGraphAndForASymmetricMatrix) {
  EXPECT_EQ(importText("source,target,weight\nA,B,3\nB,C,2\n")->network.edgeTable, EdgeTable());
  EXPECT_EQ(importText(",a,b,c\na,0,2,0\nb,2,0,7\nc,0,7,0\n")->network.edgeTable, EdgeTable());
}

TEST(EdgeTable, KeepsTheDiagonalOfAMatrixWithoutWeighingTheRest) {
  const Network network = importText(",a,b,c\na,4,1,0\nb,1,0,1\nc,0,1,0\n")->network;
  EXPECT_TRUE(network.weights.empty());
  EXPECT_EQ(network.edgeTable.weights, (std::vector<double>{4, 1, 1}));
  JsonReader reader;
  EXPECT_EQ(networkFromJson(networkToJson(network), reader), network);
}

TEST(EdgeTable, NeighbourListsHaveAnEdgeTwiceUnlessTheyDifferOrAreDirected) {
  const auto rowsOf = [](const std::string& directed, const std::string& back) {
    const std::string lists =
        R"([[{"id":"b","kind":"asks"}],[{"id":"a","kind":")" + back + R"("}]])";
    const Network network =
        importText(R"({"directed":)" + directed +
                   R"(,"nodes":[{"id":"a"},{"id":"b"}],"adjacency":)" + lists + "}")
            ->network;
    EXPECT_TRUE(network.directions.empty());
    JsonReader reader;
    EXPECT_EQ(networkFromJson(networkToJson(network), reader), network);
    return allEdges(network).ends.size();
  };
  EXPECT_EQ(rowsOf("false", "asks"), 1U);
  EXPECT_EQ(rowsOf("false", "answers"), 2U);
  EXPECT_EQ(rowsOf("true", "asks"), 2U);
}

TEST(EdgeTable, JoinedCategoriesTakeLittleMoreMemoryThanTheirRows) {
  EdgeTable table;
  Column& kinds = table.columns.emplace_back(Column{"kind", ColumnType::Category});
  table.keeps.resize(1);
  for (char letter = 0; letter < 64; ++letter) kinds.values.emplace_back(5000, letter);
  Random random(1);
  for (NodeId row = 0; row < 3000; ++row) {
    table.ends.push_back({0, 1 + row / 3});
    kinds.codes.push_back(random.below(64));
  }
  Network network;
  setEdges(network, table, Merge(1001, table.ends));
  EXPECT_LT(network.edgeColumns[0].values.size(), 128U);
}

TEST(EdgeTable, FollowsEditsAndIsSaved) {
  Random random(2);
  for (int round = 0; round < 60; ++round) {
    Network network = importText(randomCalls(random))->network;
    for (int edit = 0; edit < 4; ++edit) {
      JsonReader reader;
      const Network back = networkFromJson(networkToJson(network), reader);
      ASSERT_FALSE(reader.failed());
      EXPECT_EQ(edgesAsText(back, allEdges(back)), edgesAsText(network, allEdges(network)));
      EXPECT_EQ(edgesAsText(back, mergedEdges(back)), edgesAsText(network, mergedEdges(network)));

      const uint32_t nodes = network.graph.nodeCount();
      const Edge pair{random.below(nodes), random.below(nodes)};
      if (pair.source == pair.target) {
        if (nodes > 1) network = without(network, renumbering(nodes, {&pair.source, 1}), {});
      } else if (const EdgeId edge = network.graph.edgeBetween(pair.source, pair.target);
                 edge != kNoEdge) {
        const size_t left = allEdges(network).ends.size() - rowsOfEdge(network, edge).size();
        network = without(network, renumbering(nodes, {}), {&edge, 1});
        EXPECT_EQ(allEdges(network).ends.size(), left);
      } else {
        network = withEdges(network, {&pair, 1});
      }
    }
  }
}

TEST(EdgeTable, FollowsTheOrderOfATableOfNodes) {
  Progress progress;
  const std::vector<File> files{{"edges.csv", "source,target\na,b\nb,a\nc,c\n"},
                                {"nodes.csv", "id,age\nc,1\nb,2\na,3\n"}};
  const Network network = importFiles(files, {}, progress)->network;
  EXPECT_EQ(edgesAsText(network, allEdges(network)), files[0].bytes);
}

}  // namespace trama
