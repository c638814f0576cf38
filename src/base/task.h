#pragma once

#include <atomic>
#include <memory>
#include <optional>

#include "base/progress.h"
#include "base/worker.h"

namespace trama {

/// A value that a Worker is making. Starting again, or letting go, cancels the work before, so
/// only the latest request ever gives a result.
template <class T>
class Task {
 public:
  Task() = default;
  Task(const Task&) = delete;
  Task& operator=(const Task&) = delete;
  ~Task() { cancel(); }

  /// `make` takes a Progress and returns a T. It must own all that it uses.
  template <class Make>
  void start(Worker& worker, Make make) {
    cancel();
    state_ = std::make_shared<State>();
    worker.post([state = state_, make = std::move(make)] {
      if (state->progress.cancelled()) return;
      state->value.emplace(make(state->progress));
      state->done = true;
    });
  }

  void cancel() {
    if (state_) state_->progress.cancel();
    state_.reset();
  }

  bool isRunning() const { return state_ != nullptr; }
  float progress() const { return state_ ? state_->progress.fraction() : 0; }

  /// The value, once, when it is ready.
  std::optional<T> take() {
    if (!state_ || !state_->done) return std::nullopt;
    const std::shared_ptr<State> state = std::move(state_);
    return std::move(state->value);
  }

 private:
  struct State {
    Progress progress;
    std::optional<T> value;
    std::atomic<bool> done = false;
  };
  std::shared_ptr<State> state_;
};

}  // namespace trama
