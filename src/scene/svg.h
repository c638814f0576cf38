#pragma once

#include <string>

#include "scene/labels.h"

namespace trama {

struct SvgOptions {
  int width = 0;  ///< In pixels. The height follows from the viewport.
  bool background = true;
};

/// Pictures as the renderer draws them, with labels as text, each at its viewport's origin.
std::string toSvg(std::span<const Picture> pictures, const SvgOptions& options);

/// The box around the viewports.
Rect boundsOf(std::span<const Picture> pictures);

}  // namespace trama
