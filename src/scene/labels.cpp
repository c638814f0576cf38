#include "scene/labels.h"

#include <algorithm>
#include <array>

#include "base/text.h"

namespace trama {
namespace {

constexpr size_t kLongestLabel = 32;
constexpr int kSides = 8;

// With this few nodes in view, all are named and labels keep clear of them. In a crowd that is
// hopeless, and a few names of hubs say more than many.
constexpr size_t kMostNodesNamedInFull = 260;
constexpr size_t kMostLabelsInCrowd = 14;
constexpr size_t kMostNeighboursNamed = 40;
constexpr size_t kMostTriedInCrowd = 600;

class LabelPlacer {
 public:
  LabelPlacer(const Scene& scene, const Projection& projection, const MeasureText& measure,
              std::span<const Label> before)
      : scene_(scene), projection_(projection), measure_(measure), before_(before) {}

  std::vector<Label> labels;
  std::vector<ScreenIndex::Disc> obstacles;
  float spacing = 0;  ///< Kept between labels.

  void place(NodeId node, bool isBold) {
    const Projected at = projection_.project((*scene_.positions)[node]);
    if (!projection_.viewport.room.contains(at.point)) return;
    const float reach = projection_.radiusOf((*scene_.nodes)[node], at) + (isBold ? 6.0F : 2.0F);
    Label label{node, shortened(scene_.names->label(node), kLongestLabel), {}, isBold};
    std::replace_if(
        label.text.begin(), label.text.end(), [](uint8_t c) { return c < ' '; }, ' ');
    const Vec2 half(measure_(label.text, isBold) / 2 + 1, kLabelHeight / 2 - 1);
    const auto earlier = std::find_if(before_.begin(), before_.end(),
                                      [&](const Label& old) { return old.node == node; });
    // A node that asked for its name gets it, even over other nodes.
    for (int attempt = -1; attempt < (isBold ? 2 * kSides : kSides); ++attempt) {
      if (attempt < 0 && earlier == before_.end()) continue;
      label.side = attempt < 0 ? earlier->side : attempt % kSides;
      const Vec2 centre = at.point + offsetOf(label.side, reach, half);
      label.box = {centre - half, centre + half};
      if (!isFree(label.box) || (attempt < kSides && coversNode(label.box, node))) continue;
      label.opacity = 1 - projection_.fogAt(at.depth) * (isBold ? 0 : 0.7F);
      labels.push_back(std::move(label));
      return;
    }
  }

 private:
  /// Right, left, below, above, and then the corners.
  static Vec2 offsetOf(int side, float reach, Vec2 half) {
    constexpr std::array<std::array<float, 2>, kSides> kWays{
        {{1, 0}, {-1, 0}, {0, 1}, {0, -1}, {1, 1}, {1, -1}, {-1, 1}, {-1, -1}}};
    const Vec2 way(kWays[side][0], kWays[side][1]);
    return way * half + glm::normalize(way) * reach;
  }

  bool isFree(const Rect& box) const {
    const Rect& room = projection_.viewport.room;
    const Rect spaced{box.low - Vec2(spacing + 2, spacing), box.high + Vec2(spacing + 2, spacing)};
    return room.contains(box.low) && room.contains(box.high) &&
           std::none_of(labels.begin(), labels.end(),
                        [&](const Label& other) { return other.box.overlaps(spaced); });
  }

  bool coversNode(const Rect& box, NodeId own) const {
    return std::any_of(obstacles.begin(), obstacles.end(), [&](const ScreenIndex::Disc& disc) {
      const Vec2 nearest = glm::clamp(disc.centre, box.low, box.high);
      return disc.node != own && glm::distance(nearest, disc.centre) < disc.radius - 1;
    });
  }

  const Scene& scene_;
  const Projection& projection_;
  const MeasureText& measure_;
  std::span<const Label> before_;
};

void sortByImportance(const Scene& scene, std::vector<NodeId>& nodes, size_t most) {
  const Graph& graph = scene.names->graph;
  const auto end = nodes.begin() + ptrdiff_t(std::min(most, nodes.size()));
  std::partial_sort(nodes.begin(), end, nodes.end(), [&](NodeId a, NodeId b) {
    return std::pair(graph.degree(b), a) < std::pair(graph.degree(a), b);
  });
  nodes.erase(end, nodes.end());
}

void nameHighlight(const Scene& scene, LabelPlacer& placer) {
  const std::vector<NodeId>& focus = scene.highlight.focus;
  // The hovered node is the last of the focus, and the first to be named.
  for (size_t rank = 0; rank < std::min(focus.size(), kMostNeighboursNamed); ++rank) {
    placer.place(focus[focus.size() - 1 - rank], true);
  }
  if (!scene.style.labels) return;
  std::vector<NodeId> others;
  for (const Mark& mark : *scene.highlight.marks) {
    if ((mark.flags & Mark::kRing) == 0) others.push_back(mark.node);
  }
  sortByImportance(scene, others, kMostNeighboursNamed);
  for (const NodeId node : others) placer.place(node, false);
}

}  // namespace

float estimateTextWidth(const std::string& text, bool isBold) {
  float ems = 0;
  for (const unsigned char byte : text) {
    if (byte >= 0xe3) {
      ems += 1.1F;  // The first byte of an ideograph or an emoji.
    } else if (std::string_view(" .,:;'|iIjlt").find(char(byte)) != std::string_view::npos) {
      ems += 0.32F;
    } else if (byte < 0x80 || byte >= 0xc0) {
      ems += (byte >= 'A' && byte <= 'Z') || byte == 'm' || byte == 'w' ? 0.78F : 0.62F;
    }
  }
  return ems * kLabelFontSize * (isBold ? 1.05F : 1);
}

std::vector<Label> placeLabels(const Scene& scene, const Projection& projection,
                               const ScreenIndex* index, const MeasureText& measure,
                               std::span<const Label> before) {
  if (!scene.positions) return {};
  LabelPlacer placer(scene, projection, measure, before);
  const bool isSparse = index != nullptr && index->discs().size() <= kMostNodesNamedInFull;
  if (isSparse) placer.obstacles = index->discs();
  if (!scene.highlight.focus.empty()) {
    // Dimmed nodes are no obstacle.
    std::erase_if(placer.obstacles, [&](const ScreenIndex::Disc& disc) {
      const std::vector<Mark>& marks = *scene.highlight.marks;
      return std::none_of(marks.begin(), marks.end(), [&](Mark m) { return m.node == disc.node; });
    });
    nameHighlight(scene, placer);
  } else if (scene.style.labels && isSparse) {
    std::vector<NodeId> nodes;
    for (const ScreenIndex::Disc& disc : index->discs()) nodes.push_back(disc.node);
    sortByImportance(scene, nodes, nodes.size());
    for (const NodeId node : nodes) placer.place(node, false);
  } else if (scene.style.labels) {
    placer.spacing = kLabelHeight;
    // Names are worth more room than bare numbers.
    const bool areNumbers = parseNumber(scene.names->label(scene.labelOrder->front())).has_value();
    const size_t most = kMostLabelsInCrowd * (areNumbers ? 1 : 3);
    const size_t tried = std::min<size_t>(scene.prominentCount, kMostTriedInCrowd);
    for (size_t rank = 0; rank < tried && placer.labels.size() < most; ++rank) {
      placer.place((*scene.labelOrder)[rank], false);
    }
  }
  return std::move(placer.labels);
}

}  // namespace trama
