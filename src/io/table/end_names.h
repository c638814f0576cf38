#pragma once

#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <utility>

namespace trama {

struct NamedEnds {
  size_t source = 0;
  size_t target = 0;

  /// The names say source and target. A mere pair such as "V1", "V2" may be two of many columns.
  bool areExplicit = false;

  /// What the two names have in common: "family" for "FamilyA" and "FamilyB".
  std::string stem{};
};

/// The two columns whose names differ only in one word that tells the ends apart, such as
/// "from_id" and "to_id", "Nodo origen" and "Nodo destino", or "gene1" and "gene2".
std::optional<NamedEnds> findNamedEnds(std::span<const std::string> names);

/// The two ends in Cytoscape's name for an edge, "A (interaction) B".
std::optional<std::pair<std::string_view, std::string_view>> splitEdgeName(std::string_view name);

}  // namespace trama
