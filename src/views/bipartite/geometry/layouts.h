#pragma once

// The five drawings of Arce, Arrieta and Ocampo, "Dibujando Grafos Bipartitas como Sierras".

#include <array>
#include <string_view>
#include <vector>

#include "analysis/queries/two_sets.h"
#include "base/progress.h"
#include "base/vector.h"
#include "views/ordering_cost.h"

namespace trama {

struct BipartiteSettings {
  SetsFrom setsFrom = SetsFrom::Automatic;
  std::string setsColumn{};
  bool swapped = false;
  bool ordered = true;   ///< If not, the nodes stay in the order of the file.
  bool upright = false;  ///< Two layers as columns, and not as rows.
  int dimensions = 2;    ///< Of the spherical embedding and the anchored map.

  bool operator==(const BipartiteSettings&) const = default;
};

struct BipartiteInput {
  const Graph& graph;
  const TwoSets& sets;
  const BipartiteSettings& settings;
  Progress& progress;
};

/// y points up.
struct BipartiteLayout {
  std::vector<Vec3> positions;
  OrderingCost measure;                ///< Never more as drawn than in file order.
  std::array<float, 2> spacing{1, 1};  ///< Between neighbouring places of U, and of V.
};

/// A flat drawing is this wide.
inline constexpr float kDrawingWidth = 100;

BipartiteLayout layOutSierra(const BipartiteInput& input);
BipartiteLayout layOutTwoLayers(const BipartiteInput& input);
BipartiteLayout layOutSpherical(const BipartiteInput& input);
BipartiteLayout layOutAnchoredMap(const BipartiteInput& input);
BipartiteLayout layOutMatrixArcs(const BipartiteInput& input);

}  // namespace trama
