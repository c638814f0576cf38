#include "io/export/escapes.h"
#include "io/export/fields.h"
#include "io/export/writers.h"

namespace trama {
namespace {

void appendCsvNames(std::string& out, const std::vector<Field>& fields) {
  for (const Field& field : fields) out += ',' + csvCell(field.name);
  out += '\n';
}

void appendCsvValues(std::string& out, const std::vector<Field>& fields, size_t row) {
  for (const Field& field : fields) out += ',' + csvCell(field.text(row));
  out += '\n';
}

}  // namespace

std::string writeNodeCsv(const Network& network, std::span<const Vec3> positions) {
  const std::vector<Field> fields = nodeFields(network, positions);
  std::string out = "id";
  appendCsvNames(out, fields);
  for (NodeId node = 0; node < network.ids.size(); ++node) {
    out += csvCell(network.ids[node]);
    appendCsvValues(out, fields, node);
  }
  return out;
}

std::string writeEdgeCsv(const Network& network, std::span<const Vec3>) {
  // A table that says nothing of direction is read as going from source to target.
  const std::vector<Field> fields = edgeFields(network, Direction::Forward);
  std::string out = "source,target";
  appendCsvNames(out, fields);
  EdgeId edge = 0;
  for (const auto [source, target] : network.graph.edges()) {
    out += csvCell(network.ids[source]) + ',' + csvCell(network.ids[target]);
    appendCsvValues(out, fields, edge++);
  }
  return out;
}

}  // namespace trama
