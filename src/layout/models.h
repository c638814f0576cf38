#pragma once

#include <memory>

#include <span>
#include <string_view>

#include "layout/solver.h"

namespace trama {

using SolverMaker = std::unique_ptr<Solver>(const Problem&);

/// A row of the table from which the panel, the keys, the script API and the CLI get the models.
struct Model {
  std::string_view name;
  std::string_view label;  ///< Short, for a button.
  std::string_view title;
  std::string_view help;
  std::string_view attraction;  ///< Formulas, as the page prints them.
  std::string_view repulsion;
  std::string_view symbols;
  SolverMaker* makeSolver;
  bool usesForces = true;  ///< If not, it takes no weights, springs, octree or coarse levels.
};

std::span<const Model> models();

}  // namespace trama
