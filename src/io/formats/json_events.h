#pragma once

#include <string_view>

#include "io/draft/raw_column.h"
#include "io/job.h"

namespace trama {

/// Hears a JSON text from start to end, so that no tree of it need be built.
class JsonListener {
 public:
  virtual ~JsonListener() = default;

  /// `key` is the name in the enclosing object, and empty inside an array.
  virtual void open(std::string_view key, bool isArray) = 0;
  virtual void close() = 0;

  /// A null has no text, and a number is as it was written.
  virtual void value(std::string_view key, std::string_view text, Declared type) = 0;
};

/// Fails the job if the text is malformed or nested too deeply. Takes comments, and the NaN and
/// Infinity that Python writes, in its stride.
void parseJson(std::string_view text, JsonListener& listener, Job& job);

}  // namespace trama
