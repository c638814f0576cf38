#pragma once

#include <glm/gtc/quaternion.hpp>

#include "document/folding.h"
#include "layout/bipartite/drawing.h"

namespace trama {

/// The finished picture of any view but the force view, with what it was made from.
struct Drawn {
  struct Recipe {
    std::shared_ptr<const Network> network;
    int view = 0;
    DrawingSettings settings{};                ///< For a bipartite view.
    std::shared_ptr<const Folding> folding{};  ///< For a radial one.
    Shared<Vec3> source{};                     ///< For the flat projection.

    bool operator==(const Recipe&) const = default;
  };

  Recipe recipe;
  Shared<Vec3> positions{};
  bool isFlat = true;

  // Of a bipartite view.
  TwoSets sets{};
  std::array<uint32_t, 2> sizes{};
  Measure measure{};
  std::array<float, 2> spacing{};

  RadialDrawing radial{};

  bool isBipartite() const { return !sets.sides.empty(); }
  bool isRadial() const { return recipe.folding != nullptr; }
};

/// The two sets that the settings ask for, swapped if they say so.
Result<TwoSets> setsFor(const Network& network, const DrawingSettings& settings);

/// What a new picture should look like. The pointers may be null.
struct Likeness {
  std::shared_ptr<const Drawn> before{};
  Shared<Vec3> saved{};          ///< The positions that the same recipe once gave.
  glm::quat facing{1, 0, 0, 0};  ///< For a projection: how its source is seen, lest it be mirrored.
};

/// Fails if a bipartite view finds no such two sets.
Result<std::shared_ptr<const Drawn>> draw(const Drawn::Recipe& recipe, const Likeness& likeness,
                                          Progress& progress);

}  // namespace trama
