#pragma once

// The five drawings of Arce, Arrieta and Ocampo, "Dibujando Grafos Bipartitas como Sierras".

#include <array>
#include <string_view>
#include <vector>

#include "analysis/two_sets.h"
#include "base/progress.h"
#include "base/vector.h"

namespace trama {

struct DrawingSettings {
  SetsFrom setsFrom = SetsFrom::Automatic;
  std::string setsColumn{};
  bool swapped = false;
  bool ordered = true;   ///< If not, the nodes stay in the order of the file.
  bool upright = false;  ///< Two layers as columns, and not as rows.
  int dimensions = 2;    ///< Of the spherical embedding and the anchored map.

  bool operator==(const DrawingSettings&) const = default;
};

struct DrawingInput {
  const Graph& graph;
  const TwoSets& sets;
  const DrawingSettings& settings;
  Progress& progress;
};

/// What a drawing's ordering tries to lower.
struct Measure {
  std::string_view name;
  double inFileOrder = 0;
  double asDrawn = 0;  ///< Never more than in file order.
};

/// y points up.
struct Drawing {
  std::vector<Vec3> positions;
  Measure measure;
  std::array<float, 2> spacing{1, 1};  ///< Between neighbouring places of U, and of V.
};

/// A flat drawing is this wide.
inline constexpr float kDrawingWidth = 100;

Drawing drawSierra(const DrawingInput& input);
Drawing drawTwoLayers(const DrawingInput& input);
Drawing drawSpherical(const DrawingInput& input);
Drawing drawAnchoredMap(const DrawingInput& input);
Drawing drawMatrixArcs(const DrawingInput& input);

}  // namespace trama
