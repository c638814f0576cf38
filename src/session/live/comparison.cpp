#include "session/live/comparison.h"

#include "analysis/positions/best_view.h"
#include "base/stopwatch.h"
#include "layout/models.h"
#include "layout/simulation.h"
#include "session/live/live_quality.h"

namespace trama {

void Comparison::start(const Document& document, Worker& worker, ThreadPool& pool) {
  clear();
  network_ = document.network;
  LayoutSettings settings = document.pane().layout;
  for (settings.model = 0; settings.model < int(models().size()); ++settings.model) {
    tasks_.emplace_back().start(
        worker, [network = network_, settings, classes = document.analysis.classColumn,
                 &pool](Progress& progress) {
          const Stopwatch watch;
          Entry entry{layOutToRest(network, settings, pool, progress), {}, watch.seconds()};
          if (progress.cancelled()) return entry;
          entry.quality = qualityOf(*network, entry.positions, classes, progress);
          const glm::mat3 axes = bestView(network->graph, entry.positions, progress);
          for (Vec3& position : entry.positions) position = position * axes;
          return entry;
        });
  }
}

void Comparison::clear() {
  network_.reset();
  tasks_.clear();
  entries_.clear();
}

void Comparison::update() {
  if (tasks_.empty()) return;
  if (auto entry = tasks_.front().take()) {
    entries_.push_back(std::move(*entry));
    tasks_.pop_front();
  }
}

}  // namespace trama
