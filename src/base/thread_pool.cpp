#include "base/thread_pool.h"

namespace trama {
namespace {

// A layout step is a chain of loops, some only microseconds apart, and waking a sleeping thread
// takes far longer than that. So a thread looks this many times (about 0.3 ms) before it sleeps.
constexpr int kLooksBeforeSleep = 200'000;

}  // namespace

ThreadPool::ThreadPool(int threads) {
  for (int index = 1; index < threads; ++index) workers_.emplace_back([this] { work(); });
}

ThreadPool::~ThreadPool() {
  closing_ = true;
  wakeSleepers();
  for (std::thread& worker : workers_) worker.join();
}

template <class Condition>
void ThreadPool::await(const Condition& holds) {
  for (int look = 0; look < kLooksBeforeSleep; ++look) {
    if (holds()) return;
  }
  std::unique_lock lock(mutex_);
  ++sleepers_;
  changed_.wait(lock, holds);
  --sleepers_;
}

void ThreadPool::wakeSleepers() {
  if (sleepers_ == 0) return;
  const std::lock_guard lock(mutex_);
  changed_.notify_all();
}

void ThreadPool::run(const Loop& loop) {
  if (workers_.empty() || loop.chunks < 2 || busy_.exchange(true)) {
    for (size_t index = 0; index < loop.chunks; ++index) loop.call(loop.context, index);
    return;
  }
  loop_ = loop;
  unfinished_ = loop.chunks;
  unclaimed_ = loop.chunks;
  wakeSleepers();
  takeChunks();
  await([this] { return unfinished_ == 0; });
  busy_ = false;
}

void ThreadPool::takeChunks() {
  size_t left = unclaimed_;
  while (left > 0) {
    if (!unclaimed_.compare_exchange_weak(left, left - 1)) continue;
    // The claim keeps the loop unfinished, so nobody can replace loop_ during the call.
    loop_.call(loop_.context, loop_.chunks - left);
    if (--unfinished_ == 0) wakeSleepers();
    left = unclaimed_;
  }
}

void ThreadPool::work() {
  while (!closing_) {
    await([this] { return unclaimed_ > 0 || closing_; });
    takeChunks();
  }
}

}  // namespace trama
