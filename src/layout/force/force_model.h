#pragma once

// What a force model's file includes. A model is a struct with three members:
//
//   repulsion(problem)    gives the Repulsion between all nodes;
//   attraction(problem)   gives a function from the lengths of four edges to their four pulls;
//   kRadialShare          is how much of the repulsion the RadialSpring bears, from 0 to ½.
//
// The functions are called at every step, so a change of settings takes effect at once.

#include <memory>

#include "layout/force/attraction.h"
#include "layout/force/force_solver.h"

namespace trama {

template <class ForceModel>
std::unique_ptr<Solver> makeForceSolver(const Problem& problem) {
  const auto attract = [](const Problem& current, const AttractionTask& task) {
    return addAttraction(current, task, ForceModel::attraction(current));
  };
  const auto pullAt = [](const Problem& current, float d) {
    return ForceModel::attraction(current)(splat(d))[0];
  };
  return std::make_unique<ForceSolver>(
      problem, ForceLaw{ForceModel::repulsion, attract, pullAt, ForceModel::kRadialShare});
}

}  // namespace trama
