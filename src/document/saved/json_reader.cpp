#include "document/saved/json_reader.h"

namespace trama {

Json parseShallowJson(std::string_view text) {
  constexpr int kDeepest = 16;
  int depth = 0;
  bool inString = false;
  for (size_t at = 0; at < text.size(); ++at) {
    const char c = text[at];
    if (c == '\\') ++at;
    if (c == '"') inString = !inString;
    if (inString) continue;
    if (c == ']' || c == '}') --depth;
    if ((c == '[' || c == '{') && ++depth > kDeepest) return Json::value_t::discarded;
  }
  return Json::parse(text.data(), text.data() + text.size(), nullptr, false);
}

std::string dumpJson(const Json& json) {
  return json.dump(-1, ' ', false, Json::error_handler_t::replace);
}

Json measureToJson(const Measure& measure) {
  return {
      {"name", measure.name}, {"inFileOrder", measure.inFileOrder}, {"asDrawn", measure.asDrawn}};
}

const Json& JsonReader::member(const Json& object, const char* key) {
  static const Json kNull;
  const auto found = object.find(key);
  return found == object.end() ? kNull : *found;
}

bool JsonReader::require(bool holds, const char* key) {
  if (!holds && !failed()) fault_ = key;
  return !failed();
}

Error JsonReader::error() const {
  return {std::string("This saved graph is damaged: its “") + fault_ + "” cannot be right."};
}

const Json::array_t& JsonReader::list(const Json& object, const char* key) {
  static const Json::array_t kEmpty;
  const Json& value = member(object, key);
  require(value.is_array() || value.is_null(), key);
  return value.is_array() ? *value.get_ptr<const Json::array_t*>() : kEmpty;
}

std::string JsonReader::text(const Json& object, const char* key) {
  const Json& value = member(object, key);
  require(value.is_string() || value.is_null(), key);
  return value.is_string() ? value.get<std::string>() : "";
}

std::vector<std::string> JsonReader::texts(const Json& object, const char* key) {
  std::vector<std::string> items;
  for (const Json& item : list(object, key)) {
    if (require(item.is_string(), key)) items.push_back(item.get<std::string>());
  }
  return items;
}

std::vector<double> JsonReader::numbers(const Json& object, const char* key) {
  std::vector<double> items;
  for (const Json& item : list(object, key)) {
    require(item.is_number() || item.is_null(), key);
    items.push_back(item.is_number() ? item.get<double>() : NAN);
  }
  return items;
}

std::vector<double> JsonReader::boundedNumbers(const Json& object, const char* key, double most) {
  std::vector<double> items = numbers(object, key);
  for (const double item : items) {
    if (!require(std::abs(item) <= most, key)) return {};
  }
  return items;
}

std::vector<uint32_t> JsonReader::indices(const Json& object, const char* key, uint64_t bound) {
  std::vector<uint32_t> items;
  for (const double item : numbers(object, key)) {
    if (!require(item >= 0 && item < double(bound) && item == std::floor(item), key)) return {};
    items.push_back(static_cast<uint32_t>(item));
  }
  return items;
}

}  // namespace trama
