#include "session/opening/opening.h"

#include <algorithm>

#include "base/memory.h"
#include "base/text.h"
#include "document/memory_checks.h"
#include "document/saved/saved_form.h"
#include "views/panes.h"
#include "views/schema.h"

namespace trama {
namespace {

/// Named after the file with the edges.
std::string titleOf(const ImportSource& source) {
  const auto named = std::find_if(source.readings.begin(), source.readings.end(),
                                  [](const FileReading& file) { return !file.isNodeTable(); });
  return named != source.readings.end() ? named->name : source.files->front().name;
}

Message describeImport(const OpenedGraph& opened, const ImportReport& report) {
  const Network& network = *opened.network;
  Message message{report.warnings.empty() ? Message::Tone::Note : Message::Tone::Warning,
                  "Opened " + opened.title + ": " + describeSize(network.graph) + "."};
  std::string dropped;
  if (report.selfLoops > 0) dropped = "Dropped " + countOf(report.selfLoops, "self-loop");
  if (report.duplicates > 0) {
    dropped += (dropped.empty() ? "Merged " : " and merged ");
    dropped += countOf(report.duplicates, "repeated edge");
  }
  if (!dropped.empty()) message.details.push_back(dropped + ".");
  if (report.matchedRows > 0) {
    message.details.push_back("Added attributes to " + countOf(report.matchedRows, "node") + ".");
  }
  message.details.insert(message.details.end(), report.warnings.begin(), report.warnings.end());
  message.isAboutImport = true;
  for (const View& view : views()) {
    if (view.recommend != nullptr) view.recommend(network, message);
  }
  if (!network.times.empty())
    message.details.emplace_back("It changes over time: see the timeline.");
  if (!network.positions.empty())
    message.offer = {"Use the file’s positions", "file-positions", ""};
  return message;
}

Opening openSavedFile(const File& file, size_t otherFiles) {
  Result<Document> document = documentFromSavedForm(file.bytes, schema());
  if (!document)
    return {.message = {Message::Tone::Failure, file.name + ": " + document.error().message}};
  Message message{.headline =
                      "Opened " + file.name + ": " + describeSize(document->network->graph) + "."};
  if (document->lesson && !document->isPresenting)
    message.offer = {"Present the lesson", "present", ""};
  if (otherFiles > 0)
    message.details.emplace_back("A saved file opens alone, so the others were left out.");
  return {.document = std::move(*document), .message = std::move(message)};
}

enum class NodeTables { No, Perhaps, Surely };

NodeTables areNodeTables(std::span<const File> files) {
  NodeTables verdict = NodeTables::Surely;
  for (const File& file : files) {
    const FileReading reading = inspectFile(file);
    if (reading.isNodeTable()) continue;
    if (!reading.mayBeNodeTable || reading.chosen.header != Header::Present) return NodeTables::No;
    verdict = NodeTables::Perhaps;
  }
  return verdict;
}

ImportSource joined(const ImportSource& earlier, std::span<const File> added) {
  // A file of the same name is a newer copy, and takes the place of the older.
  ImportSource source{.results = earlier.results, .base = earlier.base};
  std::vector<File> files;
  for (size_t index = 0; index < earlier.files->size(); ++index) {
    const File& file = (*earlier.files)[index];
    const auto sameName = [&](const File& other) { return other.name == file.name; };
    if (std::any_of(added.begin(), added.end(), sameName)) continue;
    files.push_back(file);
    const auto& options = earlier.options.files;
    source.options.files.push_back(index < options.size() ? options[index] : FileOptions{});
  }
  files.insert(files.end(), added.begin(), added.end());
  source.files = share(std::move(files));
  return source;
}

bool replacesLabels(const Network& base, const Network& joined) {
  for (NodeId node = 0; node < base.labels.size(); ++node) {
    if (base.label(node) != base.ids[node] && base.label(node) != joined.label(node)) return true;
  }
  return false;
}

Opening readSource(ImportSource source, const Document& before, Progress& progress,
                   ImportReport& report) {
  // Half of what is free is left for laying the graph out and drawing it.
  source.options.memoryBytes = freeMemoryBytes() / 2;
  const std::vector<File>& files = *source.files;
  Result<Import> import = source.base
                              ? mergeNodeTables(*source.base, files, source.options, progress)
                              : importFiles(files, source.options, progress);
  if (import) {
    if (const Status room = checkMemoryToShow(import->network.graph); !room) import = room.error();
  }
  source.readings.clear();
  source.result.reset();
  if (!import) {
    source.options.files.resize(files.size());
    for (size_t index = 0; index < files.size(); ++index) {
      source.readings.push_back(inspectFile(files[index], source.options.files[index]));
    }
    return {.message = {Message::Tone::Failure, import.error().message, {}, true},
            .source = source};
  }
  report = std::move(import->report);
  source.readings = report.files;
  OpenedGraph graph{std::make_shared<Network>(std::move(import->network)),
                    source.base ? before.title : titleOf(source)};
  graph.replacesLabels = source.base && replacesLabels(*source.base, *graph.network);
  source.result = source.results.emplace_back(graph.network);
  Message message = describeImport(graph, report);
  return {.graph = std::move(graph), .message = std::move(message), .source = std::move(source)};
}

}  // namespace

Opening openExample(const Example& example) {
  return {
      OpenedGraph{std::make_shared<Network>(example.make()), std::string(example.title), &example}};
}

Document documentFor(const OpenedGraph& graph, const Document& shown) {
  Document document = documentFor(graph.network, graph.title, shown);
  if (graph.view) enterView(document, document.pane(), *graph.view);
  if (graph.example == nullptr) return document;
  document.example = graph.example->name;
  for (Pane& pane : document.panes) {
    if (viewOf(pane).admits != nullptr) enterView(document, pane, kLayoutView);
  }
  if (const ViewId view = *findView(graph.example->view); view != kLayoutView)
    enterView(document, document.panes.back(), view);
  return document;
}

Opening openSource(ImportSource source, const Document& before, Progress& progress) {
  const bool isOnShow =
      std::any_of(source.results.begin(), source.results.end(),
                  [&](const auto& result) { return result.lock() == before.asRead; });
  ImportReport report;
  Opening opening = readSource(std::move(source), before, progress, report);
  if (opening.graph && isOnShow) opening.graph->basis = opening.graph->revises = before.asRead;
  return opening;
}

Opening openFiles(const Shared<File>& files, const ImportSource& earlier, const Document& before,
                  Progress& progress) {
  for (const File& file : *files) {
    if (isSavedForm(file)) return openSavedFile(file, files->size() - 1);
  }
  const bool isFromFiles = before.opened && earlier.result.lock() == before.opened;
  NodeTables tables = areNodeTables(*files);
  if (tables == NodeTables::No && isFromFiles) tables = areNodeTables(*earlier.files);
  ImportReport report;
  if (tables != NodeTables::No && before.opened) {
    const ImportSource together =
        isFromFiles ? joined(earlier, *files) : ImportSource{.files = files, .base = before.opened};
    Opening opening = readSource(together, before, progress, report);
    // Tables that number their nodes share some ids by chance, and an example's nodes are nobody's
    // data. So a doubtful table must fit the graph exactly, and a sure one mostly.
    const bool mustFit = tables == NodeTables::Perhaps || !before.example.empty();
    const size_t nodes = opening.graph ? opening.graph->network->graph.nodeCount() : 0;
    const bool fits = report.matchedRows == report.nodeRows && report.nodeRows == nodes;
    if (nodes > 0 && (mustFit ? fits : 2 * report.matchedRows > report.nodeRows)) {
      opening.graph->basis = before.opened;
      opening.graph->revises = before.asRead;
      return opening;
    }
  }
  return readSource({files}, before, progress, report);
}

}  // namespace trama
