#pragma once

#include <optional>
#include <span>
#include <string_view>

#include "layout/bipartite/drawing.h"

namespace trama {

enum class ViewFamily { Force, Radial, Projection, Bipartite };

/// A kind of picture that a pane can show.
struct View {
  std::string_view name;
  std::string_view label;
  std::string_view help;
  ViewFamily family;
  Drawing (*draw)(const DrawingInput&) = nullptr;  ///< Of a bipartite view.
  bool canBeSpatial = false;
};

// The first rows of the table.
inline constexpr int kForceView = 0;
inline constexpr int kRadialView = 1;
inline constexpr int kMetaView = 2;
inline constexpr int kFlatView = 3;

std::span<const View> views();
std::optional<int> findView(std::string_view name);

}  // namespace trama
