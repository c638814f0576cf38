#include "io/import.h"

#include <unordered_map>

#include "base/text.h"

namespace trama {
namespace {

std::vector<std::vector<std::string>> splitRows(std::string_view text) {
  std::vector<std::vector<std::string>> rows(1, {""});
  bool quoted = false;
  for (const char c : trimmed(text)) {
    if (c == '"') {
      quoted = !quoted;
    } else if (!quoted && (c == '\n' || c == '\r')) {
      if (!rows.back()[0].empty()) rows.push_back({""});
    } else if (!quoted && (c == ',' || c == ';' || c == '\t')) {
      rows.back().emplace_back();
    } else {
      rows.back().back() += c;
    }
  }
  return rows;
}

}  // namespace

FileReading inspectFile(const File& file, const FileOptions& options) {
  FileReading reading{file.name, "Text table", true, options};
  const bool hasIds = lowercase(file.bytes.substr(0, 3)) == "id,";
  reading.chosen.kind = hasIds ? TableKind::Nodes : TableKind::Edges;
  return reading;
}

Result<Import> importFiles(std::span<const File> files, const ImportOptions&, Progress&) {
  Import result;
  Network& network = result.network;
  std::unordered_map<std::string, NodeId> nodes;
  const auto node = [&](const std::string& id) {
    const auto [entry, isNew] = nodes.try_emplace(id, network.ids.size());
    if (isNew) network.ids.push_back(id);
    return entry->second;
  };
  std::vector<Edge> edges;
  for (const File& file : files) {
    const bool isNodeTable = result.report.files.emplace_back(inspectFile(file)).isNodeTable();
    const auto rows = splitRows(file.bytes);
    if (rows[0].size() < 2) return Error{file.name + " has fewer than two columns."};
    if (isNodeTable) network.nodeColumns.push_back({rows[0][1], ColumnType::Category});
    std::unordered_map<std::string, uint32_t> codes;
    for (size_t row = isNodeTable || lowercase(rows[0][0]) == "source"; row < rows.size(); ++row) {
      if (rows[row].size() < 2) continue;
      const NodeId first = node(rows[row][0]);
      if (!isNodeTable) {
        edges.push_back({first, node(rows[row][1])});
        continue;
      }
      Column& column = network.nodeColumns.back();
      const auto [entry, isNew] = codes.try_emplace(rows[row][1], codes.size());
      if (isNew) column.values.push_back(entry->first);
      column.padTo(network.ids.size());
      column.codes[first] = entry->second;
    }
  }
  const auto count = static_cast<uint32_t>(network.ids.size());
  for (Column& column : network.nodeColumns) column.padTo(count);
  network.graph = Graph(count, simplified(count, edges));
  return result;
}

Result<Import> mergeNodeTables(const Network&, std::span<const File>, const ImportOptions&,
                               Progress&) {
  return Error{"Open the node table together with its edges."};
}

}  // namespace trama
