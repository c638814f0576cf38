#include "views/circle/geometry/ring_sifting.h"

#include <algorithm>

namespace trama {
namespace {

constexpr int kMostSiftingRounds = 8;

// How many ends of chords a round may look at, which takes about a tenth of a second.
constexpr size_t kChordEndsPerRound = 8'000'000;

class RingSifter {
 public:
  explicit RingSifter(Ring& ring) : ring_(ring), places_(ring.order.size()) {
    for (uint32_t place = 0; place < places_.size(); ++place) places_[ring.order[place]] = place;
  }

  /// Returns whether the node has found a better place within `reach` of its own.
  bool sift(NodeId node, uint32_t reach) {
    listEndsOf(node);
    const auto count = int64_t(places_.size());
    const int64_t home = places_[node];
    int64_t best = 0;
    double mostGain = 0;
    for (const int way : {1, -1}) {
      double gain = 0;
      for (int64_t steps = 1; steps <= reach && steps < count; ++steps) {
        const int64_t place = home + way * steps;
        if (place < 0 || place >= count) break;
        const NodeId other = ring_.order[place];
        if (ring_.groupOf[other] != ring_.groupOf[node]) break;
        gain += way * gainOfPassing(node, other);
        if (gain <= mostGain) continue;
        mostGain = gain;
        best = way * steps;
      }
    }
    const int way = best > 0 ? 1 : -1;
    for (int64_t place = home; place != home + best; place += way) {
      std::swap(ring_.order[place], ring_.order[place + way]);
      places_[ring_.order[place]] = place;
    }
    places_[node] = home + best;
    return best != 0;
  }

 private:
  double weightOf(uint32_t slot) const { return ring_.weights.empty() ? 1 : ring_.weights[slot]; }

  void listEndsOf(NodeId node) {
    ends_.clear();
    uint32_t slot = ring_.graph.firstSlot(node);
    for (const NodeId end : ring_.graph.neighbours(node))
      ends_.push_back(uint64_t{places_[end]} << 32 | slot++);
    std::sort(ends_.begin(), ends_.end());
    weightsBefore_.assign(1, 0);
    for (const uint64_t end : ends_)
      weightsBefore_.push_back(weightsBefore_.back() + weightOf(uint32_t(end)));
  }

  /// Of the listed chords that end before this place.
  double weightBefore(uint32_t place) const {
    return weightsBefore_[std::lower_bound(ends_.begin(), ends_.end(), uint64_t{place} << 32) -
                          ends_.begin()];
  }

  /// How many crossings go when `node` steps forward past `other`. Each chord of `other` parts the
  /// ring in two, and `node` changes sides: its chords to the one side stop crossing that chord,
  /// and those to the other side begin to.
  double gainOfPassing(NodeId node, NodeId other) const {
    const uint32_t here = places_[other];
    const double beforeHere = weightBefore(here);
    const double throughHere = weightBefore(here + 1);
    double gain = 0;
    uint32_t slot = ring_.graph.firstSlot(other);
    for (const NodeId end : ring_.graph.neighbours(other)) {
      const double weight = weightOf(slot++);
      if (end == node) continue;
      const uint32_t there = places_[end];
      const double ahead = weightBefore(there) - throughHere;
      const double behind = beforeHere - weightBefore(there + 1);

      // One of the two arcs runs on round the end of the order.
      const double wholeTurn = weightsBefore_.back();
      gain += weight * (ahead - behind + (there > here ? -wholeTurn : wholeTurn));
    }
    return gain;
  }

  Ring& ring_;
  std::vector<uint32_t> places_;

  // The chords of the node that is being sifted: the place of each far end, above its slot.
  std::vector<uint64_t> ends_;
  std::vector<double> weightsBefore_;
};

}  // namespace

void siftRing(Ring& ring, Progress& progress) {
  const size_t endsPerStep = 2 * (2 * size_t{ring.graph.edgeCount()} + ring.graph.nodeCount());
  const auto reach = uint32_t(kChordEndsPerRound / std::max<size_t>(endsPerStep, 1));
  RingSifter sifter(ring);
  bool hasGained = reach > 0;
  for (int round = 0; round < kMostSiftingRounds && hasGained && !progress.cancelled(); ++round) {
    hasGained = false;
    for (NodeId node = 0; node < ring.graph.nodeCount(); ++node)
      hasGained |= sifter.sift(node, reach);
  }
}

}  // namespace trama
