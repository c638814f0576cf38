#pragma once

#include <optional>
#include <vector>

#include "graph/network.h"

namespace trama {

/// From one time to another, both included.
struct Period {
  double from = 0;
  double to = 0;

  double length() const { return to - from; }
  bool operator==(const Period&) const = default;
};

/// From the first time that the spells name to the last. None if they name none.
std::optional<Period> periodOf(const Times& times);

/// For each of `bins` equal parts of the period, how many spells reach into it.
std::vector<uint32_t> histogramOf(const Times& times, const Period& period, uint32_t bins);

/// 1 for what exists at some time of a window, and 0 for the rest.
struct Existing {
  std::vector<uint8_t> nodes;
  std::vector<uint8_t> edges;
};

/// An edge needs both of its ends. Where only edges have times, a node exists while one of its
/// edges does.
Existing existingIn(const Network& network, const Period& window);

/// The window of this length nearest to `window` that lies within the period.
Period keptWithin(const Period& window, const Period& period);

}  // namespace trama
