#include "graph/edit_merging.h"

#include <gtest/gtest.h>

#include "graph/editing.h"

namespace trama {
namespace {

Network named(std::vector<std::string> ids, std::vector<Edge> edges) {
  Network network;
  network.graph = Graph(ids.size(), std::move(edges));
  network.ids = std::move(ids);
  return network;
}

Column computed(std::vector<double> numbers) {
  return {.name = "rank",
          .type = ColumnType::Number,
          .numbers = std::move(numbers),
          .isComputed = true};
}

}  // namespace

TEST(Merging, CarriesEveryKindOfEditToAGraphInAnotherOrder) {
  const Network basis = named({"a", "b", "c", "d"}, {{0, 1}, {1, 2}, {2, 3}});
  Network edited = named({"a", "b", "c", "new"}, {{0, 1}, {3, 0}});
  edited.labels = {"Ana", "", "", ""};
  edited.nodeColumns = {computed({1, 2, 3, 4})};
  edited.edgeColumns = {computed({10, 20})};
  const Network target = named({"d", "c", "b", "a"}, {{0, 1}, {1, 2}, {2, 3}});

  const auto [merged, isWhole] = withEditsOf(edited, basis, target);
  EXPECT_TRUE(isWhole);
  EXPECT_EQ(merged.ids, (std::vector<std::string>{"c", "b", "a", "new"}));
  EXPECT_EQ(merged.graph, Graph(4, {{1, 2}, {3, 2}}));
  EXPECT_EQ(merged.label(2), "Ana");
  EXPECT_EQ(merged.nodeColumns.at(0).numbers, (std::vector<double>{3, 2, 1, 4}));
  EXPECT_EQ(merged.edgeColumns.at(0).numbers, (std::vector<double>{10, 20}));
}

TEST(Merging, SaysWhatHasNoPlace) {
  const Network basis = named({"a", "b", "c"}, {{0, 1}});
  const Network target = named({"a", "b"}, {{0, 1}});
  Network renamed = basis;
  renamed.labels = {"", "", "Cy"};
  Network measured = basis;
  measured.nodeColumns = {computed({1, 2, 3})};
  for (const Network& edited : {renamed, measured, withEdges(basis, std::vector<Edge>{{1, 2}})}) {
    const auto [merged, isWhole] = withEditsOf(edited, basis, target);
    EXPECT_FALSE(isWhole);
    EXPECT_EQ(merged, target);
  }
}

}  // namespace trama
