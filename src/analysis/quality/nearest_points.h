#pragma once

#include <span>
#include <vector>

#include "base/vector.h"
#include "graph/graph.h"

namespace trama {

/// Finds the nodes that are drawn nearest to a node.
class NearestPoints {
 public:
  struct Near {
    float squared;
    NodeId node;
  };

  /// The positions must outlive it.
  explicit NearestPoints(std::span<const Vec3> positions);

  /// The `count` nearest other nodes, in no order, and valid until the next call. Of nodes that are
  /// equally far, any may be taken.
  std::span<const Near> around(NodeId node, uint32_t count);

 private:
  struct Point {
    Vec3 at;
    NodeId node;
  };

  void split(uint32_t begin, uint32_t end);
  void search(uint32_t begin, uint32_t end);
  void consider(const Point& point);
  void trim();

  std::span<const Vec3> positions_;
  std::vector<Point> points_;  ///< The middle of a range parts its two halves,
  std::vector<uint8_t> axes_;  ///< along this axis.

  Point centre_{};
  uint32_t wanted_ = 0;
  float bound_ = 0;  ///< No point this far, squared, is wanted.
  std::vector<Near> found_;
};

}  // namespace trama
