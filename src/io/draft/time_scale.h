#pragma once

#include <optional>
#include <string_view>

#include "io/draft/raw_column.h"
#include "io/draft/raw_spells.h"

namespace trama {

/// How the times of one file are written, as all its starts and ends together show.
class TimeScale {
 public:
  TimeScale(const RawSpells& spells, const Notation& notation);

  bool areDates() const { return unit_ != Unit::Plain; }
  DateOrder order() const { return order_; }

  /// A date whose day and month could be swapped, if the others do not settle it; or empty.
  std::string_view doubtful() const { return doubtful_; }

  /// Finite; for dates, in seconds since 1970.
  std::optional<double> read(std::string_view text) const;

 private:
  /// What a bare number is.
  enum class Unit : uint8_t { Plain, Year, PackedDate, Second, Millisecond };

  std::optional<double> numberOf(std::string_view text) const;
  void settleOrder(const RawSpells& spells);

  Notation notation_;
  Unit unit_ = Unit::Plain;
  DateOrder order_;
  std::string_view doubtful_;
};

}  // namespace trama
