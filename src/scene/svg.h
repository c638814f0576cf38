#pragma once

#include <string>

#include "scene/labels.h"

namespace trama {

struct SvgOptions {
  int width = 0;  ///< In pixels. The height follows from the viewport.
  bool background = true;
};

/// The picture as the renderer draws it, with labels as text.
std::string toSvg(const Scene& scene, const Projection& projection, std::span<const Label> labels,
                  const SvgOptions& options);

}  // namespace trama
