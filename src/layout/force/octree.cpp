#include "layout/force/octree.h"

#include <algorithm>
#include <array>
#include <bit>
#include <numeric>

namespace trama {
namespace {

constexpr int kBitsPerAxis = 10;
constexpr uint32_t kBuckets = 1 << kBitsPerAxis;

/// Puts two zeros after each of the ten low bits of every lane.
Int4 spreadBits(Int4 bits) {
  bits = (bits | bits << 16) & 0x030000ff;
  bits = (bits | bits << 8) & 0x0300f00f;
  bits = (bits | bits << 4) & 0x030c30c3;
  return (bits | bits << 2) & 0x09249249;
}

/// (q·x, q·y, q·z, q), which adds up over points to give their centre of charge.
Float4 momentOf(Point point) {
  Float4 moment = point * point[3];
  moment[3] = point[3];
  return moment;
}

}  // namespace

void Octree::build(std::span<const Point> points) {
  const auto count = static_cast<uint32_t>(points.size());
  input_ = points;
  entries_.resize(count);
  scratch_.resize(count);
  sorted_.resize(count + kLeafSize);
  cells_.clear();
  groups_.clear();
  if (count == 0) return;
  for (NodeId node = 0; node < count; ++node) entries_[node].node = node;
  sortAlongCurve(0, count);
  const Group root = addCell(0, count);
  if (count <= kGroupSize) groups_.push_back(root);
}

/// Gives a run of entries the Morton codes of a cube around them, and sorts them by those.
void Octree::sortAlongCurve(uint32_t begin, uint32_t end) {
  const std::span<Entry> run(entries_.data() + begin, end - begin);
  Float4 low = input_[run[0].node];
  Float4 high = low;
  for (const Entry entry : run) {
    low = min4(low, input_[entry.node]);
    high = max4(high, input_[entry.node]);
  }
  const float side = std::max({high[0] - low[0], high[1] - low[1], high[2] - low[2]});
  constexpr float kSmallestSide = 1e-20F;
  if (!(side > kSmallestSide)) {
    // The points coincide, and any way of splitting them is as good as another.
    for (uint32_t at = 0; at < run.size(); ++at) {
      run[at].code = at;
      sorted_[begin + at] = input_[run[at].node];
    }
    return;
  }

  const float scale = (kBuckets - 1) / side;
  const Float4 scales{scale, scale, scale, 0};
  std::array<std::array<uint32_t, kBuckets>, 3> starts{};
  for (Entry& entry : run) {
    const Int4 bits = spreadBits(round4((input_[entry.node] - low) * scales));
    entry.code = bits[0] << 2 | bits[1] << 1 | bits[2];
    for (int digit = 0; digit < 3; ++digit) {
      ++starts[digit][(entry.code >> digit * kBitsPerAxis) % kBuckets];
    }
  }
  // A radix sort, lowest digit first.
  std::span<Entry> from = run;
  std::span<Entry> to(scratch_.data(), run.size());
  for (int digit = 0; digit < 3; ++digit) {
    std::exclusive_scan(starts[digit].begin(), starts[digit].end(), starts[digit].begin(), 0U);
    for (const Entry entry : from) {
      to[starts[digit][(entry.code >> digit * kBitsPerAxis) % kBuckets]++] = entry;
    }
    std::swap(from, to);
  }
  for (uint32_t at = 0; at < run.size(); ++at) {
    run[at] = from[at];
    sorted_[begin + at] = input_[run[at].node];
  }
}

/// Adds the cell of a run of points and all cells below it. Returns the points' box.
Octree::Group Octree::addCell(uint32_t begin, uint32_t end) {
  const size_t index = cells_.size();
  cells_.push_back({});
  const bool isLeaf = end - begin <= kLeafSize;
  Group box{sorted_[begin], sorted_[begin], begin, end};
  Float4 moment{};
  if (isLeaf) {
    for (uint32_t at = begin; at < end; ++at) {
      box.low = min4(box.low, sorted_[at]);
      box.high = max4(box.high, sorted_[at]);
      moment += momentOf(sorted_[at]);
    }
  } else {
    // A dense knot can be smaller than the grid. It gets a grid of its own.
    if (entries_[begin].code == entries_[end - 1].code) sortAlongCurve(begin, end);
    // Start at the first octal digit that differs, so that no cell has a single child.
    const uint32_t differing = entries_[begin].code ^ entries_[end - 1].code;
    const int shift = (31 - std::countl_zero(differing)) / 3 * 3;
    const size_t firstSibling = groups_.size();
    for (uint32_t from = begin, to = 0; from < end; from = to) {
      const uint32_t octant = entries_[from].code >> shift;
      for (to = from + 1; to < end && entries_[to].code >> shift == octant;) ++to;
      const size_t child = cells_.size();
      const Group childBox = addCell(from, to);
      box.low = min4(box.low, childBox.low);
      box.high = max4(box.high, childBox.high);
      moment += momentOf(cells_[child].centre);
      if (end - begin > kGroupSize && to - from <= kGroupSize) addToGroups(childBox, firstSibling);
    }
  }
  Point centre = moment / moment[3];
  centre[3] = moment[3];
  const float squaredRadius = squaredLength3(max4(box.high - centre, centre - box.low));
  cells_[index] = {centre, squaredRadius, uint32_t(cells_.size()), begin, isLeaf ? end : begin};
  return box;
}

/// Small sibling cells share a group, since a walk costs the same for few points as for many.
void Octree::addToGroups(const Group& cell, size_t firstSibling) {
  if (groups_.size() == firstSibling || cell.end - groups_.back().begin > kGroupSize) {
    groups_.push_back(cell);
    return;
  }
  Group& group = groups_.back();
  group = {min4(group.low, cell.low), max4(group.high, cell.high), group.begin, cell.end};
}

}  // namespace trama
