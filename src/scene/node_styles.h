#pragma once

#include "document/document.h"
#include "scene/scene.h"

namespace trama {

/// Sizes the nodes, hides those that are filtered out or folded away, and turns the hub of each
/// closed group into its meta-node. `scene` gives the picture's drawing, folding and palette.
std::vector<NodeStyle> styleNodes(const Document& document, const Scene& scene,
                                  std::span<const Colour> colours);

/// The few nodes that stand out enough to be named in a crowd, the most important first.
std::vector<NodeId> prominentNodes(const Document& document, const Scene& scene);

/// Keeps the `most` most important, in that order.
void sortByImportance(const Scene& scene, std::vector<NodeId>& nodes, size_t most);

}  // namespace trama
