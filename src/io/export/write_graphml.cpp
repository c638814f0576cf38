#include "io/export/escapes.h"
#include "io/export/fields.h"
#include "io/export/writers.h"

namespace trama {
namespace {

/// A key is the first letter of its owner and its number: n0, n1, e0.
void appendGraphMlKeys(std::string& out, const std::vector<Field>& fields,
                       const std::string& owner) {
  constexpr const char* kTypes[] = {"string", "long", "double", "boolean"};
  for (size_t key = 0; key < fields.size(); ++key) {
    out += "  <key id=\"" + owner.substr(0, 1) + std::to_string(key) + "\" for=\"" + owner +
           "\" attr.name=\"" + escapedXml(fields[key].name) + "\" attr.type=\"" +
           kTypes[size_t(fields[key].type)] + "\"/>\n";
  }
}

void appendGraphMlData(std::string& out, const std::vector<Field>& fields, char owner, size_t row) {
  for (size_t key = 0; key < fields.size(); ++key) {
    const std::string text = fields[key].text(row);
    if (text.empty()) continue;
    out += "<data key=\"" + (owner + std::to_string(key)) + "\">" + escapedXml(text) + "</data>";
  }
}

}  // namespace

std::string writeGraphMl(const Export& what) {
  const Network& network = what.network;
  const Direction usual = usualDirection(what.edges);
  const std::vector<Field> ofNodes = nodeFields(network, what.positions);
  const std::vector<Field> ofEdges = edgeFields(what.edges, usual);
  std::string out =
      "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
      "<graphml xmlns=\"http://graphml.graphdrawing.org/xmlns\">\n";
  appendGraphMlKeys(out, ofNodes, "node");
  appendGraphMlKeys(out, ofEdges, "edge");
  out += usual == Direction::None ? "  <graph edgedefault=\"undirected\">\n"
                                  : "  <graph edgedefault=\"directed\">\n";
  for (NodeId node = 0; node < network.ids.size(); ++node) {
    out += "    <node id=\"" + escapedXml(network.ids[node]) + "\">";
    appendGraphMlData(out, ofNodes, 'n', node);
    out += "</node>\n";
  }
  EdgeId edge = 0;
  for (const auto [source, target] : what.edges.ends) {
    out += "    <edge source=\"" + escapedXml(network.ids[source]) + "\" target=\"" +
           escapedXml(network.ids[target]) + "\">";
    appendGraphMlData(out, ofEdges, 'e', edge++);
    out += "</edge>\n";
  }
  out += "  </graph>\n</graphml>\n";
  return out;
}

}  // namespace trama
