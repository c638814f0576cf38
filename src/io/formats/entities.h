#pragma once

#include <string>
#include <string_view>

namespace trama {

/// With "&amp;", "&#233;" and the like decoded, as GML, Pajek and DOT use them. Others stay.
std::string decodeEntities(std::string_view text);

}  // namespace trama
