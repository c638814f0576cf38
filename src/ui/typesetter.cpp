#include "ui/typesetter.h"

#include <algorithm>

namespace trama {

std::string Typesetter::shown(std::string_view text) {
  constexpr size_t kMostRemembered = 4000;
  if (known_.size() >= kMostRemembered) known_.clear();
  const auto [entry, isNew] = known_.try_emplace(std::string(text));
  if (isNew) {
    entry->second = phrasebook_.translate(text);
    std::replace_if(
        entry->second.begin(), entry->second.end(), [](uint8_t c) { return c < ' '; }, ' ');
  }
  return entry->second;
}

}  // namespace trama
