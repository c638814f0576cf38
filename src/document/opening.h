#pragma once

// The ways to a new Document. They may take long, so they run on a Worker.

#include <memory>
#include <vector>

#include "document/document.h"
#include "document/examples.h"
#include "document/message.h"
#include "io/import.h"

namespace trama {

/// The files of an import, kept so that it can be done again with other choices or more files.
struct ImportSource {
  std::shared_ptr<const std::vector<File>> files;
  ImportOptions options;
  std::vector<FileReading> readings{};
  std::weak_ptr<const Network> result{};  ///< Empty if the import failed.

  /// The graph that node tables were added to, if it did not come from the files.
  std::shared_ptr<const Network> base{};

  Message outcome{};
};

struct Opening {
  std::optional<Document> document;  ///< None after a failure, which the message explains.
  Message message;
  std::optional<ImportSource> source{};
};

Opening openExample(const Example& example, const Document& before);

/// Reads the files of `source` together, by its options.
Opening openSource(ImportSource source, const Document& before, Progress& progress);

/// Opens files as they were dropped. A node table joins the graph on show if it names its nodes,
/// and edges join a node table that was opened alone; anything else starts afresh.
Opening openFiles(const std::shared_ptr<const std::vector<File>>& files,
                  const ImportSource& earlier, const Document& before, Progress& progress);

/// "34 nodes, 78 edges".
std::string describeSize(const Graph& graph);

}  // namespace trama
