#pragma once

#include <condition_variable>
#include <functional>
#include <memory>
#include <mutex>
#include <optional>
#include <thread>
#include <vector>

#include "base/stopwatch.h"
#include "layout/simulation.h"

namespace trama {

/// Keeps a Simulation going on a thread of its own. Orders go in, snapshots come out, and neither
/// side waits for the other. Without threads, `poll` does a slice of the work.
class LayoutRunner {
 public:
  struct Snapshot {
    Shared<Vec3> positions;
    SimulationStatus status;
    std::vector<float> displacements;  ///< Of the steps since the snapshot before.
    bool isCurrent = false;            ///< Every order so far had been carried out.
  };

  LayoutRunner(ThreadPool& pool, bool hasThread);
  ~LayoutRunner();

  /// Drops the simulation and any orders for it. See Simulation for `positions`, which may be null.
  void start(std::shared_ptr<const Network> network, const LayoutSettings& settings,
             Shared<Vec3> positions);

  /// Drops the simulation, and starts none.
  void stop() { start(nullptr, {}, nullptr); }

  /// Carried out between two steps.
  void order(std::function<void(Simulation&)> change);

  /// Zero pauses. Steps are timed by the clock, so slow drawing does not slow the layout.
  void setPace(float stepsPerSecond);

  /// The progress of a long preparation for a step, or zero if none is going on.
  float preparation() const { return mailbox_.progress ? mailbox_.progress->fraction() : 0; }

  /// The latest state, if it is new.
  std::optional<Snapshot> poll();

 private:
  /// What the two threads share, under the mutex.
  struct Mailbox {
    std::function<std::unique_ptr<Simulation>(Progress&)> maker;
    std::shared_ptr<Progress> progress;
    std::vector<std::function<void(Simulation&)>> orders;
    float stepsPerSecond = 0;
    uint32_t revision = 0;  ///< Counts starts and orders.
    uint32_t startRevision = 0;
    bool changed = false;
    bool closing = false;

    std::optional<Snapshot> snapshot;
    uint32_t snapshotRevision = 0;
  };

  template <class Write>
  void post(const Write& write);
  void run();
  std::optional<double> work();
  void publish(bool mayWait);

  ThreadPool& pool_;
  std::mutex mutex_;
  std::condition_variable posted_;
  Mailbox mailbox_;

  // The working side's own.
  std::shared_ptr<Progress> progress_;
  std::unique_ptr<Simulation> simulation_;
  uint32_t revision_ = 0;
  bool hasNews_ = false;
  std::vector<float> displacements_;
  Stopwatch clock_;
  double nextStepAt_ = 0;

  std::thread thread_;
};

}  // namespace trama
