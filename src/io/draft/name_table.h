#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace trama {

/// Numbers distinct strings in order of first appearance.
///
/// Reading an edge list is mostly looking up ids, so this is a hash table with open addressing
/// over one block of characters: no allocation for each name, and no pointers to chase.
class NameTable {
 public:
  static constexpr uint32_t kAbsent = UINT32_MAX;

  /// The most memory that a name takes, while the arrays grow and once it is a std::string.
  static uint64_t costOf(std::string_view name) { return 80 + 3 * uint64_t{name.size()}; }

  uint32_t size() const { return static_cast<uint32_t>(starts_.size()) - 1; }
  std::string_view operator[](uint32_t index) const {
    return {characters_.data() + starts_[index], starts_[index + 1] - starts_[index]};
  }

  uint32_t find(std::string_view name) const { return slots_[slotOf(name, hashOf(name))].index; }

  /// The number of the name, which is the former `size()` if it is new.
  uint32_t intern(std::string_view name);

  /// The name itself if it is not here yet, or else a variant such as "name (2)" that is not.
  std::string unused(std::string_view name) const;

  std::vector<std::string> strings() const;

 private:
  struct Slot {
    uint32_t hash = 0;
    uint32_t index = kAbsent;
  };

  static uint32_t hashOf(std::string_view name);
  size_t slotOf(std::string_view name, uint32_t hash) const;
  void grow();

  std::string characters_;
  std::vector<uint32_t> starts_{0};
  std::vector<Slot> slots_ = std::vector<Slot>(16);  ///< A power of two, at most half full.
};

}  // namespace trama
