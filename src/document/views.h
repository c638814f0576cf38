#pragma once

#include <span>
#include <string_view>

namespace trama {

/// A kind of drawing that a pane can show.
struct View {
  std::string_view name;
  std::string_view label;
  std::string_view help;
};

std::span<const View> views();

}  // namespace trama
