#pragma once

#include <cmath>
#include <nlohmann/json.hpp>
#include <string>
#include <vector>

#include "base/result.h"
#include "layout/bipartite/drawing.h"

namespace trama {

using Json = nlohmann::json;

/// Parses JSON that is no deeper than a saved document needs to be. Discarded if it is malformed.
Json parseShallowJson(std::string_view text);

/// With any bytes that are not UTF-8 replaced, where the library would otherwise abort.
std::string dumpJson(const Json& json);

/// As scripts and the command line get it.
Json measureToJson(const Measure& measure);

/// Reads values that may be missing or of the wrong kind. It notes the first fault and goes on
/// with harmless defaults, so that the caller need only ask once, at the end.
class JsonReader {
 public:
  /// Null if `object` is not an object or lacks the key.
  static const Json& member(const Json& object, const char* key);

  /// Empty if the member is missing.
  std::string text(const Json& object, const char* key);
  std::vector<std::string> texts(const Json& object, const char* key);

  /// Null stands for NaN.
  std::vector<double> numbers(const Json& object, const char* key);

  /// Finite, and no larger than `most` either way.
  std::vector<double> boundedNumbers(const Json& object, const char* key, double most);

  /// Whole numbers from 0 up to, but not including, `bound`.
  std::vector<uint32_t> indices(const Json& object, const char* key, uint64_t bound);

  /// Notes a fault in the member of this name unless `holds`. Returns whether there is none so far.
  bool require(bool holds, const char* key);

  bool failed() const { return fault_ != nullptr; }
  Error error() const;

 private:
  const Json::array_t& list(const Json& object, const char* key);

  const char* fault_ = nullptr;
};

}  // namespace trama
