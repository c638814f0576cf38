#pragma once

#include <span>
#include <string>
#include <vector>

#include "graph/network.h"

namespace trama {

/// The nodes, parted into groups that meta-nodes can stand for. None is empty.
struct Groups {
  struct Group {
    std::string name{};
    uint32_t size = 0;
    NodeId hub = kNoNode;  ///< Its first member of the highest degree.
    bool isFold = false;   ///< It was picked by hand.
  };

  std::vector<uint32_t> of;  ///< Each node's group.
  std::vector<Group> list;   ///< From the largest down.

  std::vector<NodeId> members(uint32_t group) const;
};

enum class GroupBy { Automatic, Nothing, Component, Column };

/// `column` counts only for GroupBy::Column, and may be null. Each of the `folds` is a group of its
/// own; a node that is in several belongs to the last.
Groups findGroups(const Network& network, GroupBy by, const Column* column,
                  std::span<const Shared<NodeId>> folds);

}  // namespace trama
