#include "document/history.h"

namespace trama {
namespace {

constexpr size_t kMostDocuments = 200;
constexpr size_t kMostBytes = size_t{160} << 20;

/// Roughly what `document` holds that `newer` does not.
size_t ownBytes(const Document& document, const Document& newer) {
  constexpr size_t kBytesPerItem = 32;
  const Graph& graph = document.network->graph;
  size_t bytes = 0;
  if (newer.network != document.network) {
    bytes += kBytesPerItem * (size_t{graph.nodeCount()} + graph.edgeCount());
  }
  if (newer.pane.positions != document.pane.positions) {
    bytes += sizeof(Vec3) * graph.nodeCount();
  }
  return bytes;
}

}  // namespace

void History::record(Document before) {
  future_.clear();
  past_.push_back(std::move(before));
  size_t kept = 1;
  for (size_t bytes = 0; kept < std::min(past_.size(), kMostDocuments); ++kept) {
    bytes += ownBytes(past_[past_.size() - kept - 1], past_[past_.size() - kept]);
    if (bytes > kMostBytes) break;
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

bool differsInLayout(const Document& a, const Document& b) {
  return a.network != b.network || a.pane.layout != b.pane.layout || a.pane.pins != b.pane.pins ||
         a.pane.run != b.pane.run;
}

bool differsForUndo(const Document& a, const Document& b) {
  Playback playback = a.playback;
  playback.paused = b.playback.paused;
  return differsInLayout(a, b) || a.pane.view != b.pane.view || a.pane.drawing != b.pane.drawing ||
         a.appearance != b.appearance || playback != b.playback;
}

}  // namespace trama
