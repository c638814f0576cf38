#pragma once

#include <span>
#include <string>
#include <vector>

#include "graph/network.h"

namespace trama {

/// The spells of all nodes, or of all edges, ready to be written row by row.
class SpellIndex {
 public:
  SpellIndex(std::span<const Spell> spells, bool areDates);

  /// The earliest first.
  std::span<const Spell> of(size_t row) const;

  /// A number or an ISO 8601 date, to the millisecond; or "-Infinity" or "Infinity".
  std::string text(double time) const;

  /// As Gephi lists intervals: "<[1, 2]; [4, 5]>". Empty for a row without spells.
  std::string list(size_t row) const;

  bool areDates() const { return areDates_; }

 private:
  std::vector<Spell> spells_;
  bool areDates_;
};

}  // namespace trama
