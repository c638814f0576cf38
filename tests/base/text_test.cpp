#include "base/text.h"

#include <gtest/gtest.h>

namespace trama {

TEST(Text, ParsesOnlyWholeFiniteNumbers) {
  EXPECT_EQ(parseNumber("+1.5e3"), 1500);
  EXPECT_EQ(parseNumber("-.25"), -0.25);
  for (const char* text : {"", "+", "+-1", "1x", " 1", "nan", "inf", "1e999"}) {
    EXPECT_FALSE(parseNumber(text)) << text;
  }
}

TEST(Text, WritesTheFewestDigitsThatReadBack) {
  EXPECT_EQ(formatExactly(0.1F), "0.1");
  EXPECT_EQ(formatExactly(0.1 + 0.2), "0.30000000000000004");
  EXPECT_EQ(formatExactly(-1200.0), "-1200");
  EXPECT_EQ(formatExactly(-0.0), "0");
}

TEST(Text, GroupsThousands) {
  EXPECT_EQ(formatCount(999), "999");
  EXPECT_EQ(countOf(1, "edge"), "1 edge");
  EXPECT_EQ(countOf(1'250'000, "edge"), "1,250,000 edges");
}

TEST(Text, ShortensBetweenCharacters) {
  EXPECT_EQ(shortened("añadir", 6), "añadir");
  EXPECT_EQ(shortened("añadir", 3), "añ…");
}

}  // namespace trama
