#include "io/draft/time_scale.h"

#include <algorithm>

#include "io/bytes/lines.h"
#include "io/draft/typing.h"
#include "io/values/date.h"
#include "io/values/number.h"
#include "io/values/time_columns.h"

namespace trama {

TimeScale::TimeScale(const RawSpells& spells, const Notation& notation)
    : notation_(notation), order_(notation.dateOrder) {
  size_t dates = 0;
  size_t numbers = 0;
  size_t years = 0;
  size_t packed = 0;
  size_t seconds = 0;
  size_t milliseconds = 0;
  for (size_t index = 0; index < spells.size(); ++index) {
    for (const std::string_view text : {spells[index].start, spells[index].end}) {
      if (const auto number = numberOf(text)) {
        ++numbers;
        years += startOfYear(*number).has_value();
        packed += unpackDate(*number).has_value();
        seconds += isUnixSeconds(*number);
        milliseconds += isUnixSeconds(*number / 1000);
      } else {
        dates += isCalendarTime(text);
      }
    }
  }
  // Logs have a few times of 0, or from a clock that was never set.
  const auto areMost = [&](size_t count) { return count > 0 && 10 * count >= 9 * numbers; };
  if (areMost(seconds)) {
    unit_ = Unit::Second;
  } else if (areMost(milliseconds)) {
    unit_ = Unit::Millisecond;
  } else if (areMost(packed)) {
    unit_ = Unit::PackedDate;
  } else if (dates > 0 && dates + years >= numbers - years) {
    unit_ = Unit::Year;
  }
  if (dates > 0 && areDates() && order_ == DateOrder::Automatic) settleOrder(spells);
}

void TimeScale::settleOrder(const RawSpells& spells) {
  // For day first and for month first: the dates that only it reads, and the spans it reverses.
  size_t needs[2] = {};
  size_t reverses[2] = {};
  for (size_t index = 0; index < spells.size(); ++index) {
    const std::string_view texts[] = {spells[index].start, spells[index].end};
    std::optional<double> dates[2][2];
    for (const int end : {0, 1}) {
      const auto dayFirst = dates[0][end] = parseDate(texts[end], DateOrder::DayFirst);
      const auto monthFirst = dates[1][end] = parseDate(texts[end], DateOrder::MonthFirst);
      if (dayFirst == monthFirst) continue;
      if (!dayFirst || !monthFirst) {
        ++needs[monthFirst.has_value()];
      } else if (doubtful_.empty()) {
        doubtful_ = texts[end];
      }
    }
    for (const int way : {0, 1}) reverses[way] += dates[way][1] && dates[way][0] > dates[way][1];
  }
  const bool isMonthFirst = needs[0] == needs[1] ? reverses[1] < reverses[0] : needs[1] > needs[0];
  order_ = isMonthFirst ? DateOrder::MonthFirst : DateOrder::DayFirst;
  if ((needs[0] == 0) != (needs[1] == 0)) doubtful_ = {};
}

std::optional<double> TimeScale::numberOf(std::string_view text) const {
  // Dates are turned away at a glance, since failing as a number in each notation is slow.
  const auto partsDate = [](char before, char c) {
    return c == '/' || (c == '-' && isDigit(before));
  };
  if (text.empty() || std::adjacent_find(text.begin(), text.end(), partsDate) != text.end())
    return std::nullopt;
  if (notation_.mark != DecimalMark::Automatic) return parseWrittenNumber(text, notation_.mark);
  const auto number = parseWrittenNumber(text, likelierMark(notation_, text));
  return number ? number : parseAnyNumber(text);
}

std::optional<double> TimeScale::read(std::string_view text) const {
  // The years 1 to 9999, which are all that ISO 8601 writes.
  constexpr double kEarliest = -62'135'596'800;
  constexpr double kLatest = 253'402'300'799;
  std::optional<double> time = numberOf(text);
  if (unit_ == Unit::Plain) return time;
  if (!time) {
    time = parseDate(text, order_);
    if (!time) time = parseMonth(text);
  } else if (unit_ == Unit::Year) {
    time = startOfYear(*time);
  } else if (unit_ == Unit::PackedDate) {
    time = unpackDate(*time);
  } else if (unit_ == Unit::Millisecond) {
    *time /= 1000;
  }
  return time >= kEarliest && time <= kLatest ? time : std::nullopt;
}

}  // namespace trama
