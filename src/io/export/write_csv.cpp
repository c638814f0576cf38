#include "io/draft/name_table.h"
#include "io/export/escapes.h"
#include "io/export/fields.h"
#include "io/export/spell_index.h"
#include "io/export/writers.h"

namespace trama {
namespace {

/// Gephi's column of intervals, before the attributes: when it is read, they overrule the "start"
/// and "end" that it implies.
void addTimeSet(std::vector<Field>& fields, size_t attributes, const SpellIndex& spells) {
  NameTable names;
  for (const Field& field : fields) names.intern(field.name);
  for (Field& field : fields) {
    if (field.name == "timeset") field.name = names.unused(field.name);
  }
  fields.push_back({"timeset", FieldType::Text, [&](size_t row) { return spells.list(row); }});
  for (size_t at = fields.size() - 1; attributes > 0; --at, --attributes)
    std::swap(fields[at], fields[at - 1]);
}

void appendCsvNames(std::string& out, const std::vector<Field>& fields) {
  for (const Field& field : fields) out += ',' + csvCell(field.name);
  out += '\n';
}

void appendCsvValues(std::string& out, const std::vector<Field>& fields, size_t row) {
  for (const Field& field : fields) out += ',' + csvCell(field.text(row));
  out += '\n';
}

}  // namespace

std::string writeNodeCsv(const Export& what) {
  const Network& network = what.network;
  std::vector<Field> fields = nodeFields(network, what.positions);
  const SpellIndex spells(network.times.nodes, network.times.areDates);
  if (!network.times.nodes.empty()) addTimeSet(fields, network.nodeColumns.size(), spells);
  std::string out = "id";
  appendCsvNames(out, fields);
  for (NodeId node = 0; node < network.ids.size(); ++node) {
    out += csvCell(network.ids[node]);
    appendCsvValues(out, fields, node);
  }
  return out;
}

std::string writeEdgeCsv(const Export& what) {
  const Network& network = what.network;
  // A table that says nothing of direction is read as going from source to target.
  std::vector<Field> fields = edgeFields(what.edges, Direction::Forward);
  const SpellIndex spells(what.edges.spells, network.times.areDates);
  if (!what.edges.spells.empty()) addTimeSet(fields, what.edges.columns.size(), spells);
  std::string out = "source,target";
  appendCsvNames(out, fields);
  EdgeId edge = 0;
  for (const auto [source, target] : what.edges.ends) {
    out += csvCell(network.ids[source]) + ',' + csvCell(network.ids[target]);
    appendCsvValues(out, fields, edge++);
  }
  return out;
}

}  // namespace trama
