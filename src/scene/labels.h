#pragma once

#include <functional>
#include <string>
#include <vector>

#include "scene/picking.h"

namespace trama {

/// In points.
inline constexpr float kLabelFontSize = 12;
inline constexpr float kLabelHeight = 16;

struct Label {
  NodeId node;
  std::string text;
  Rect box;
  bool isBold = false;
  int side = 0;  ///< Which place beside the node it took.
  float opacity = 1;
};

/// The width of a label's text, in points.
using MeasureText = std::function<float(const std::string& text, bool isBold)>;

/// A guess from the characters alone, for where there is no font to ask.
float estimateTextWidth(const std::string& text, bool isBold);

/// Names the most important nodes first, and leaves out any label that would overlap another.
///
/// With an `index`, all nodes are named once few enough are in view. Without one, only prominent
/// nodes are tried, at a cost that does not grow with the graph. Labels keep the sides that they
/// had `before` where they can, so that they do not hop about while the graph moves.
std::vector<Label> placeLabels(const Scene& scene, const Projection& projection,
                               const ScreenIndex* index, const MeasureText& measure,
                               std::span<const Label> before = {});

}  // namespace trama
