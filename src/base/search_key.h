#pragma once

#include <string>
#include <string_view>

namespace trama {

/// UTF-8 text without case and accents, so that "josé" finds "JOSE".
std::string searchKey(std::string_view text);

}  // namespace trama
