#include "document/saved/packing.h"

#include <algorithm>
#include <charconv>
#include <unordered_map>

#include "document/saved/packed_numbers.h"

namespace trama {
namespace {

// JSON has none of these three unescaped.
constexpr char kEndOfPart = '\0';
constexpr char kListMark = '\1';
constexpr char kBetweenTexts = '\n';

// A list of fewer characters stays where it is.
constexpr size_t kShortestPackedList = 64;

// The first byte of a list says how the rest is written.
constexpr char kAsEdges = 'e';
constexpr char kAsNumbers = 'n';
constexpr char kAsTexts = 't';
constexpr char kAsItWas = 'j';

/// Just past the string that begins at `quote`.
size_t endOfString(std::string_view json, size_t quote) {
  size_t at = quote + 1;
  while (at < json.size() && json[at] != '"') at += json[at] == '\\' ? 2 : 1;
  return at + 1;
}

/// `items` is what stands between the brackets.
std::optional<std::vector<int64_t>> wholeNumbersIn(std::string_view items) {
  std::vector<int64_t> numbers;
  const char* end = items.data() + items.size();
  for (const char* at = items.data();; ++at) {
    int64_t number = 0;
    const auto [stop, failure] = std::from_chars(at, end, number);
    const bool fits = failure == std::errc() && number >= kLeastPacked && number <= kMostPacked;
    if (!fits || (stop != end && *stop != ',')) return std::nullopt;
    numbers.push_back(number);
    if (stop == end) return numbers;
    at = stop;
  }
}

/// Without their quotes, and still escaped.
std::optional<std::string> textsIn(std::string_view items) {
  std::string texts;
  for (size_t at = 0, end = 0; at < items.size(); at = end + 1) {
    if (items[at] != '"') return std::nullopt;
    end = endOfString(items, at);
    texts.append(items, at + 1, end - at - 2) += kBetweenTexts;
  }
  return texts;
}

void packList(std::string_view items, bool isOfEdges, std::vector<std::string>& parts) {
  if (const auto numbers = wholeNumbersIn(items)) {
    const bool arePairs = isOfEdges && numbers->size() % 2 == 0 && items.find('-') == items.npos;
    parts.back() += arePairs ? kAsEdges : kAsNumbers;
    (arePairs ? packEdges : packNumbers)(*numbers, parts);
    return;
  }
  const std::optional<std::string> texts = textsIn(items);
  parts.back() += texts ? kAsTexts : kAsItWas;
  parts.emplace_back(texts ? *texts : items) += kEndOfPart;
}

std::optional<std::string_view> takeUntil(char end, std::string_view& bytes) {
  const size_t length = bytes.find(end);
  if (length == std::string_view::npos) return std::nullopt;
  const std::string_view taken = bytes.substr(0, length);
  bytes.remove_prefix(length + 1);
  return taken;
}

/// What stood between the brackets.
std::optional<std::string> unpackList(std::string_view& bytes, size_t mostBytes) {
  const char kind = bytes[0];
  bytes.remove_prefix(1);
  std::string items;
  if (kind == kAsEdges || kind == kAsNumbers) {
    const auto numbers = (kind == kAsEdges ? unpackEdges : unpackNumbers)(bytes, mostBytes / 2);
    if (!numbers) return std::nullopt;
    for (const int64_t number : *numbers) {
      items += (items.empty() ? "" : ",") + std::to_string(number);
      if (items.size() > mostBytes) return std::nullopt;
    }
    return items;
  }
  std::optional<std::string_view> part = takeUntil(kEndOfPart, bytes);
  if (!part || (kind != kAsTexts && kind != kAsItWas)) return std::nullopt;
  if (kind == kAsItWas) return std::string(*part);
  while (const auto text = takeUntil(kBetweenTexts, *part))
    items.append(items.empty() ? "\"" : ",\"").append(*text) += '"';
  return items;
}

}  // namespace

std::vector<std::string> packLists(std::string_view json) {
  std::string outline;
  std::vector<std::string> parts(2);
  std::unordered_map<std::string_view, size_t> numberOf;
  size_t copied = 0;
  size_t opening = std::string_view::npos;  // Of a list with no list or object in it so far.
  for (size_t at = 0; at < json.size(); at = json[at] == '"' ? endOfString(json, at) : at + 1) {
    if (json[at] == '[') opening = at;
    if (json[at] == ']' && opening < at && at - opening > kShortestPackedList) {
      const std::string_view items = json.substr(opening + 1, at - opening - 1);
      const auto [entry, isNew] = numberOf.emplace(items, numberOf.size());
      if (isNew) packList(items, json.substr(0, opening).ends_with(R"("edges":)"), parts);
      outline.append(json, copied, opening + 1 - copied) += kListMark;
      outline += std::to_string(entry->second);
      copied = at;
    }
    if (json[at] == ']' || json[at] == '{') opening = std::string_view::npos;
  }
  parts[0] = outline.append(json, copied) + kEndOfPart;
  return parts;
}

std::optional<std::string> unpackLists(std::string_view packed, size_t mostBytes) {
  std::optional<std::string_view> outline = takeUntil(kEndOfPart, packed);
  if (!outline) return std::nullopt;
  std::vector<std::string> lists;
  for (size_t left = mostBytes; !packed.empty(); left -= lists.back().size()) {
    std::optional<std::string> items = unpackList(packed, left);
    if (!items || items->size() < kShortestPackedList || items->size() > left) return std::nullopt;
    lists.push_back(std::move(*items));
  }
  std::string json;
  while (const auto before = takeUntil(kListMark, *outline)) {
    size_t number = SIZE_MAX;
    const char* end =
        std::from_chars(outline->data(), outline->data() + outline->size(), number).ptr;
    if (number >= lists.size()) return std::nullopt;
    outline->remove_prefix(end - outline->data());
    if (json.append(*before).append(lists[number]).size() > mostBytes) return std::nullopt;
  }
  return json.append(*outline);
}

}  // namespace trama
