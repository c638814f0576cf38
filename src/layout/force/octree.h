#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "layout/solver.h"

namespace trama {

/// An octree of charged points (Barnes and Hut, "A Hierarchical O(N log N) Force-calculation
/// Algorithm"), kept as one array in depth-first order. A point's charge is its fourth lane.
class Octree {
 public:
  struct Cell {
    Point centre;         ///< The centre of charge, and the total charge.
    float squaredRadius;  ///< From the centre to the farthest corner of its points' box.
    uint32_t next;        ///< The cell to go on with when this one is not opened.
    uint32_t begin;       ///< A leaf's points, as a range of points(). Empty for other cells.
    uint32_t end;
  };

  /// A run of nearby points, which share one walk of the tree.
  struct Group {
    Float4 low;
    Float4 high;
    uint32_t begin;
    uint32_t end;
  };

  static constexpr uint32_t kLeafSize = 8;
  static constexpr uint32_t kGroupSize = 32;

  /// Reuses the memory of the tree before.
  void build(std::span<const Point> points);

  std::span<const Cell> cells() const { return cells_; }
  std::span<const Group> groups() const { return groups_; }

  /// Along the Morton curve, followed by kLeafSize points of padding.
  std::span<const Point> points() const { return sorted_; }
  NodeId nodeAt(uint32_t place) const { return entries_[place].node; }

 private:
  struct Entry {
    uint32_t code;
    NodeId node;
  };

  void sortAlongCurve(uint32_t begin, uint32_t end);
  Group addCell(uint32_t begin, uint32_t end);
  void addToGroups(const Group& cell, size_t firstSibling);

  std::span<const Point> input_;
  std::vector<Entry> entries_;
  std::vector<Entry> scratch_;
  std::vector<Point> sorted_;
  std::vector<Cell> cells_;
  std::vector<Group> groups_;
};

}  // namespace trama
