#pragma once

#include "base/task.h"
#include "document/document.h"

namespace trama {

/// Keeps the picture of any view but the force view in step with its pane. Until a new one is
/// ready, the pane goes on showing the picture before.
class LiveDrawing {
 public:
  explicit LiveDrawing(Worker& worker) : worker_(worker) {}

  /// If the graph turns out to have no two sets, goes back to the force view and says why.
  Status update(const Document& document, Pane& pane);

  void cancel() { task_.cancel(); }
  float progress() const { return task_.progress(); }

 private:
  Worker& worker_;
  Task<Result<std::shared_ptr<const Drawn>>> task_;
  Drawn::Recipe wanted_;
};

/// What the pane's view and settings ask for.
Drawn::Recipe recipeOf(const Document& document, const Pane& pane);

bool isDrawnAsAsked(const Document& document, const Pane& pane);

}  // namespace trama
