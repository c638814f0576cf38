#pragma once

#include "scene/scene.h"
#include "views/shown/shown.h"

namespace trama {

/// For things that have a colour of their own. Those without nodes are left out of the legend.
Colouring colourByEntry(Legend legend, std::vector<uint8_t> entryOf);

/// `clusters` may be null, while the first are being found.
Colouring colourNodes(const Shown& shown, const Shared<uint8_t>& clusters);

}  // namespace trama
