#pragma once

#include <array>

#include "base/colour.h"
#include "document/appearance.h"

namespace trama {

/// The colours of the picture, as against those of the panels.
struct Palette {
  Colour background;
  Colour ink;  ///< Labels and rings.
  Colour edge;
  Colour accent;
  Colour missing;  ///< A node without a value.

  /// The first six follow Okabe and Ito's hues.
  std::array<Colour, 12> categories;

  /// From low to high, changing steadily in lightness.
  std::array<Colour, 5> ramp;

  /// `share` runs from 0 to 1.
  Colour rampAt(float share) const;
};

const Palette& paletteOf(const Appearance& appearance);

}  // namespace trama
