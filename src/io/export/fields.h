#pragma once

// What every export says of each node and each edge, so that a writer knows only its syntax.

#include <functional>
#include <span>
#include <string>
#include <vector>

#include "graph/edge_table.h"

namespace trama {

enum class FieldType : uint8_t { Text, Integer, Real, Boolean };

struct Field {
  std::string name;  ///< Distinct within its list; never "id", nor of edges "source" or "target".
  FieldType type;
  std::function<std::string(size_t row)> text;  ///< Empty where there is no value.
};

/// The label, x, y and z, in this order; then the colour, the side and the attributes. Without
/// positions, the coordinates have no values.
std::vector<Field> nodeFields(const Network& network, std::span<const Vec3> positions);
inline constexpr size_t kLeadingNodeFields = 4;

/// The weight, if any; the direction, if not every edge has `usual`; and the attributes.
std::vector<Field> edgeFields(const EdgeRows& edges, Direction usual);

/// Forward if any edge is, and else None. networkx refuses a file that mixes the two, so each
/// edge is written once under this direction, with an attribute for the exceptions.
Direction usualDirection(const EdgeRows& edges);

}  // namespace trama
