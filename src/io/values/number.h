#pragma once

#include <optional>
#include <string_view>

#include "io/import_options.h"

namespace trama {

/// A number as people write it: with this decimal mark, and perhaps with marks between thousands,
/// a currency sign or a per cent sign.
std::optional<double> parseWrittenNumber(std::string_view text, DecimalMark mark);

/// With whichever mark fits, the point first.
std::optional<double> parseAnyNumber(std::string_view text);

/// Finds the decimal mark of a set of values.
class MarkEvidence {
 public:
  void add(std::string_view text);

  /// The mark that more of the values need, or Automatic if none needs one.
  DecimalMark mark() const;

  /// A value such as 1,250, whose meaning depends on the mark; or empty.
  std::string_view doubtful() const { return doubtful_; }

 private:
  size_t points_ = 0;
  size_t commas_ = 0;
  std::string_view doubtful_;
};

/// Whether this is what R, pandas, SQL or a spreadsheet writes for no value.
bool meansMissing(std::string_view text);

/// True and false, yes and no, in the five languages of the headers. Not 0 and 1.
std::optional<bool> parseBoolean(std::string_view text);

}  // namespace trama
