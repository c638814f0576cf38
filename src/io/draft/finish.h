#pragma once

#include "graph/network.h"
#include "io/draft/draft.h"
#include "io/import_report.h"

namespace trama {

/// Gives the network its ids, labels, positions, colours, sides and typed node attributes.
void finishNodes(Draft& draft, Network& network);

/// Gives the network its edges with their weights, directions, times and typed attributes, and
/// counts loops and repeats.
void finishEdges(Draft& draft, Network& network, ImportReport& report);

/// Whether every edge joins the two sides.
bool crossesSides(const Graph& graph, std::span<const uint8_t> sides);

/// Uses up the draft. The result means nothing if the job has failed.
inline Network finishDraft(Draft& draft, ImportReport& report) {
  Network network;
  if (draft.job.ok()) finishEdges(draft, network, report);
  if (draft.job.ok()) finishNodes(draft, network);
  return network;
}

}  // namespace trama
