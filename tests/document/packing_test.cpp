#include "document/saved/packing.h"

#include "base/random.h"
#include "document/saved/json_reader.h"
#include "document/saved/link.h"
#include "graph/generators.h"
#include "io/export.h"
#include "session/driving.h"
#include "views/schema.h"

namespace trama {
namespace {

Json randomList(Random& random) {
  const Json oddItems[] = {"",  "a\"],[\\",       "\n\1",           nullptr,
                           0.5, int64_t{1} << 40, Json::array({1}), Json::object()};
  const uint32_t kind = random.below(5);
  Json list = Json::array();
  for (uint32_t left = 2 * random.below(40) + (kind == 1 ? 1 : 0); left > 0; --left) {
    if (kind <= 1) list.push_back(random.below(30));
    if (kind == 2) list.push_back(int64_t{random.below(UINT32_MAX)} - random.below(INT32_MAX));
    if (kind > 2) list.push_back(oddItems[random.below(kind == 3 ? 3 : 8)]);
  }
  return list;
}

std::string packedWhole(std::string_view json) {
  std::string packed;
  for (const std::string& part : packLists(json)) packed += part;
  return packed;
}

}  // namespace

TEST(Packing, GivesAnyJsonBackAndSurvivesDamage) {
  Random random(5);
  for (int round = 0; round < 300; ++round) {
    const Json twice = randomList(random);
    const std::string json =
        dumpJson({{"a", twice}, {"edges", randomList(random)}, {"z", {twice, randomList(random)}}});
    std::string packed = packedWhole(json);
    ASSERT_EQ(unpackLists(packed, json.size()), json);
    packed[random.below(packed.size())] = char(random.below(256));
    EXPECT_LE(unpackLists(packed, 10'000).value_or("").size(), 10'000 + packed.size());
  }
}

TEST(Packing, RefusesAListThatWouldGrowTooLong) {
  const std::string packed = packedWhole(dumpJson({{"zeros", std::vector<int>(100'000)}}));
  EXPECT_LT(packed.size(), 30U);
  EXPECT_FALSE(unpackLists(packed, 100'000));
}

TEST(Packing, AStepThatShowsTheSameGraphCostsLittle) {
  Driven page(0, nullptr);
  const Network network = plantedCommunities({.nodes = 187, .groups = 6});
  page.open({{"edges.csv", exportFormatOf("a.edges.csv")->write({network})}});
  const size_t alone = fragmentOf(page.document(), schema())->size();
  for (const char* command : {"add-step", "community", "add-step", "core", "add-step"})
    page.run(command);
  EXPECT_LT(fragmentOf(page.document(), schema())->size(), alone + 600);
}

}  // namespace trama
