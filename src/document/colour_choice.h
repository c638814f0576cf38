// What to colour a graph by, before the person has said.
#pragma once

#include "document/appearance.h"
#include "graph/network.h"

namespace trama {

struct SuggestedColouring {
  ColourBy by;
  std::string column;  ///< The first that parts the nodes into a few groups, if any does.
};

SuggestedColouring suggestedColouring(const Network& network);

}  // namespace trama
