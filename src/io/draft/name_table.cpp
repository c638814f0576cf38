#include "io/draft/name_table.h"

namespace trama {

uint32_t NameTable::hashOf(std::string_view name) {
  // FNV-1a. Its low bits are weak, and they pick the slot, so the halves are mixed at the end.
  uint64_t hash = 0xcbf29ce484222325;
  for (const uint8_t byte : name) hash = (hash ^ byte) * 0x100000001b3;
  return static_cast<uint32_t>((hash ^ hash >> 32) * 0x9e3779b97f4a7c15 >> 32);
}

size_t NameTable::slotOf(std::string_view name, uint32_t hash) const {
  const size_t mask = slots_.size() - 1;
  for (size_t at = hash & mask;; at = (at + 1) & mask) {
    const Slot& slot = slots_[at];
    if (slot.index == kAbsent || (slot.hash == hash && (*this)[slot.index] == name)) return at;
  }
}

uint32_t NameTable::intern(std::string_view name) {
  const uint32_t hash = hashOf(name);
  Slot& slot = slots_[slotOf(name, hash)];
  if (slot.index != kAbsent) return slot.index;
  slot = {hash, size()};
  characters_ += name;
  starts_.push_back(characters_.size());
  if (2 * size() > slots_.size()) grow();
  return size() - 1;
}

void NameTable::grow() {
  std::vector<Slot> larger(2 * slots_.size());
  const size_t mask = larger.size() - 1;
  for (const Slot& slot : slots_) {
    if (slot.index == kAbsent) continue;
    size_t at = slot.hash & mask;
    while (larger[at].index != kAbsent) at = (at + 1) & mask;
    larger[at] = slot;
  }
  slots_ = std::move(larger);
}

std::string NameTable::unused(std::string_view name) const {
  // Counting up through every number would be quadratic in the copies of one name.
  constexpr uint32_t kLastSmallNumber = 9;
  std::string variant(name);
  for (uint32_t copy = 2; find(variant) != kAbsent; ++copy) {
    const uint32_t number = copy <= kLastSmallNumber ? copy : size() + copy;
    variant = std::string(name) + " (" + std::to_string(number) + ")";
  }
  return variant;
}

std::vector<std::string> NameTable::strings() const {
  std::vector<std::string> all;
  all.reserve(size());
  for (uint32_t index = 0; index < size(); ++index) all.emplace_back((*this)[index]);
  return all;
}

}  // namespace trama
