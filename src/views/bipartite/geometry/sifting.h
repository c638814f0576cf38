#pragma once

#include <algorithm>
#include <utility>

#include "views/bipartite/geometry/ordering.h"

namespace trama {

/// How far sifting may move a node, if one swap for every node of the row costs `workPerPlace`.
/// Small graphs are searched in full, and the work on a large one is bounded.
inline uint32_t siftingReach(double workPerPlace) {
  constexpr double kWorkPerRound = 1.2e6;
  return uint32_t(std::clamp(kWorkPerRound / (workPerPlace + 1), 0.0, 1e6));
}

/// Local search by swaps: each node of a row is carried to both ends of its reach, and left where
/// the cost was lowest. `swapAt(place)` must exchange the nodes at `place` and after it, and return
/// the change in cost. Returns the total gain.
template <class Swap>
double siftRow(const Ordering& ordering, int side, uint32_t reach, const Swap& swapAt) {
  // A move must gain more than rounding could.
  constexpr double kLeastGain = 1e-6;
  double gained = 0;
  const std::vector<NodeId> nodes = ordering.rows[side];
  for (const NodeId node : nodes) {
    uint32_t place = ordering.places[node];
    uint32_t bestPlace = place;
    double change = 0;
    double bestChange = 0;
    const auto carryTo = [&](uint32_t goal) {
      while (place != goal) {
        change += place < goal ? swapAt(place++) : swapAt(--place);
        if (change > bestChange - kLeastGain) continue;
        bestChange = change;
        bestPlace = place;
      }
    };
    const uint32_t last = std::min<uint32_t>(place + reach, nodes.size() - 1);
    carryTo(place - std::min(place, reach));
    carryTo(last);
    carryTo(uint32_t{bestPlace});
    gained -= bestChange;
  }
  return gained;
}

/// Repeats a round of sifting until it gains nothing, or a few times.
template <class Round>
void siftInRounds(const BipartiteInput& input, const Round& round) {
  const int rounds = passesFor(input.graph, 3);
  for (int count = 0;
       count < rounds && input.progress.advance(float(count + 1) / float(rounds + 1)); ++count) {
    if (round() == 0) break;
  }
}

}  // namespace trama
