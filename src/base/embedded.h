#pragma once

#include <span>
#include <string_view>

namespace trama {

/// A text file that the build put into the program. See trama_embed in cmake/layers.cmake.
struct EmbeddedFile {
  std::string_view name;
  std::string_view content;
};

/// Empty if there is no such file.
constexpr std::string_view contentOf(std::span<const EmbeddedFile> files, std::string_view name) {
  for (const EmbeddedFile& file : files) {
    if (file.name == name) return file.content;
  }
  return {};
}

}  // namespace trama
