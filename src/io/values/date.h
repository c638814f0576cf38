#pragma once

#include <optional>
#include <string_view>

#include "io/import_options.h"

namespace trama {

/// Seconds since 1970 of a date such as 2024-03-09, 9/3/2024, 9.3.2024, 9 Mar 2024 or March 9,
/// 2024, perhaps with a time of day and a zone. `order` matters only where day and month are both
/// numbers that come before the year. A time without a zone is taken as UTC.
std::optional<double> parseDate(std::string_view text, DateOrder order);

/// In whichever order fits.
bool isDate(std::string_view text);

}  // namespace trama
