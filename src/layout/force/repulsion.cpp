#include "layout/force/repulsion.h"

#include <cstring>
#include <vector>

namespace trama {
namespace {

/// The points that act on a group of nodes. They are listed one by one, and then packed in fours
/// as xxxx yyyy zzzz qqqq, so that the sum takes four at a time.
class Sources {
 public:
  void clear() { size_ = 0; }

  /// Adds `count` points, and may read up to a leaf's size: a fixed copy needs no branches.
  void add(const Point* points, uint32_t count) {
    std::memcpy(room(), points, Octree::kLeafSize * sizeof(Point));
    size_ += count;
  }

  void add(Point point) {
    *room() = point;
    ++size_;
  }

  void pack() {
    while (size_ % 4 != 0) add(Point{});
    for (Float4* four = items_.data(); four < items_.data() + size_; four += 4) {
      transpose(four[0], four[1], four[2], four[3]);
    }
  }

  Float4 forceOn(Point target, const RepulsionTask& task) const {
    const Float4 field = task.law.falloff == Falloff::Inverse
                             ? fieldAt<Falloff::Inverse>(target, task.squaredSoftening)
                             : fieldAt<Falloff::InverseSquare>(target, task.squaredSoftening);
    return field * (task.law.strength * target[3]);
  }

 private:
  Point* room() {
    if (size_ + Octree::kLeafSize > items_.size()) items_.resize(2 * items_.size());
    return items_.data() + size_;
  }

  template <Falloff kFalloff>
  Float4 fieldAt(Point target, float softening) const {
    const Float4 targetX = splat(target[0]);
    const Float4 targetY = splat(target[1]);
    const Float4 targetZ = splat(target[2]);
    Float4 x{};
    Float4 y{};
    Float4 z{};
    for (const Float4 *four = items_.data(), *end = four + size_; four != end; four += 4) {
      const Float4 dx = targetX - four[0];
      const Float4 dy = targetY - four[1];
      const Float4 dz = targetZ - four[2];
      const Float4 squared = (dx * dx + dy * dy) + (dz * dz + softening);
      // One more power of d turns (dx, dy, dz) into a direction.
      const Float4 scale =
          four[3] / (kFalloff == Falloff::Inverse ? squared : squared * sqrt4(squared));
      x += dx * scale;
      y += dy * scale;
      z += dz * scale;
    }
    Float4 zero{};
    transpose(x, y, z, zero);
    return (x + y) + (z + zero);
  }

  std::vector<Float4> items_ = std::vector<Float4>(512);
  size_t size_ = 0;
};

/// Walks the tree once for a whole group, measuring distance from the nearest point of its box.
void listSources(const Octree& tree, const Octree::Group& group, float theta, Sources& sources) {
  const std::span<const Octree::Cell> cells = tree.cells();
  sources.clear();
  for (uint32_t index = 0; index < cells.size();) {
    const Octree::Cell& cell = cells[index];
    const Float4 gap = cell.centre - min4(max4(cell.centre, group.low), group.high);
    if (cell.squaredRadius < theta * theta * squaredLength3(gap)) {
      sources.add(cell.centre);
      index = cell.next;
    } else {
      if (cell.end > cell.begin) sources.add(&tree.points()[cell.begin], cell.end - cell.begin);
      ++index;
    }
  }
  sources.pack();
}

}  // namespace

void repelExactly(std::span<const Point> points, const RepulsionTask& task, ThreadPool& pool) {
  constexpr size_t kTargetsPerChunk = 128;
  Sources sources;
  for (const Point point : points) sources.add(point);
  sources.pack();
  pool.forChunks(points.size(), kTargetsPerChunk, [&](size_t begin, size_t end) {
    for (size_t at = begin; at < end; ++at) task.forces[at] = sources.forceOn(points[at], task);
  });
}

void repelByOctree(const Octree& tree, float theta, const RepulsionTask& task, ThreadPool& pool) {
  // Enough chunks to share out evenly, but few lists to allocate.
  constexpr size_t kChunks = 48;
  const std::span<const Octree::Group> groups = tree.groups();
  pool.forChunks(groups.size(), groups.size() / kChunks + 4, [&](size_t begin, size_t end) {
    Sources sources;
    for (const Octree::Group& group : groups.subspan(begin, end - begin)) {
      listSources(tree, group, theta, sources);
      for (uint32_t place = group.begin; place < group.end; ++place) {
        task.forces[tree.nodeAt(place)] = sources.forceOn(tree.points()[place], task);
      }
    }
  });
}

}  // namespace trama
