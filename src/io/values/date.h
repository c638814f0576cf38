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

/// The first moment of a month written as 2024-03.
std::optional<double> parseMonth(std::string_view text);

/// The first moment of a year, if the number is a whole one from 1000 to 2999.
std::optional<double> startOfYear(double year);

/// The date that a number such as 20240309 spells, in those same years.
std::optional<double> unpackDate(double number);

}  // namespace trama
