#include <gtest/gtest.h>

#include <filesystem>

#include "base/file.h"
#include "base/random.h"
#include "fuzz/fuzz_reader.h"

namespace trama {

TEST(Seeds, AreReadSoundlyWholeCutShortAndWithAByteChanged) {
  constexpr int kChangesPerSeed = 12;
  size_t seeds = 0;
  for (const auto& entry : std::filesystem::recursive_directory_iterator(TRAMA_SEEDS)) {
    if (!entry.is_regular_file()) continue;
    const std::string reader = entry.path().parent_path().filename();
    const std::string seed = readFile(entry.path(), SIZE_MAX)->bytes;
    fuzzReader(reader, seed);
    Random random(seed.size());
    for (int change = 0; change < kChangesPerSeed; ++change) {
      std::string bytes = seed;
      bytes[random.below(bytes.size())] = char(random.below(256));
      fuzzReader(reader, bytes);
      fuzzReader(reader, std::string_view(seed).substr(0, random.below(seed.size())));
    }
    ++seeds;
  }
  EXPECT_GE(seeds, 10U);
}

}  // namespace trama
