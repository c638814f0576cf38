#pragma once

// From the text of an attribute to its type and its values.

#include <span>
#include <string_view>

#include "graph/column.h"
#include "io/draft/raw_column.h"

namespace trama {

using Texts = std::span<const std::string_view>;

/// The narrowest type that loses none of the values: boolean, number, date, category or text.
/// Warns where it had to choose a decimal mark or an order of day and month.
Column typedColumn(const RawColumn& raw, Texts texts, Job& job);

/// The number in each row, or NaN. Texts that are no numbers, even "NA", go to `misfits`.
std::vector<double> numbersOf(const RawColumn& raw, Texts texts, Tally& misfits, Job& job);

/// The decimal mark to use where no value needs one or the other. `doubtful` is such a value.
DecimalMark likelierMark(const Notation& notation, std::string_view doubtful);

}  // namespace trama
