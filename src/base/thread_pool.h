#pragma once

#include <algorithm>
#include <atomic>
#include <condition_variable>
#include <cstddef>
#include <mutex>
#include <thread>
#include <vector>

namespace trama {

/// Runs loops on several threads. A loop is cut into chunks by its length and grain alone, so
/// work that combines per-chunk results in order gives the same bits at every thread count.
class ThreadPool {
 public:
  /// `threads` counts the caller, so a pool of one starts none.
  explicit ThreadPool(int threads);
  ~ThreadPool();

  int threads() const { return static_cast<int>(workers_.size()) + 1; }

  /// Calls `body(begin, end)` for each run of `grain` indices below `count`, and waits for all.
  /// While one caller has the workers, another does its own loop alone.
  template <class Body>
  void forChunks(size_t count, size_t grain, const Body& body) {
    const auto chunk = [&](size_t index) {
      body(index * grain, std::min(count, (index + 1) * grain));
    };
    run({(count + grain - 1) / grain, &chunk, [](const void* context, size_t index) {
           (*static_cast<decltype(&chunk)>(context))(index);
         }});
  }

  /// Adds up `body(begin, end)` over the chunks, in their order.
  template <class Sum, class Body>
  Sum sumChunks(size_t count, size_t grain, const Body& body) {
    std::vector<Sum> parts((count + grain - 1) / grain);
    forChunks(count, grain,
              [&](size_t begin, size_t end) { parts[begin / grain] = body(begin, end); });
    Sum total{};
    for (const Sum& part : parts) total += part;
    return total;
  }

 private:
  struct Loop {
    size_t chunks = 0;
    const void* context = nullptr;
    void (*call)(const void*, size_t) = nullptr;
  };

  void run(const Loop& loop);
  void takeChunks();
  void work();
  template <class Condition>
  void await(const Condition& holds);
  void wakeSleepers();

  Loop loop_;
  std::atomic<size_t> unclaimed_ = 0;
  std::atomic<size_t> unfinished_ = 0;
  std::atomic<int> sleepers_ = 0;
  std::atomic<bool> busy_ = false;
  std::atomic<bool> closing_ = false;
  std::mutex mutex_;
  std::condition_variable changed_;
  std::vector<std::thread> workers_;
};

}  // namespace trama
