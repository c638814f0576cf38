#pragma once

#include <span>
#include <string_view>

#include "document/parameter.h"

namespace trama {

/// Every setting of a Document.
std::span<const Parameter> parameters();

/// Null if there is none of that name.
const Parameter* findParameter(std::string_view name);

}  // namespace trama
