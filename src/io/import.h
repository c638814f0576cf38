#pragma once

#include <span>
#include <string>
#include <vector>

#include "base/file.h"
#include "base/progress.h"
#include "base/result.h"
#include "graph/network.h"

namespace trama {

inline constexpr size_t kMostFileBytes = size_t{512} << 20;

/// What was dropped or decided on the way in.
struct ImportReport {
  size_t selfLoops = 0;
  size_t duplicates = 0;
  std::vector<std::string> warnings;
};

struct Import {
  Network network;
  ImportReport report;
};

/// The person's choices, where they overrule what the files suggest.
struct ImportOptions {};

/// Reads one graph from files that were opened together, such as a node table and its edges.
Result<Import> importFiles(std::span<const File> files, const ImportOptions& options,
                           Progress& progress);

}  // namespace trama
