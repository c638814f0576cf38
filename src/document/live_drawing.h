#pragma once

#include "base/task.h"
#include "document/document.h"

namespace trama {

/// Keeps a pane's bipartite drawing in step with its view and settings. Until a new one is ready,
/// the pane goes on showing the picture before.
class LiveDrawing {
 public:
  explicit LiveDrawing(Worker& worker) : worker_(worker) {}

  /// If the graph turns out to have no two sets, goes back to the force view and says why.
  Status update(Document& document);

  float progress() const { return task_.progress(); }

 private:
  Worker& worker_;
  Task<Result<std::shared_ptr<const Drawn>>> task_;
  Drawn::Recipe wanted_;
};

/// Whether the pane shows what its view and settings ask for.
bool isDrawnAsAsked(const Document& document);

}  // namespace trama
