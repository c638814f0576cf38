// When a graph's files are read anew, or a table of its nodes is added, what the person has done
// with the graph goes over to the new reading. Nodes are known by their ids.
#pragma once

#include "document/document.h"

namespace trama {

struct CarriedOver {
  Document document;
  bool isWhole;  ///< Nothing had to be left behind.
};

/// `basis` is the graph of which `reading` is another reading. How the graph of `shown` differs
/// from it counts as the person's edits.
CarriedOver carryOver(const Document& shown, const Network& basis,
                      std::shared_ptr<const Network> reading);

}  // namespace trama
