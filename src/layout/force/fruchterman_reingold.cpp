// Fruchterman and Reingold, "Graph Drawing by Force-directed Placement", as in section 3.1 of
// Alzate, "Layout de Grafos en 3D con Modelos de Fuerzas Intercambiables".

#include "layout/force/force_model.h"

namespace trama {
namespace {

struct FruchtermanReingold {
  /// k² / d between all nodes (equation 2).
  static Repulsion repulsion(const Problem& problem) { return {.strength = problem.k * problem.k}; }

  /// d² / k along edges (equation 3).
  static auto attraction(const Problem& problem) {
    return [overK = 1 / problem.k](Float4 d) { return d * d * overK; };
  }

  /// Enough to give a mesh even edges, and too little to buckle it.
  static constexpr float kRadialShare = 0.5F;
};

}  // namespace

std::unique_ptr<Solver> makeFruchtermanReingold(const Problem& problem) {
  return makeForceSolver<FruchtermanReingold>(problem);
}

}  // namespace trama
