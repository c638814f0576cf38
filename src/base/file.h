#pragma once

#include <string>
#include <string_view>

#include "base/result.h"

namespace trama {

/// A file's name, without folders, and its bytes.
struct File {
  std::string name;
  std::string bytes;
};

/// Refuses a file of more than `mostBytes` before reading any of it.
Result<File> readFile(const std::string& path, size_t mostBytes);

Status writeFile(const std::string& path, std::string_view bytes);

/// What follows the last slash.
std::string_view fileName(std::string_view path);

/// What follows the name's last dot, in lower case; empty if there is no dot.
std::string extensionOf(std::string_view path);

}  // namespace trama
