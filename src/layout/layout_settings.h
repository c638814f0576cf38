#pragma once

#include <cmath>
#include <cstdint>

namespace trama {

enum class Start { Automatic, Multilevel, Random };
enum class StepRule { Automatic, Damped, Plain };

/// All that decides a layout, apart from the graph. The defaults are here; the names, ranges and
/// help are in document/parameters/.
struct LayoutSettings {
  int model = 0;  ///< An index into models().
  int dimensions = 3;
  int seed = 1;
  Start start = Start::Automatic;
  StepRule stepRule = StepRule::Automatic;
  bool useWeights = true;

  float temperature = 0.3F;  ///< T at the start and after a reheat.
  bool cooling = true;
  float coolingRate = 0.99F;  ///< β

  float radialSpring = 1;  ///< Times the strength that the model asks for.
  float theta = 0.7F;
  float flatness = 0;  ///< How far a layout in space is pressed onto a plane, up to 1.

  // Spring–electrical. Cr and L are relative to k, so that one setting suits graphs of any size.
  float repulsion = 0.3F;   ///< Cr / k²
  float stiffness = 0.5F;   ///< Ca
  float restLength = 1.0F;  ///< L / k

  bool operator==(const LayoutSettings&) const = default;
};

/// The natural length k = 2 / ∛N (Alzate, equation 1).
inline float naturalLength(uint32_t nodes) {
  return 2 / std::cbrt(static_cast<float>(nodes > 0 ? nodes : 1));
}

/// Up to this many nodes, "automatic" means the paper's method: a random start and plain steps.
/// Beyond it those leave meshes folded and hubs shaking.
inline constexpr uint32_t kMostNodesForPlainMethod = 300;

/// Up to this many nodes, all pairs are summed faster than an octree is built and walked.
inline constexpr uint32_t kMostNodesSummedExactly = 400;

}  // namespace trama
