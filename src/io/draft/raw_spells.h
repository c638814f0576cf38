#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "io/job.h"

namespace trama {

/// The times of one file's nodes, or of its edges, as text. What they mean is decided when all
/// have been seen. A row may have any number of them.
class RawSpells {
 public:
  static constexpr uint32_t kNoOffset = UINT32_MAX;

  struct Entry {
    uint32_t row;
    uint32_t offset;  ///< In the file, for warnings.
    bool isInstant;   ///< Then the end is the start, and a blank is unknown and not open.
    std::string_view start;
    std::string_view end;
  };

  explicit RawSpells(Job& job) : job_(job) {}

  /// Where in the file the times that are added from now on stand.
  void setOffset(size_t offset) { offset_ = static_cast<uint32_t>(offset); }

  void addInstant(uint32_t row, std::string_view time) { add(row, time, {}, true); }

  /// A blank start or end is open. With neither, nothing is added.
  void addSpan(uint32_t row, std::string_view start, std::string_view end);

  /// Gephi's "<[1, 2]; [4, 5]>", or with `areInstants` its "<[1, 2, 4]>".
  void addList(uint32_t row, std::string_view list, bool areInstants);

  size_t size() const { return cells_.size(); }

  /// Valid until the next is added.
  Entry operator[](size_t index) const;

  /// Frees the memory, and gives it back to the job.
  void clear();

 private:
  struct Cell {
    uint32_t row;
    uint32_t offset;
    uint32_t middle;  ///< In `characters_`, where the start stops,
    uint32_t stop;    ///< and where the end does.
    bool isInstant;
  };

  void add(uint32_t row, std::string_view start, std::string_view end, bool isInstant);

  Job& job_;
  uint32_t offset_ = kNoOffset;
  std::string characters_;
  std::vector<Cell> cells_;
};

/// Removes the first "[1, 2]" from one of Gephi's lists, and returns what is inside the brackets.
/// These may be round, and the last may be missing.
std::string_view takeBracketed(std::string_view& list);

}  // namespace trama
