// GEXF 1.1 to 1.3 (gexf.net). A dynamic graph is read as its union over time, with the span of
// each node and edge in the attributes "start" and "end".

#include "base/text.h"
#include "io/formats/attribute_keys.h"
#include "io/formats/formats.h"
#include "io/formats/xml.h"
#include "io/values/vocabulary.h"

namespace trama {
namespace {

/// Takes the start from `first` and the end from `last`: an element itself, or its spells.
void readSpan(XmlNode first, XmlNode last, RawColumns& columns, uint32_t row) {
  for (const char* key : {"start", "startopen", "timestamp"}) {
    columns.set("start", row, attributeOf(first, key), Declared::Nothing);
  }
  for (const char* key : {"end", "endopen", "timestamp"}) {
    columns.set("end", row, attributeOf(last, key), Declared::Nothing);
  }
}

/// GEXF 1.3 also has timestamps="<[1, 2]>" and intervals="<[1, 2]; [4, 5]>".
void readSpanList(XmlNode element, RawColumns& columns, uint32_t row) {
  for (const char* key : {"timestamps", "intervals"})
    columns.setTimeSpan(row, attributeOf(element, key));
}

std::string colourOf(XmlNode viz) {
  if (const auto hex = viz.attribute("hex")) return hex.value();
  std::string text = "rgb(";
  for (const char* channel : {"r", "g", "b"}) text += std::string(attributeOf(viz, channel)) + " ";
  return text + ")";
}

/// What nodes and edges have alike. Of a value that changes over time, the last stays.
void readDetails(XmlNode element, AttributeKeys& keys, uint32_t row) {
  RawColumns& columns = keys.columns();
  columns.set("label", row, trimmed(attributeOf(element, "label")), Declared::Text);
  readSpan(element, element, columns, row);
  readSpanList(element, columns, row);
  for (const XmlNode child : element) {
    const std::string_view name = nameOf(child);
    if (name == "attvalues") {
      for (const XmlNode value : child) {
        const std::string_view key = attributeOf(value, value.attribute("for") ? "for" : "id");
        if (!key.empty()) keys[key].set(row, trimmed(attributeOf(value, "value")));
      }
    } else if (name == "spells" || name == "slices") {
      readSpan(child.first_child(), child.last_child(), columns, row);
    } else if (name == "position") {
      for (const char* axis : {"x", "y", "z"})
        columns.set(axis, row, attributeOf(child, axis), Declared::Number);
    } else if (name == "color") {
      columns.set("color", row, colourOf(child), Declared::Text);
    } else if (name == "size") {
      columns.set("size", row, attributeOf(child, "value"), Declared::Number);
    }
  }
}

class GexfReader {
 public:
  GexfReader(std::string_view text, Draft& draft)
      : xml_(text, draft.job),
        draft_(draft),
        nodeKeys_(draft.nodeColumns),
        edgeKeys_(draft.edgeColumns) {}

  void read() {
    const NodeId first = draft_.ids.size();
    const XmlNode graph = childNamed(xml_.root(), "graph");
    direction_ = parseDirection(attributeOf(graph, "defaultedgetype")).value_or(Direction::None);
    for (const XmlNode list : graph) {
      if (nameOf(list) != "attributes") continue;
      AttributeKeys& keys = attributeOf(list, "class") == "edge" ? edgeKeys_ : nodeKeys_;
      for (const XmlNode attribute : list) {
        if (nameOf(attribute) == "attribute" && draft_.job.ok())
          keys.declare(attribute, "title", "type");
      }
    }
    readLists(graph, {}, 0);
    draft_.checkDeclarations(first);
  }

 private:
  /// The <nodes> and <edges> of the graph, or of a node that holds others.
  void readLists(XmlNode owner, std::string_view parent, size_t depth) {
    for (const XmlNode list : owner) {
      if (nameOf(list) != "nodes" && nameOf(list) != "edges") continue;
      for (const XmlNode element : list) {
        if (!xml_.allowsDepth(element, depth) || !xml_.advanceTo(element)) return;
        if (nameOf(element) == "node") readNode(element, parent, depth);
        if (nameOf(element) == "edge") readEdge(element);
      }
    }
  }

  void readNode(XmlNode element, std::string_view parent, size_t depth) {
    const std::string_view id = xml_.required(element, "id");
    const NodeId node = draft_.declareNode(id);
    draft_.nodeColumns.set("parent", node, parent.empty() ? attributeOf(element, "pid") : parent,
                           Declared::Text);
    readDetails(element, nodeKeys_, node);
    readLists(element, id, depth + 1);
  }

  void readEdge(XmlNode element) {
    const Direction direction = parseDirection(attributeOf(element, "type")).value_or(direction_);
    const NodeId source = draft_.node(xml_.required(element, "source"));
    const EdgeId edge =
        draft_.addEdge(source, draft_.node(xml_.required(element, "target")), direction);
    draft_.edgeColumns.set("weight", edge, attributeOf(element, "weight"), Declared::Number);
    draft_.edgeColumns.set("kind", edge, attributeOf(element, "kind"), Declared::Text);
    readDetails(element, edgeKeys_, edge);
  }

  XmlDocument xml_;
  Draft& draft_;
  AttributeKeys nodeKeys_;
  AttributeKeys edgeKeys_;
  Direction direction_ = Direction::None;
};

}  // namespace

bool isGexf(std::string_view text, std::string_view) {
  return xmlRootName(text) == "gexf";
}

void readGexf(std::string_view text, Draft& draft) {
  GexfReader(text, draft).read();
}

}  // namespace trama
