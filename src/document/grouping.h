#pragma once

#include "analysis/queries/groups.h"

namespace trama {

/// A group that is shown node by node. It is known by its focus, which is one of its members.
struct OpenGroup {
  NodeId focus = 0;
  bool byForces = false;

  bool operator==(const OpenGroup&) const = default;
};

inline constexpr size_t kMostOpenGroups = 24;

/// How a pane parts the nodes into groups, and which of them it shows node by node.
struct Grouping {
  GroupBy by = GroupBy::Automatic;  ///< Whatever is usual in the pane's view.
  std::string column{};
  std::vector<Shared<NodeId>> folds{};
  std::vector<OpenGroup> open{};  ///< The latest last.
  bool keepsOpen = false;         ///< Opening a group leaves the others open.

  bool operator==(const Grouping&) const = default;
};

}  // namespace trama
