#pragma once

#include <deque>
#include <vector>

#include "document/document.h"

namespace trama {

/// Undo and redo, as whole Documents. They share their large parts, so most cost next to nothing.
class History {
 public:
  /// Remembers the document as it was before a change. The oldest are forgotten when the graphs
  /// and positions that only they keep alive grow large.
  void record(Document before);

  bool canUndo() const { return !past_.empty(); }
  bool canRedo() const { return !future_.empty(); }

  /// Each takes the present document, and returns the one to show in its place.
  Document undo(Document present);
  Document redo(Document present);

 private:
  std::deque<Document> past_;
  std::vector<Document> future_;
};

/// Whether the two differ in anything that decides the positions in one pane.
bool differsInLayout(const Document& a, const Document& b, size_t pane);

}  // namespace trama
