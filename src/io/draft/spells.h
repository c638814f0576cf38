#pragma once

// From the text of times to the spells of a network.

#include <string_view>

#include "graph/network.h"
#include "io/draft/draft.h"

namespace trama {

/// For a file that gave no spells as such: takes them from attributes without a role, such as
/// "year". Its nodes and edges are those from `firstNode` and `firstEdge` on.
void guessSpells(Draft& draft, NodeId firstNode, EdgeId firstEdge);

/// Reads the raw spells of the file that `text` is, and adds them to `draft.times`. Warns of those
/// that cannot be read or that end before they start, and of a doubtful order of day and month.
void settleSpells(Draft& draft, std::string_view text);

/// Brings both to one scale: beside dates, years become dates. If there is no such scale, warns,
/// and empties `added`.
void matchScales(Times& times, Times& added, Job& job);

}  // namespace trama
