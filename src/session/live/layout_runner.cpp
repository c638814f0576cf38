#include "session/live/layout_runner.h"

#include <algorithm>
#include <utility>

namespace trama {
namespace {

// A step on a coarse level takes this share of a step's time, so a large graph unfolds in about
// a second: slowly enough to watch.
constexpr double kCoarseStepShare = 0.3;

// Steps that were late are made up for, as far back as this.
constexpr double kLongestArrears = 0.1;

// Without threads, the layout gets this much of each frame.
constexpr double kSliceSeconds = 0.012;

}  // namespace

LayoutRunner::LayoutRunner(ThreadPool& pool, bool hasThread) : pool_(pool) {
  if (hasThread) thread_ = std::thread([this] { run(); });
}

LayoutRunner::~LayoutRunner() {
  post([](Mailbox& mailbox) {
    mailbox.closing = true;
    if (mailbox.progress) mailbox.progress->cancel();
  });
  if (thread_.joinable()) thread_.join();
}

template <class Write>
void LayoutRunner::post(const Write& write) {
  {
    const std::lock_guard lock(mutex_);
    write(mailbox_);
    mailbox_.changed = true;
  }
  posted_.notify_one();
}

void LayoutRunner::start(std::shared_ptr<const Network> network, const LayoutSettings& settings,
                         Shared<Vec3> positions) {
  post([&](Mailbox& mailbox) {
    if (mailbox.progress) mailbox.progress->cancel();
    mailbox.progress = std::make_shared<Progress>();
    mailbox.maker = [this, network, settings, positions](Progress& progress) {
      const std::span<const Vec3> from = positions ? *positions : std::span<const Vec3>();
      return network ? std::make_unique<Simulation>(network, settings, from, pool_, progress)
                     : nullptr;
    };
    mailbox.orders.clear();
    mailbox.snapshot.reset();
    mailbox.startRevision = ++mailbox.revision;
  });
}

void LayoutRunner::order(std::function<void(Simulation&)> change) {
  post([&](Mailbox& mailbox) {
    mailbox.orders.push_back(std::move(change));
    ++mailbox.revision;
  });
}

void LayoutRunner::setPace(float stepsPerSecond) {
  post([&](Mailbox& mailbox) {
    mailbox.stepsPerSecond = stepsPerSecond;
    ++mailbox.revision;
  });
}

std::optional<LayoutRunner::Snapshot> LayoutRunner::poll() {
  if (!thread_.joinable()) {
    const Stopwatch slice;
    while (work() == 0.0 && slice.seconds() < kSliceSeconds) {
    }
    publish(false);
  }
  const std::lock_guard lock(mutex_);
  if (mailbox_.snapshot) {
    mailbox_.snapshot->isCurrent = mailbox_.snapshotRevision == mailbox_.revision;
  }
  return std::exchange(mailbox_.snapshot, std::nullopt);
}

void LayoutRunner::run() {
  while (true) {
    const std::optional<double> wait = work();
    publish(wait.has_value());
    std::unique_lock lock(mutex_);
    const auto hasMail = [this] { return mailbox_.changed || mailbox_.closing; };
    if (!wait) {
      posted_.wait(lock, hasMail);
    } else if (*wait > 0) {
      posted_.wait_for(lock, std::chrono::duration<double>(*wait), hasMail);
    }
    if (mailbox_.closing) return;
  }
}

/// Carries out the orders, and takes a step if one is due. Returns the seconds until the next, or
/// nothing if there is none to come.
std::optional<double> LayoutRunner::work() {
  std::unique_lock lock(mutex_);
  const auto maker = std::exchange(mailbox_.maker, nullptr);
  const auto orders = std::exchange(mailbox_.orders, {});
  const std::shared_ptr<Progress> progress = mailbox_.progress;
  const float stepsPerSecond = mailbox_.stepsPerSecond;
  hasNews_ |= std::exchange(mailbox_.changed, false);
  revision_ = mailbox_.revision;
  lock.unlock();

  if (maker) {
    simulation_.reset();
    displacements_.clear();
    progress_ = progress;
    simulation_ = maker(*progress_);
    nextStepAt_ = clock_.seconds();
  }
  if (!simulation_ || progress_->cancelled()) return std::nullopt;
  for (const auto& change : orders) change(*simulation_);
  if (stepsPerSecond == 0 || simulation_->status().settled) return std::nullopt;
  // The start is shown before the first step, which may take long to prepare.
  if (maker) return 0.0;

  const double now = clock_.seconds();
  if (now < nextStepAt_) return nextStepAt_ - now;
  const double share = simulation_->status().levelsLeft > 0 ? kCoarseStepShare : 1;
  nextStepAt_ = std::max(nextStepAt_, now - kLongestArrears) + share / stepsPerSecond;
  simulation_->step();
  displacements_.push_back(simulation_->status().displacement);
  hasNews_ = true;
  return 0.0;
}

/// Copying a million positions takes a while. If `mayWait`, it is put off until the frame has
/// taken the copy before.
void LayoutRunner::publish(bool mayWait) {
  if (!hasNews_ || !simulation_) return;
  std::unique_lock lock(mutex_);
  if (mayWait && mailbox_.snapshot) return;
  lock.unlock();
  Snapshot snapshot{share(simulation_->positions()), simulation_->status(),
                    std::exchange(displacements_, {})};
  hasNews_ = false;
  lock.lock();
  if (revision_ < mailbox_.startRevision) return;
  if (mailbox_.snapshot) {
    const std::vector<float>& unseen = mailbox_.snapshot->displacements;
    snapshot.displacements.insert(snapshot.displacements.begin(), unseen.begin(), unseen.end());
  }
  mailbox_.snapshot = std::move(snapshot);
  mailbox_.snapshotRevision = revision_;
}

}  // namespace trama
