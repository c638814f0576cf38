// The Sierra's landscape: steps 3 and 4 of the paper's design.

#include <algorithm>
#include <map>

#include "base/phrasebook.h"
#include "base/sorting.h"
#include "base/text.h"
#include "scene/drawings/dressing.h"

namespace trama {
namespace {

constexpr Colour kHighestGreen = rgb(0x14583f);
constexpr Colour kMiddleGreen = rgb(0x3a9d5d);
constexpr Colour kLowestGreen = rgb(0xa9dd7e);
constexpr Colour kPineBrown = rgb(0xa06a3c);

/// Each number of neighbours that a peak has, and its height.
using Heights = std::map<uint32_t, float>;

Heights heightsOf(const Drawn& drawn) {
  Heights heights;
  for (const NodeId peak : drawn.sets.members(0)) {
    heights[drawn.recipe.network->graph.degree(peak)] = (*drawn.positions)[peak].y;
  }
  return heights;
}

/// From light at the lowest mountain to dark at the highest.
Colour greenFor(uint32_t degree, const Heights& heights) {
  const float lowest = heights.lower_bound(2)->second;
  const float span = heights.rbegin()->second - lowest;
  const float share = span > 0 ? (heights.at(degree) - lowest) / span : 0.5F;
  return share < 0.5F ? blend(kLowestGreen, kMiddleGreen, 2 * share)
                      : blend(kMiddleGreen, kHighestGreen, 2 * share - 1);
}

Colour inShade(Colour colour) {
  return blend(colour, rgb(0x06201c), 0.26F);
}

/// A lit face and a shaded one, paler towards the ground as if in mist, which sets each mountain
/// off from those in front.
void addMountain(const DressingInput& input, NodeId peak, Colour green, Shapes& shapes) {
  Vec3 left(INFINITY, 0, 0);
  Vec3 right(-INFINITY, 0, 0);
  for (const NodeId foot : input.graph.neighbours(peak)) {
    left.x = std::min(left.x, input.positionOf(foot).x);
    right.x = std::max(right.x, input.positionOf(foot).x);
  }
  const Vec3& top = input.positionOf(peak);
  const Colour mist = blend(green, input.palette.background, 0.3F);
  shapes.triangles.push_back({top, green, left, mist, right});
  shapes.triangles.push_back(
      {top, inShade(green), glm::mix(left, right, 0.62F), inShade(mist), right});
}

/// A trunk and three tiers of branches.
void addPine(const Vec3& top, float spacing, Shapes& shapes) {
  const float reach = std::min(0.24F * top.y, std::max(0.3F * spacing, 0.15F * top.y));
  const auto addTier = [&](float from, float to, float width, Colour colour) {
    shapes.triangles.push_back({{top.x, from * top.y, 0},
                                colour,
                                {top.x - width * reach, to * top.y, 0},
                                inShade(colour),
                                {top.x + width * reach, to * top.y, 0}});
  };
  addTier(0.9F, 0, 0.18F, inShade(kPineBrown));
  addTier(0.64F, 0.16F, 1, kPineBrown);
  addTier(0.82F, 0.42F, 0.78F, kPineBrown);
  addTier(1, 0.66F, 0.54F, kPineBrown);
}

}  // namespace

void addMountains(const DressingInput& input, Shapes& shapes) {
  const Heights heights = heightsOf(input.drawn);
  const float spacing = input.drawn.spacing[1];
  std::vector<NodeId> peaks;
  for (const Edge edge : input.edges) peaks.push_back(input.fromU(edge).source);
  // The tallest stands at the back. Of equally tall ones, the narrower stand in front.
  const auto widthOf = [&](NodeId peak) {
    return std::abs(input.positionOf(input.graph.neighbours(peak)[0]).x - input.positionOf(peak).x);
  };
  const auto keyOf = [&](NodeId peak) {
    return std::tuple(input.graph.degree(peak), widthOf(peak), peak);
  };
  sortItems(peaks, [&](NodeId a, NodeId b) { return keyOf(a) > keyOf(b); });
  peaks.erase(std::unique(peaks.begin(), peaks.end()), peaks.end());

  constexpr float kOverhang = 1.5F;
  const auto [leftmost, rightmost] =
      std::minmax_element(input.drawn.positions->begin(), input.drawn.positions->end(),
                          [](const Vec3& a, const Vec3& b) { return a.x < b.x; });
  const float left = leftmost->x - kOverhang;
  const float right = rightmost->x + kOverhang;
  if (!input.isHighlight) {
    // The scale of degree.
    for (const auto& [degree, height] : heights) {
      shapes.captions.push_back({{left, height, 0}, formatCount(degree)});
      shapes.addLine({left, height, 0}, {right, height, 0}, withAlpha(input.palette.edge, 0.16F),
                     1);
    }
    shapes.addLine({left, 0, 0}, {right, 0, 0}, withAlpha(input.palette.edge, 0.8F), 1.5F);
  }
  for (const NodeId peak : peaks) {
    const uint32_t degree = input.graph.degree(peak);
    if (degree == 1) {
      addPine(input.positionOf(peak), spacing, shapes);
    } else {
      addMountain(input, peak, greenFor(degree, heights), shapes);
    }
  }
}

void colourPeaks(const Drawn& drawn, const Palette& palette, std::vector<Colour>& colours,
                 Legend& legend) {
  const Heights heights = heightsOf(drawn);
  const Graph& graph = drawn.recipe.network->graph;
  for (NodeId node = 0; node < colours.size(); ++node) {
    const uint32_t degree = graph.degree(node);
    const Colour own =
        degree > 1 && drawn.sets.sides[node] == 0 ? greenFor(degree, heights) : kPineBrown;
    colours[node] =
        drawn.sets.sides[node] == 1 ? palette.categories[1] : blend(own, palette.ink, 0.45F);
  }
  legend = {"Neighbours of each " + verbatim(drawn.sets.names[0]), {}};
  if (heights.contains(1)) legend.entries.push_back({"1 (a pine)", kPineBrown});
  if (heights.lower_bound(2) == heights.end()) return;
  const uint32_t fewest = heights.lower_bound(2)->first;
  const uint32_t most = heights.rbegin()->first;
  if (fewest == most) legend.entries.push_back({formatCount(most), kMiddleGreen});
  if (fewest < most)
    legend.ramp = {{formatCount(fewest), kLowestGreen},
                   {"", kMiddleGreen},
                   {formatCount(most), kHighestGreen}};
}

}  // namespace trama
