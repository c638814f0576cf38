// GEXF 1.2draft, the latest that networkx reads.

#include <cmath>

#include "io/export/escapes.h"
#include "io/export/fields.h"
#include "io/export/spell_index.h"
#include "io/export/writers.h"

namespace trama {
namespace {

std::string xmlAttribute(const char* name, std::string_view value) {
  return std::string(" ") + name + "=\"" + escapedXml(value) + '"';
}

void appendGexfDeclarations(std::string& out, std::span<const Field> fields, const char* owner) {
  constexpr const char* kTypes[] = {"string", "long", "double", "boolean"};
  if (fields.empty()) return;
  out += "    <attributes" + xmlAttribute("class", owner) + ">\n";
  for (size_t key = 0; key < fields.size(); ++key) {
    out += "      <attribute" + xmlAttribute("id", std::to_string(key)) +
           xmlAttribute("title", fields[key].name) +
           xmlAttribute("type", kTypes[size_t(fields[key].type)]) + "/>\n";
  }
  out += "    </attributes>\n";
}

void appendGexfValues(std::string& out, std::span<const Field> fields, size_t row) {
  std::string values;
  for (size_t key = 0; key < fields.size(); ++key) {
    const std::string text = fields[key].text(row);
    if (text.empty()) continue;
    values +=
        "<attvalue" + xmlAttribute("for", std::to_string(key)) + xmlAttribute("value", text) + "/>";
  }
  if (!values.empty()) out += "<attvalues>" + values + "</attvalues>";
}

void appendGexfSpells(std::string& out, const SpellIndex& spells, size_t row) {
  if (spells.of(row).empty()) return;
  // An open end is left out, except among numbers, where networkx needs both.
  const auto bound = [&](const char* name, double time) {
    return std::isinf(time) && spells.areDates() ? "" : xmlAttribute(name, spells.text(time));
  };
  out += "<spells>";
  for (const Spell& spell : spells.of(row)) {
    out += "<spell" + bound("start", spell.start) + bound("end", spell.end) + "/>";
  }
  out += "</spells>";
}

void appendGexfNode(std::string& out, const Network& network, std::span<const Field> fields,
                    const SpellIndex& spells, NodeId node) {
  out += "      <node" + xmlAttribute("id", network.ids[node]) +
         xmlAttribute("label", network.label(node)) + ">";
  appendGexfValues(out, fields.subspan(kLeadingNodeFields), node);
  appendGexfSpells(out, spells, node);
  std::string position;
  for (const Field& axis : fields.subspan(1, 3)) {
    if (const std::string text = axis.text(node); !text.empty())
      position += xmlAttribute(axis.name.c_str(), text);
  }
  if (!position.empty()) out += "<viz:position" + position + "/>";
  if (!network.colours.empty() && network.colours[node].a != 0) {
    const Colour colour = network.colours[node];
    out += "<viz:color" + xmlAttribute("r", std::to_string(colour.r)) +
           xmlAttribute("g", std::to_string(colour.g)) +
           xmlAttribute("b", std::to_string(colour.b)) + "/>";
  }
  out += "</node>\n";
}

}  // namespace

std::string writeGexf(const Export& what) {
  const Network& network = what.network;
  const Direction usual = usualDirection(what.edges);
  const std::vector<Field> ofNodes = nodeFields(network, what.positions);
  const std::vector<Field> ofEdges = edgeFields(what.edges, usual);
  const bool hasWeights = !what.edges.weights.empty();
  const std::span<const Field> edgeAttributes = std::span(ofEdges).subspan(hasWeights);
  std::string out =
      "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
      "<gexf xmlns=\"http://www.gexf.net/1.2draft\" "
      "xmlns:viz=\"http://www.gexf.net/1.2draft/viz\" version=\"1.2\">\n"
      "  <meta><creator>Trama</creator></meta>\n";
  out += "  <graph" +
         xmlAttribute("defaultedgetype", usual == Direction::None ? "undirected" : "directed");
  if (!network.times.nodes.empty() || !what.edges.spells.empty()) {
    // Also with times of day: the schema allows them, and networkx fails on "dateTime".
    out += xmlAttribute("mode", "dynamic") +
           xmlAttribute("timeformat", network.times.areDates ? "date" : "double");
  }
  out += ">\n";
  const SpellIndex nodeSpells(network.times.nodes, network.times.areDates);
  const SpellIndex edgeSpells(what.edges.spells, network.times.areDates);
  appendGexfDeclarations(out, std::span(ofNodes).subspan(kLeadingNodeFields), "node");
  appendGexfDeclarations(out, edgeAttributes, "edge");
  out += "    <nodes>\n";
  for (NodeId node = 0; node < network.ids.size(); ++node)
    appendGexfNode(out, network, ofNodes, nodeSpells, node);
  out += "    </nodes>\n    <edges>\n";
  EdgeId edge = 0;
  for (const auto [source, target] : what.edges.ends) {
    out += "      <edge" + xmlAttribute("id", std::to_string(edge)) +
           xmlAttribute("source", network.ids[source]) +
           xmlAttribute("target", network.ids[target]) +
           (hasWeights ? xmlAttribute("weight", ofEdges[0].text(edge)) : "") + ">";
    appendGexfValues(out, edgeAttributes, edge);
    appendGexfSpells(out, edgeSpells, edge++);
    out += "</edge>\n";
  }
  out += "    </edges>\n  </graph>\n</gexf>\n";
  return out;
}

}  // namespace trama
