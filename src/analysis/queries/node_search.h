#pragma once

#include <string>
#include <vector>

#include "graph/network.h"

namespace trama {

/// Finds nodes by their labels and ids, whatever the case and the accents.
class NodeSearch {
 public:
  explicit NodeSearch(const Network& network);

  /// At most `most` nodes. Whole names come first, then names that begin with the text, then those
  /// with a word that does, then the rest; among equals, the best connected.
  std::vector<NodeId> find(std::string_view text, size_t most) const;

 private:
  std::vector<std::string> keys_;  ///< The label and the id, each between line ends.
  std::vector<uint32_t> degrees_;
};

}  // namespace trama
