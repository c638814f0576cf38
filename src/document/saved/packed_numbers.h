// Lists of whole numbers as bytes that compress well.
#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace trama {

/// Numbers from −2³¹ up to 2³² fit.
inline constexpr int64_t kLeastPacked = INT32_MIN;
inline constexpr int64_t kMostPacked = UINT32_MAX;

/// Adds a part for the count and the least number, and one for each byte of what the numbers exceed
/// that by. Low bytes are often noise and high ones alike, so they are best kept apart.
void packNumbers(std::span<const int64_t> numbers, std::vector<std::string>& parts);

/// For source, target, source, target, which must not be negative.
void packEdges(std::span<const int64_t> ends, std::vector<std::string>& parts);

/// Each takes its bytes off the front. Nothing if they are damaged, or count more than `most`.
std::optional<std::vector<int64_t>> unpackNumbers(std::string_view& bytes, size_t most);
std::optional<std::vector<int64_t>> unpackEdges(std::string_view& bytes, size_t most);

}  // namespace trama
