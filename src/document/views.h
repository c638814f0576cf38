#pragma once

#include <optional>
#include <span>
#include <string_view>

#include "layout/bipartite/drawing.h"

namespace trama {

/// A kind of picture that a pane can show.
struct View {
  std::string_view name;
  std::string_view label;
  std::string_view help;

  /// Null for the force view. The others are drawings of a bipartite graph.
  Drawing (*draw)(const DrawingInput&) = nullptr;
  bool canBeSpatial = false;
};

std::span<const View> views();

std::optional<int> findView(std::string_view name);

}  // namespace trama
