// LinLog as section 3.2 of Alzate's paper implements it. The energy printed there has a logarithm
// in both terms and would collapse the graph; these are the forces that the text goes on to give.
// For Noack's own model, see noack.cpp.

#include "layout/force/force_model.h"

namespace trama {
namespace {

struct LinLog {
  /// k² / d between all nodes, as in Fruchterman–Reingold.
  static Repulsion repulsion(const Problem& problem) { return {.strength = problem.k * problem.k}; }

  /// log(1 + d) / k along edges. A bridge pulls little harder for being long, so it stays long.
  static auto attraction(const Problem& problem) {
    return [overK = 1 / problem.k](Float4 d) { return log4(1 + d) * overK; };
  }

  /// Low, because the spring would close the gaps that this model is for.
  static constexpr float kRadialShare = 0.2F;
};

}  // namespace

std::unique_ptr<Solver> makeLinLog(const Problem& problem) {
  return makeForceSolver<LinLog>(problem);
}

}  // namespace trama
