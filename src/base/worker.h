#pragma once

#include <condition_variable>
#include <deque>
#include <functional>
#include <mutex>
#include <thread>

namespace trama {

/// Runs jobs one after another, away from the frame. Without a thread they wait for
/// `pump`, so the code that posts them is the same in both builds.
class Worker {
 public:
  /// The thread starts with the first job.
  explicit Worker(bool hasThread) : hasThread_(hasThread) {}
  /// Waits for the job in hand, and drops the others.
  ~Worker();

  void post(std::function<void()> job);

  /// Without a thread, runs waiting jobs for about a frame. With one, does nothing.
  void pump();

 private:
  void work();

  const bool hasThread_;
  std::mutex mutex_;
  std::condition_variable posted_;
  std::deque<std::function<void()>> jobs_;
  bool closing_ = false;
  std::thread thread_;
};

}  // namespace trama
