#include "io/export.h"

#include "base/text.h"

namespace trama {
namespace {

std::string writeNodeTable(const Network& network, std::span<const Vec3> positions) {
  std::string out = "id,label,x,y,z\n";
  for (NodeId node = 0; node < network.ids.size(); ++node) {
    out += network.ids[node] + "," + network.label(node);
    for (int axis = 0; axis < 3; ++axis) out += "," + formatNumber(positions[node][axis], 9);
    out += '\n';
  }
  return out;
}

constexpr ExportFormat kExportFormats[] = {
    {"csv", "Node table (CSV)", "text/csv", writeNodeTable},
};

}  // namespace

std::span<const ExportFormat> exportFormats() {
  return kExportFormats;
}

const ExportFormat* exportFormatOf(std::string_view path) {
  const std::string name = lowercase(path);
  const ExportFormat* best = nullptr;
  for (const ExportFormat& format : kExportFormats) {
    if (!name.ends_with("." + std::string(format.extension))) continue;
    if (best == nullptr || format.extension.size() > best->extension.size()) best = &format;
  }
  return best;
}

}  // namespace trama
