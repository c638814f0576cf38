#include "base/worker.h"

#include <utility>

#include "base/stopwatch.h"

namespace trama {

Worker::~Worker() {
  {
    const std::lock_guard lock(mutex_);
    closing_ = true;
  }
  posted_.notify_one();
  if (thread_.joinable()) thread_.join();
}

void Worker::post(std::function<void()> job) {
  {
    const std::lock_guard lock(mutex_);
    jobs_.push_back(std::move(job));
  }
  posted_.notify_one();
  if (hasThread_ && !thread_.joinable()) thread_ = std::thread([this] { work(); });
}

void Worker::pump() {
  constexpr double kSliceSeconds = 0.01;
  for (const Stopwatch slice; !hasThread_ && !jobs_.empty() && slice.seconds() < kSliceSeconds;) {
    const std::function<void()> job = std::move(jobs_.front());
    jobs_.pop_front();
    job();
  }
}

void Worker::work() {
  std::unique_lock lock(mutex_);
  while (true) {
    posted_.wait(lock, [this] { return closing_ || !jobs_.empty(); });
    if (closing_) return;
    std::function<void()> job = std::move(jobs_.front());
    jobs_.pop_front();
    lock.unlock();
    std::exchange(job, nullptr)();
    lock.lock();
  }
}

}  // namespace trama
