#pragma once

#include "document/document.h"
#include "scene/scene.h"

namespace trama {

/// A line for each edge that is present. The edges of a closed group go to its meta-node, where
/// those between the same two ends are one line. `scene` gives the drawing and the folding.
std::vector<Line> linesOf(const Document& document, const Scene& scene);

}  // namespace trama
