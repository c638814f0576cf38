#include <algorithm>

#include "io/bytes/lines.h"
#include "io/draft/raw_spells.h"
#include "io/table/guesses.h"
#include "io/values/date.h"
#include "io/values/number.h"
#include "io/values/time_columns.h"
#include "io/values/vocabulary.h"

namespace trama {
namespace {

/// Whether "start" and "end" hold times, and not the nodes at the ends of an edge.
bool holdsSpans(const Evidence& evidence, const TablePlan& plan, const NamedEnds& pair,
                bool hasOtherEnds) {
  const std::vector<ColumnReading>& columns = plan.reading.columns;
  if (isTimeRole(columns[pair.source].role) || isTimeRole(columns[pair.target].role)) return true;
  const std::vector<Profile>& profiles = evidence.profiles;
  if (pair.source == 0 && (pair.areExplicit || !profiles[0].isDates())) return false;
  if (profiles[pair.source].isDates()) return true;
  if (plan.reading.chosen.kind == TableKind::Edges && evidence.width < 4) return false;
  if (pair.areExplicit || !mentions(kEndTimeWords, plan.header[pair.target])) return false;
  bool areCalendar = true;
  size_t reversed = 0;
  for (const SampleRow& row : evidence.rows) {
    for (const std::string_view cell : {row[pair.source], row[pair.target]}) {
      if (meansOpenEnd(cell) || isCalendarTime(cell)) continue;
      const auto number = parseAnyNumber(cell);
      if (!number) return false;
      areCalendar = areCalendar && (startOfYear(*number) || isUnixSeconds(*number));
    }
    const auto end = parseAnyNumber(row[pair.target]);
    reversed += end && parseAnyNumber(row[pair.source]) > end;
  }
  const bool followsIds =
      pair.source > 1 &&
      (hasOtherEnds || overlap(profiles[0], profiles[1]) > 0 ||
       isNamed(kLabelWords, plan.header[1]) || isNamed(kNameWords, plan.header[1]));
  return 10 * reversed <= evidence.rows.size() && (areCalendar || followsIds);
}

/// Gephi writes two instants just as it writes one interval, so the whole column decides.
void findTimeList(const Evidence& evidence, TablePlan& plan) {
  for (size_t column = 0; column < evidence.profiles.size(); ++column) {
    const ColumnReading& reading = plan.reading.columns[column];
    const std::vector<std::string_view>& values = evidence.profiles[column].distinct;
    const bool namesInstants = isNamed("timestamp timestamps", reading.name);
    const bool isNamedSo = isNamed("timeset interval intervals timeinterval spells", reading.name);
    const bool isFree =
        reading.role == ColumnRole::Automatic || reading.role == ColumnRole::Attribute;
    const auto isList = [](std::string_view value) { return value.find_first_of("[(") < 2; };
    // In an export of a large graph, none of the first rows may have a spell.
    const bool hasLists = values.empty() ? isNamedSo && !evidence.isWhole
                                         : std::any_of(values.begin(), values.end(), isList);
    if (!hasLists ||
        !(reading.role == ColumnRole::Time || (isFree && (isNamedSo || namesInstants))))
      continue;
    plan.timeList = column;
    plan.listsInstants = namesInstants;
    for (std::string_view list : values) {
      const std::string_view times = takeBracketed(list);
      if (!list.empty() && std::count(times.begin(), times.end(), ',') > 1)
        plan.listsInstants = true;
      if (contains(list, "]") && !contains(times, ",")) plan.listsInstants = true;
    }
    return;
  }
}

}  // namespace

std::optional<NamedEnds> namedEndsOf(const Evidence& evidence, const TablePlan& plan) {
  std::vector<std::string> names = plan.header;
  std::optional<NamedEnds> pair = findNamedEnds(names);
  while (pair) {
    names[pair->source] = names[pair->target] = "";
    std::optional<NamedEnds> next = findNamedEnds(names);
    if (!holdsSpans(evidence, plan, *pair, next.has_value())) break;
    pair = std::move(next);
  }
  return pair;
}

void guessTimeRoles(const Evidence& evidence, TablePlan& plan) {
  std::vector<ColumnReading>& columns = plan.reading.columns;
  findTimeList(evidence, plan);
  const bool hasStart = plan.columnOf(ColumnRole::Start).has_value();
  const bool hasEnd = plan.columnOf(ColumnRole::End).has_value();
  if (plan.columnOf(ColumnRole::Time)) return;
  if (plan.timeList && !hasStart && !hasEnd) {
    ColumnRole& role = columns[*plan.timeList].role;
    if (role == ColumnRole::Automatic) role = ColumnRole::Time;
    if (role == ColumnRole::Time) return;
  }
  TimeGuess guess;
  for (size_t column = 0; column < evidence.profiles.size(); ++column) {
    if (columns[column].role != ColumnRole::Automatic) continue;
    std::vector<std::string_view> values;
    values.reserve(evidence.rows.size());
    for (const SampleRow& row : evidence.rows) values.push_back(row[column]);
    guess.offer(column, columns[column].name, values);
  }
  const TimeColumns best = guess.best(plan.reading.isNodeTable());
  if (best.instant && !hasStart) {
    columns[*best.instant].role = hasEnd ? ColumnRole::Start : ColumnRole::Time;
  }
  if (best.start && !hasStart) columns[*best.start].role = ColumnRole::Start;
  if (best.end && !hasEnd) columns[*best.end].role = ColumnRole::End;
}

}  // namespace trama
