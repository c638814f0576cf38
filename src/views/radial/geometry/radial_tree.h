// The radial layout of Yee, Fisher, Dhamija and Hearst, "Animated Exploration of Dynamic Graphs
// with Radial Layout", as section II-B of Seadi, Spritzer and Freitas, "Integrando múltiplas visões
// em uma ferramenta de visualização de grafos", has it.
#pragma once

#include <span>
#include <vector>

#include "base/vector.h"
#include "graph/graph.h"

namespace trama {

struct RadialTree {
  std::vector<NodeId> parents;  ///< kNoNode for the focus, and for the roots of other components.
  std::vector<uint32_t> rings;  ///< In the focus's component, the hops from it.
  std::vector<double> angles;   ///< Of the middle of each node's sector, anticlockwise from x.
  std::vector<double> sectors;  ///< Their widths.
  uint32_t lastOwnRing = 0;     ///< Of the focus's component.
  uint32_t lastRing = 0;

  /// With rings one unit apart.
  Vec3 positionOf(NodeId node) const;
};

/// The radial picture that is on show, which the next should look like. Empty if there is none.
struct RadialPast {
  std::span<const Vec3> positions;  ///< About its focus.
  NodeId focus = kNoNode;
  NodeId parentOfNewFocus = kNoNode;
};

/// Takes linear time, but for sorting each node's children, and does not recurse.
RadialTree layOutRadially(const Graph& graph, NodeId focus, const RadialPast& past = {});

}  // namespace trama
