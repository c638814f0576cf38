#pragma once

#include <memory>

#include "layout/bipartite/drawing.h"

namespace trama {

/// A finished drawing of a bipartite graph, with what it was made from.
struct Drawn {
  struct Recipe {
    std::shared_ptr<const Network> network;
    int view = 0;
    DrawingSettings settings;
    bool operator==(const Recipe&) const = default;
  };

  Recipe recipe;
  TwoSets sets;
  std::array<uint32_t, 2> sizes{};
  Shared<Vec3> positions;
  Measure measure;
  std::array<float, 2> spacing{};
  bool isFlat = true;
};

/// The two sets that the settings ask for, swapped if they say so.
Result<TwoSets> setsFor(const Network& network, const DrawingSettings& settings);

/// The recipe's view must be a drawing. Fails if the graph has no such two sets.
Result<std::shared_ptr<const Drawn>> draw(const Drawn::Recipe& recipe, Progress& progress);

}  // namespace trama
