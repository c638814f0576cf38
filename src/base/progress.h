#pragma once

#include <atomic>

namespace trama {

/// The link between long work and whoever waits for it, on any two threads.
class Progress {
 public:
  /// Records the share that is done, from 0 to 1. Returns false if the work should stop.
  bool advance(float fraction) {
    fraction_.store(fraction, std::memory_order_relaxed);
    return !cancelled();
  }
  float fraction() const { return fraction_.load(std::memory_order_relaxed); }

  void cancel() { cancelled_.store(true, std::memory_order_relaxed); }
  bool cancelled() const { return cancelled_.load(std::memory_order_relaxed); }

 private:
  std::atomic<float> fraction_ = 0;
  std::atomic<bool> cancelled_ = false;
};

}  // namespace trama
