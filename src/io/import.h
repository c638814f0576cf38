#pragma once

#include <span>

#include "base/file.h"
#include "base/progress.h"
#include "base/result.h"
#include "graph/network.h"
#include "io/import_options.h"
#include "io/import_report.h"
#include "io/limits.h"

namespace trama {

struct Import {
  Network network;
  ImportReport report;
};

/// Reads one graph from files that were opened together, such as a node table and its edges.
Result<Import> importFiles(std::span<const File> files, const ImportOptions& options,
                           Progress& progress);

/// A copy of `network` with the labels and attributes of node tables. Its nodes and edges stay as
/// they are: a row that names no node is left out, and it is an error if every row is.
Result<Import> mergeNodeTables(const Network& network, std::span<const File> files,
                               const ImportOptions& options, Progress& progress);

/// How `importFiles` would take a file, judged by its first rows. It never fails, so that a
/// preview can be shown beside an error: what could not be decided stays automatic or empty.
FileReading inspectFile(const File& file, const FileOptions& options = {});

}  // namespace trama
