#pragma once

// Which columns say when a row exists, judged by their names and first values.

#include <cstddef>
#include <optional>
#include <span>
#include <string_view>

namespace trama {

/// Among these, a number of seconds is a Unix time: the years 1985 to 2039.
inline bool isUnixSeconds(double number) {
  return number > 4.7e8 && number < 2.2e9;
}

/// A time that is no plain number: a date, or a month such as 2024-03.
bool isCalendarTime(std::string_view text);

/// Whether this stands for a start or an end that there is not: blank, "Infinity", "present".
bool meansOpenEnd(std::string_view text);

/// Either an instant, or one or both ends of a span.
struct TimeColumns {
  std::optional<size_t> instant{};
  std::optional<size_t> start{};
  std::optional<size_t> end{};
};

/// Is offered each column in turn, and keeps the likeliest.
class TimeGuess {
 public:
  void offer(size_t column, std::string_view name, std::span<const std::string_view> values);

  /// Nodes have no instants: a lone date of a node, such as its birth, only describes it.
  TimeColumns best(bool ofNodes) const;

 private:
  struct Candidate {
    std::optional<size_t> column{};
    int score = 0;
    bool standsAlone = false;  ///< "end date" does; "last login" and "to" need their other half.
  };

  Candidate instant_;
  Candidate start_;
  Candidate end_;
};

}  // namespace trama
