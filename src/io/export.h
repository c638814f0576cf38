#pragma once

#include <span>
#include <string>
#include <string_view>

#include "graph/network.h"

namespace trama {

/// A way to write a network, with a position for each node, as a file.
struct ExportFormat {
  std::string_view extension;
  std::string_view title;
  std::string_view mediaType;
  std::string (*write)(const Network& network, std::span<const Vec3> positions);
};

std::span<const ExportFormat> exportFormats();

/// The format with the longest extension that ends `path`, so "a.edges.csv" is the edge table and
/// "a.csv" the node table. Null if there is none.
const ExportFormat* exportFormatOf(std::string_view path);

}  // namespace trama
