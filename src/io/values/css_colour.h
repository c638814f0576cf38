#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "base/colour.h"

namespace trama {

/// #rgb, #rrggbb, rgb(r, g, b) or a common English name. Opacity is read past and dropped.
std::optional<Colour> parseColour(std::string_view text);

/// #rrggbb.
std::string formatColour(Colour colour);

}  // namespace trama
