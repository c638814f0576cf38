#pragma once

#include "scene/scene.h"
#include "views/shown/shown.h"

namespace trama {

/// A line for each edge that is present. The edges of a closed group go to its meta-node, where
/// those between the same two ends are one line. `scene` gives the stand-ins.
std::vector<Line> linesOf(const ShownPane& shown, const Scene& scene);

}  // namespace trama
