#include "base/thread_pool.h"

#include <gtest/gtest.h>

namespace trama {

TEST(ThreadPool, VisitsEveryIndexOnce) {
  ThreadPool pool(4);
  for (const size_t count : {0, 1, 7, 8, 9, 1000}) {
    std::vector<int> visits(count);
    pool.forChunks(count, 8, [&](size_t begin, size_t end) {
      for (size_t index = begin; index < end; ++index) ++visits[index];
    });
    EXPECT_EQ(visits, std::vector<int>(count, 1));
  }
}

TEST(ThreadPool, SumsRoundTheSameWayAtEveryThreadCount) {
  const auto harmonic = [](int threads) {
    return ThreadPool(threads).sumChunks<float>(100'000, 64, [](size_t begin, size_t end) {
      float sum = 0;
      for (size_t index = begin; index < end; ++index) sum += 1.0F / float(index + 1);
      return sum;
    });
  };
  EXPECT_NEAR(harmonic(1), 12.0901, 1e-3);
  EXPECT_EQ(harmonic(1), harmonic(2));
  EXPECT_EQ(harmonic(1), harmonic(5));
}

TEST(ThreadPool, ServesTwoCallersAtOnce) {
  ThreadPool pool(3);
  std::atomic<size_t> total = 0;
  const auto call = [&] {
    for (int round = 0; round < 200; ++round) {
      pool.forChunks(50, 4, [&](size_t begin, size_t end) { total += end - begin; });
    }
  };
  std::thread other(call);
  call();
  other.join();
  EXPECT_EQ(total, 2U * 200 * 50);
}

}  // namespace trama
