#pragma once

#include <string_view>

namespace trama {

/// What a drawing's ordering tries to lower.
struct OrderingCost {
  std::string_view name;
  double inFileOrder = 0;
  double asDrawn = 0;
};

}  // namespace trama
