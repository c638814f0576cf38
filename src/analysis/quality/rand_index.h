#pragma once

#include <cstdint>
#include <span>

namespace trama {

/// How well two partitions of the same items agree: 1 if they are the same, about 0 by chance.
double adjustedRandIndex(std::span<const uint8_t> first, std::span<const uint8_t> second);

}  // namespace trama
