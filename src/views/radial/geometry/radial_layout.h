// The radial view, and the radial view with meta-nodes (Seadi, Spritzer and Freitas, section III).
#pragma once

#include <memory>

#include "base/progress.h"
#include "document/grouping.h"

namespace trama {

/// Both views fill a circle of this radius.
inline constexpr float kRadialRadius = 50;

struct RadialLayout {
  /// The place of an open group, or of the whole graph.
  struct Disc {
    OpenGroup open;
    uint32_t group = 0;
    uint32_t size = 0;
    Vec3 centre{0};
    float radius = kRadialRadius;
    uint32_t lastOwnRing = 0;
    uint32_t lastRing = 0;  ///< Zero if it has no rings.
  };

  /// A group's place on the circle of meta-nodes.
  struct MetaDisc {
    Vec3 centre;
    float radius;
  };

  Shared<Vec3> positions;       ///< The members of a closed group are all at its meta-node.
  std::vector<NodeId> parents;  ///< In the trees of the discs; otherwise kNoNode.
  std::vector<uint8_t> discOf;  ///< Each node's disc, or kNoDisc.
  std::vector<Disc> discs;
  std::vector<MetaDisc> metaDiscs;  ///< For each group; empty if there is only one.

  static constexpr uint8_t kNoDisc = UINT8_MAX;
};

struct RadialInput {
  const Graph& graph;
  const Groups& groups;             ///< For the plain radial view, all nodes as one.
  std::span<const OpenGroup> open;  ///< Each in a group of its own.
  const RadialLayout* before;       ///< Of the same nodes; or null.
  Progress& progress;
};

RadialLayout layOutRadially(const RadialInput& input);

}  // namespace trama
