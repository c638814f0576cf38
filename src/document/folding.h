#pragma once

#include <memory>

#include "layout/radial/radial_drawing.h"

namespace trama {

/// How a pane parts the nodes into groups, and which of them it shows node by node.
struct Grouping {
  GroupBy by = GroupBy::Automatic;  ///< By component in the meta-node view; otherwise not at all.
  std::string column{};
  std::vector<Shared<NodeId>> folds{};
  std::vector<OpenGroup> open{};  ///< The latest last.
  bool keepsOpen = false;         ///< Opening a group leaves the others open.

  bool operator==(const Grouping&) const = default;
};

/// What a Grouping comes to. A closed group is shown as one meta-node, for which its hub stands.
struct Folding {
  struct Recipe {
    std::shared_ptr<const Network> network;
    Grouping grouping;  ///< Not Automatic.
    NodeId focus;       ///< For a group that is open for being the only one.
    bool isForForces;

    bool operator==(const Recipe&) const = default;
  };

  Recipe recipe;
  Groups groups;
  std::vector<OpenGroup> open;    ///< One for each open group.
  std::vector<uint8_t> isClosed;  ///< For each group.

  /// What a force layout works on in place of the graph, and each node's place in it. Null if no
  /// group is closed.
  std::shared_ptr<const Network> folded;
  std::vector<NodeId> places;

  const Groups::Group& groupOf(NodeId node) const { return groups.list[groups.of[node]]; }
  bool isFolded(NodeId node) const { return isClosed[groups.of[node]] != 0; }

  /// The node that is drawn for this one.
  NodeId standIn(NodeId node) const { return isFolded(node) ? groupOf(node).hub : node; }
};

/// If there is but one group beside the folds, it is always open.
Folding fold(Folding::Recipe recipe);

}  // namespace trama
