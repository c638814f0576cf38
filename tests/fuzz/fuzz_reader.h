#pragma once

#include <string_view>

namespace trama {

/// Whatever the bytes, a reader must give an error or a sound network, and what is then exported
/// must read back. Aborts if not.
void fuzzReader(std::string_view reader, std::string_view bytes);

}  // namespace trama
