// Node-link JSON, as d3 and networkx's node_link_graph read it.

#include "io/export/escapes.h"
#include "io/export/fields.h"
#include "io/export/writers.h"

namespace trama {
namespace {

void appendJsonMembers(std::string& out, const std::vector<Field>& fields, size_t row) {
  for (const Field& field : fields) {
    const std::string text = field.text(row);
    if (text.empty()) continue;
    out += ", " + jsonString(field.name) + ": " +
           (field.type == FieldType::Text ? jsonString(text) : text);
  }
  out += '}';
}

}  // namespace

std::string writeNodeLink(const Export& what) {
  const Network& network = what.network;
  const Direction usual = usualDirection(what.edges);
  const std::vector<Field> ofNodes = nodeFields(network, what.positions);
  const std::vector<Field> ofEdges = edgeFields(what.edges, usual);
  std::string out = usual == Direction::None ? R"({"directed": false)" : R"({"directed": true)";
  const bool isSimple = what.edges.ends.size() == network.graph.edgeCount();
  out += isSimple ? R"(, "multigraph": false)" : R"(, "multigraph": true)";
  out += R"(, "graph": {}, "nodes": [)";
  for (NodeId node = 0; node < network.ids.size(); ++node) {
    out += node == 0 ? "\n  " : ",\n  ";
    out += R"({"id": )" + jsonString(network.ids[node]);
    appendJsonMembers(out, ofNodes, node);
  }
  out += "\n], \"links\": [";
  EdgeId edge = 0;
  for (const auto [source, target] : what.edges.ends) {
    out += edge == 0 ? "\n  " : ",\n  ";
    out += R"({"source": )" + jsonString(network.ids[source]) + R"(, "target": )" +
           jsonString(network.ids[target]);
    appendJsonMembers(out, ofEdges, edge++);
  }
  out += "\n]}\n";
  return out;
}

}  // namespace trama
