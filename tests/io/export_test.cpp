#include "io/export.h"

#include <cmath>

#include "base/random.h"
#include "io/importing.h"

namespace trama {
namespace {

/// Never begins or ends with a space, which readers trim.
std::string awkwardText(Random& random) {
  constexpr const char* kPieces[] = {
      "<script>", "%s", "##",  "\"", "'",  "=1+1", "a,b", "a\nb", "a\tb",     "&amp;", "ñ",
      "漢",       "😀", "# x", ";",  "\\", "-",    "@a",  "]]>",  "{'a': 1}", "x y",   "|"};
  std::string text;
  for (uint32_t piece = 1 + random.below(3); piece > 0; --piece)
    text += kPieces[random.below(std::size(kPieces))];
  return text;
}

std::vector<Column> randomColumns(size_t rows, Random& random) {
  std::vector<Column> columns = {
      {"mass", ColumnType::Number},
      {"day", ColumnType::Date},
      {"ok", ColumnType::Boolean, {}, {}, {"false", "true"}},
      {"a \"b\", <c>", ColumnType::Category, {}, {}, {"é" + awkwardText(random), "=2"}}};
  for (size_t row = 0; row < rows; ++row) {
    const bool has = row == 0 || random.below(4) > 0;
    columns[0].numbers.push_back(has ? random.signedUnit() / 3.0 : NAN);
    columns[1].numbers.push_back(has ? double(random.below(4'000'000'000)) : NAN);
    for (const int coded : {2, 3})
      columns[coded].codes.push_back(has ? random.below(2) : Column::kMissing);
  }
  return columns;
}

Network randomNetwork(Random& random) {
  const uint32_t nodes = 3 + random.below(10);
  std::vector<Edge> edges{{1, 0}};
  for (uint32_t edge = 0; edge < nodes; ++edge)
    edges.push_back({random.below(nodes), random.below(nodes)});
  Network network;
  network.graph = Graph(nodes, simplified(nodes, edges));
  for (NodeId node = 0; node < nodes; ++node) {
    network.ids.push_back(awkwardText(random) + "_" + std::to_string(node));
    network.labels.push_back(awkwardText(random));
    network.positions.emplace_back(random.signedUnit(), 1e6F * random.unit(), random.unit());
    network.colours.push_back(rgb(random.below(1 << 24)));
  }
  const uint32_t ways = 1 + random.below(3);
  for (EdgeId edge = 0; edge < network.graph.edgeCount(); ++edge) {
    network.weights.push_back(random.signedUnit() * 1e9 / 7);
    network.directions.push_back(Direction(random.below(ways)));
  }
  network.nodeColumns = randomColumns(nodes, random);
  network.edgeColumns = randomColumns(network.graph.edgeCount(), random);
  return network;
}

File exported(const Network& network, const char* name) {
  return {name, exportFormatOf(name)->write({network, network.positions})};
}

}  // namespace

TEST(Export, ReadsBackWhole) {
  for (uint64_t seed = 0; seed < 25; ++seed) {
    Random random(seed);
    const Network network = randomNetwork(random);
    for (const std::vector<File>& files :
         {std::vector{exported(network, "g.csv"), exported(network, "g.edges.csv")},
          {exported(network, "g.graphml")},
          {exported(network, "g.gexf")},
          {exported(network, "g.json")}}) {
      SCOPED_TRACE(files[0].name + ", seed " + std::to_string(seed));
      const auto result = importAll(files);
      ASSERT_EQ(sketch(result), sketch(Import{network, {}}));
      const Network& back = result->network;
      EXPECT_EQ(back.ids, network.ids);
      EXPECT_EQ(back.positions, network.positions);
      EXPECT_EQ(back.colours, network.colours);
      EXPECT_EQ(back.weights, network.weights);
      EXPECT_EQ(sketch(back.nodeColumns), sketch(network.nodeColumns));
      EXPECT_EQ(sketch(back.edgeColumns), sketch(network.edgeColumns));
      EXPECT_EQ(warningsOf(result), "");
    }
  }
}

TEST(Export, WritesANetworkWithoutNodes) {
  Network network;
  network.nodeColumns = network.edgeColumns = {{"cut node", ColumnType::Boolean}};
  EXPECT_EQ(exported(network, "g.csv").bytes, "id,label,x,y,z,cut node\n");
  EXPECT_EQ(exported(network, "g.edges.csv").bytes, "source,target,cut node\n");
  // Each is well formed, so the reader gets as far as finding it empty.
  for (const char* name : {"g.graphml", "g.gexf", "g.json"}) {
    expectError(importAll({exported(network, name)}), "no nodes");
    expectError(importAll({exported({}, name)}), "no nodes");
  }
}

TEST(Export, KeepsColumnsWhoseNamesAreTaken) {
  Network network = importText("source,target,weight\na,b,2\nb,c,3")->network;
  network.positions = {{1, 2, 0}, {3, 4, 0}, {5, 6, 0}};
  for (const char* name : {"id", "label", "Label", "x", "X", "y", "source", "target", "Source",
                           "from", "to", "weight", "key", "name", "data", "cut node", "cut node"}) {
    network.nodeColumns.push_back({name, ColumnType::Number, {7, 8, 9}});
    network.edgeColumns.push_back({name, ColumnType::Number, {7, 8}});
  }
  for (const std::vector<File>& files :
       {std::vector{exported(network, "g.csv"), exported(network, "g.edges.csv")},
        {exported(network, "g.graphml")},
        {exported(network, "g.gexf")},
        {exported(network, "g.json")}}) {
    SCOPED_TRACE(files[0].name);
    const auto result = importAll(files);
    ASSERT_EQ(sketch(result), "a>b:2 b>c:3");
    const Network& back = result->network;
    EXPECT_EQ(back.positions, network.positions);
    EXPECT_EQ(back.nodeColumns.size(), network.nodeColumns.size()) << sketch(back.nodeColumns);
    EXPECT_EQ(back.edgeColumns.size(), network.edgeColumns.size()) << sketch(back.edgeColumns);
    EXPECT_NE(back.nodeColumn("cut node"), nullptr);
  }
}

TEST(Export, KeepsTheTwoSets) {
  const Network network = importText("% bip\n1 1\n2 1")->network;
  for (const char* name : {"g.csv", "g.graphml", "g.gexf", "g.json"}) {
    EXPECT_EQ(importAll({exported(network, name)})->network.sides, network.sides) << name;
  }
}

TEST(Export, WritesCsvThatSpreadsheetsDoNotRun) {
  Network network = numbered(Graph(2, {{1, 0}}));
  network.ids[0] = "-1";
  network.labels = {"=1+1", "a \"b\""};
  network.positions = {{-0.5F, 2, 0}, {NAN, 1, 0}};
  network.nodeColumns = {{"x", ColumnType::Number, {7, NAN}}};
  EXPECT_EQ(exported(network, "G.CSV").bytes,
            "id,label,x,y,z,x (2)\n-1,'=1+1,-0.5,2,0,7\n2,\"a \"\"b\"\"\",0,1,0,\n");
  EXPECT_EQ(exported(network, "edges.csv").bytes, "source,target,direction\n2,-1,undirected\n");
  EXPECT_EQ(exportFormatOf("g.txt"), nullptr);
}

}  // namespace trama
