#include "io/job.h"

#include <algorithm>

#include "base/text.h"
#include "io/bytes/lines.h"
#include "io/limits.h"

namespace trama {

void Job::setStage(float from, float to) {
  stageStart_ = from;
  stageEnd_ = to;
  report(0, 1);
}

void Job::report(size_t done, size_t total) {
  const float share = done < total ? float(done) / float(total) : 1;
  const float fraction = stageStart_ + share * (stageEnd_ - stageStart_);
  if (!progress_.advance(std::max(fraction, progress_.fraction())) && ok()) {
    error_ = Error{"The import was cancelled."};
  }
}

bool Job::fail(std::string_view message) {
  if (ok()) error_ = Error{file_ + ": " + std::string(message)};
  return false;
}

bool Job::failAt(std::string_view text, size_t offset, std::string_view message) {
  if (ok()) error_ = Error{file_ + ", " + lineAt(text, offset) + ": " + std::string(message)};
  return false;
}

bool Job::failOverLimit(size_t limit, std::string_view what) {
  return fail("The file is over the limit of " + formatCount(limit) + " " + std::string(what) +
              ".");
}

bool Job::allowsDepth(size_t depth, std::string_view text, size_t offset) {
  if (depth <= kMostNesting) return ok();
  return failAt(text, offset,
                "The nesting is over the limit of " + countOf(kMostNesting, "level") + ".");
}

void Job::failForMemory() {
  fail("There is not enough memory to read it. Try a part of the graph, or fewer attributes.");
}

void Job::warn(std::string_view message) {
  // A table with a fault in each of its columns must not bury the report.
  constexpr size_t kMostWarnings = 50;
  if (warnings_.size() < kMostWarnings) warnings_.push_back(file_ + ": " + std::string(message));
}

std::string Tally::describe(std::string_view noun) const {
  return countOf(count, noun) + (count == 1 ? " (" : " (the first is ") + inQuotes(first) + ")";
}

}  // namespace trama
