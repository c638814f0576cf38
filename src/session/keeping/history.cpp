#include "session/keeping/history.h"

#include <algorithm>

namespace trama {
namespace {

constexpr size_t kMostDocuments = 10'000;
constexpr size_t kMostGraphs = 8;
constexpr size_t kMostBytes = size_t{160} << 20;

/// Roughly what `document` holds that `newer` does not.
size_t ownBytes(const Document& document, const Document& newer) {
  constexpr size_t kBytesPerItem = 32;
  const Graph& graph = document.network->graph;
  const size_t whole = kBytesPerItem * (size_t{graph.nodeCount()} + graph.edgeCount());
  size_t bytes = sizeof(Document) + sizeof(Pane) * document.panes.size() +
                 (newer.network != document.network ? whole : 0);
  for (size_t index = 0; index < document.panes.size(); ++index) {
    const Pane& pane = document.panes[index];
    const Pane& later = newer.panes[std::min(index, newer.panes.size() - 1)];
    if (later.positions != pane.positions) bytes += sizeof(Vec3) * graph.nodeCount();
    if (later.drawing != pane.drawing) bytes += kBytesPerItem * graph.nodeCount();
  }
  return bytes;
}

}  // namespace

void History::record(Document before) {
  future_.clear();
  past_.push_back(std::move(before));
  size_t kept = 1;
  for (size_t bytes = 0, graphs = 1; kept < std::min(past_.size(), kMostDocuments); ++kept) {
    const Document& older = past_[past_.size() - kept - 1];
    const Document& newer = past_[past_.size() - kept];
    bytes += ownBytes(older, newer);
    graphs += older.asRead != newer.asRead ? 1 : 0;
    if (bytes > kMostBytes || graphs > kMostGraphs) break;
  }
  past_.erase(past_.begin(), past_.end() - ptrdiff_t(kept));
}

Document History::undo(Document present) {
  future_.push_back(std::move(present));
  Document before = std::move(past_.back());
  past_.pop_back();
  return before;
}

Document History::redo(Document present) {
  past_.push_back(std::move(present));
  Document after = std::move(future_.back());
  future_.pop_back();
  return after;
}

bool differsInLayout(const Document& a, const Document& b, size_t pane) {
  if (pane >= a.panes.size() || pane >= b.panes.size() || !a.network || !b.network) return true;
  const Pane& first = a.panes[pane];
  const Pane& second = b.panes[pane];
  return a.work != b.work || !haveSameShape(*a.network, *b.network) || a.magnets != b.magnets ||
         first.layout != second.layout || first.pins != second.pins || first.run != second.run ||
         first.grouping != second.grouping;
}

}  // namespace trama
