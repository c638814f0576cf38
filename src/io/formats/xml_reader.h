#pragma once

#include <string_view>

#include "io/draft/draft.h"
#include "io/formats/attribute_keys.h"
#include "io/formats/xml.h"

namespace trama {

/// What the readers of GraphML and GEXF have alike.
class XmlReader {
 public:
  XmlReader(std::string_view text, Draft& draft)
      : xml_(text, draft.job),
        draft_(draft),
        nodeKeys_(draft.nodeColumns),
        edgeKeys_(draft.edgeColumns) {}

 protected:
  /// Between the nodes that the element names as its source and its target.
  EdgeId addEdge(XmlNode element, Direction direction) {
    const NodeId source = draft_.node(xml_.required(element, "source"));
    return draft_.addEdge(source, draft_.node(xml_.required(element, "target")), direction);
  }

  XmlDocument xml_;
  Draft& draft_;
  AttributeKeys nodeKeys_;  // Apart, since igraph gives a node key and an edge key the same id.
  AttributeKeys edgeKeys_;
};

}  // namespace trama
