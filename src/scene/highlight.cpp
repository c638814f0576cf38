#include "scene/highlight.h"

#include <algorithm>

namespace trama {

std::vector<EdgeId> edgesInFocus(const Graph& graph, const Attention& attention) {
  const std::vector<NodeId>& focus = attention.focus;
  if (focus.empty()) return {};
  // For a node of the focus, the one after it.
  std::vector<NodeId> nexts(graph.nodeCount(), kNoNode);
  for (size_t at = 0; at < focus.size(); ++at) nexts[focus[at]] = focus[(at + 1) % focus.size()];
  std::vector<EdgeId> edges;
  for (EdgeId edge = 0; edge < graph.edgeCount(); ++edge) {
    const auto [a, b] = graph.edges()[edge];
    const bool belongs = attention.isCycle ? nexts[a] == b || nexts[b] == a
                                           : nexts[a] != kNoNode || nexts[b] != kNoNode;
    if (belongs) edges.push_back(edge);
  }
  return edges;
}

std::vector<Mark> marksFor(const Graph& graph, const Attention& attention,
                           std::span<const EdgeId> edges) {
  if (attention.focus.empty() && attention.pinned.empty()) return {};
  constexpr uint8_t kMarked = 0x80;
  std::vector<uint8_t> flags(graph.nodeCount());
  for (const NodeId node : attention.pinned) flags[node] |= kMarked | Mark::kPinned;
  for (const NodeId node : attention.focus) flags[node] |= kMarked | Mark::kRing;
  for (const EdgeId edge : edges) {
    flags[graph.edges()[edge].source] |= kMarked;
    flags[graph.edges()[edge].target] |= kMarked;
  }
  std::vector<Mark> marks;
  for (NodeId node = 0; node < flags.size(); ++node) {
    if (flags[node] != 0) marks.push_back({node, uint32_t(flags[node] & ~kMarked)});
  }
  // The focus is drawn last, on top.
  std::stable_partition(marks.begin(), marks.end(),
                        [](Mark mark) { return (mark.flags & Mark::kRing) == 0; });
  return marks;
}

}  // namespace trama
