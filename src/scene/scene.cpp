#include "scene/scene.h"

#include <algorithm>

namespace trama {

const MetaNode* Scene::metaNodeOf(NodeId node) const {
  if (!standIns) return nullptr;
  const auto found =
      std::partition_point(metaNodes->begin(), metaNodes->end(),
                           [&](const MetaNode& meta) { return meta.node < standIn(node); });
  return found != metaNodes->end() && found->node == standIn(node) ? &*found : nullptr;
}

std::string Scene::nameOf(NodeId node) const {
  if ((*nodes)[node].isMeta()) return metaNodeOf(node)->name;
  return names.column ? names.column->text(node) : names.labelOf(node);
}

void sortByImportance(const Scene& scene, std::vector<NodeId>& nodes, size_t most) {
  const auto keyOf = [&](NodeId node) {
    const NodeStyle& style = (*scene.nodes)[node];
    const uint32_t members = style.isMeta() ? scene.metaNodeOf(node)->members : 0;

    // In rows, sizes say which row a node is in more than how much it matters.
    return std::tuple(members, scene.rows ? 0 : style.radius, (*scene.degrees)[node], ~node);
  };
  const auto end = nodes.begin() + ptrdiff_t(std::min(most, nodes.size()));
  std::partial_sort(nodes.begin(), end, nodes.end(),
                    [&](NodeId a, NodeId b) { return keyOf(a) > keyOf(b); });
  nodes.erase(end, nodes.end());
}

}  // namespace trama
