#pragma once

#include <deque>

namespace trama {

/// Frames a second over a moving window. The page draws nothing while it is still, so pauses
/// between spells of drawing are left out.
class FrameRate {
 public:
  void addFrame(float seconds) {
    frames_.push_back(seconds);
    total_ += seconds;
    while (total_ - frames_.front() >= kWindowSeconds) {
      total_ -= frames_.front();
      frames_.pop_front();
    }
  }

  float perSecond() const { return total_ > 0 ? float(double(frames_.size()) / total_) : 0; }

 private:
  static constexpr double kWindowSeconds = 1;

  std::deque<float> frames_;
  double total_ = 0;
};

}  // namespace trama
