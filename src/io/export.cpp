#include "io/export.h"

#include "base/file.h"
#include "base/text.h"
#include "io/export/writers.h"

namespace trama {
namespace {

constexpr ExportFormat kExportFormats[] = {
    {"csv", "Node table (CSV)", "text/csv", writeNodeCsv},
    {"edges.csv", "Edge table (CSV)", "text/csv", writeEdgeCsv},
    {"graphml", "GraphML", "application/graphml+xml", writeGraphMl},
    {"gexf", "GEXF", "application/gexf+xml", writeGexf},
    {"json", "JSON", "application/json", writeNodeLink},
};

}  // namespace

std::span<const ExportFormat> exportFormats() {
  return kExportFormats;
}

const ExportFormat* exportFormatOf(std::string_view path) {
  const std::string name = "." + lowercase(fileName(path));
  const ExportFormat* best = nullptr;
  for (const ExportFormat& format : kExportFormats) {
    if (!name.ends_with("." + std::string(format.extension))) continue;
    if (best == nullptr || format.extension.size() > best->extension.size()) best = &format;
  }
  return best;
}

}  // namespace trama
