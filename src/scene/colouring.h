#pragma once

#include "document/document.h"
#include "scene/scene.h"

namespace trama {

struct Colouring {
  std::vector<Colour> colours;  ///< For each node.
  Legend legend;
};

Colouring colourBySet(const Drawn& drawn, const Palette& palette);

/// `clusters` may be null, while the first are being found.
Colouring colourNodes(const Document& document, const Shared<uint8_t>& clusters);

}  // namespace trama
