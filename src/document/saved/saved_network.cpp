#include "document/saved/saved_network.h"

#include <algorithm>
#include <array>
#include <cfloat>

#include "base/sorting.h"
#include "base/text.h"
#include "graph/editing.h"

namespace trama {
namespace {

constexpr std::array<std::string_view, 5> kTypeNames{"number", "category", "text", "boolean",
                                                     "date"};

// The first second of the year 10000.
constexpr double kLatestDate = 253'402'300'800;

template <class Items, class Convert>
Json listOf(const Items& items, const Convert& convert) {
  Json::array_t list;
  for (const auto& item : items) list.emplace_back(convert(item));
  return list;
}

/// Whole numbers are written without a fraction, and NaN as null.
Json compactNumber(double value) {
  return value == std::floor(value) && std::abs(value) < 1e15 ? Json(int64_t(value)) : Json(value);
}

Json columnToJson(const Column& column) {
  Json json{{"name", column.name}, {"type", kTypeNames[size_t(column.type)]}};
  if (column.isComputed) json["computed"] = true;
  if (column.isNumeric()) {
    json["numbers"] = listOf(column.numbers, compactNumber);
  } else {
    json["values"] = column.values;
    // Counted from 1, so that a missing value is 0.
    json["codes"] = listOf(column.codes, [](uint32_t code) { return code + 1; });
  }
  return json;
}

std::vector<Column> columnsFromJson(const Json& json, const char* key, size_t rows,
                                    JsonReader& reader) {
  std::vector<Column> columns;
  for (const Json& item : JsonReader::member(json, key)) {
    const auto* type = std::find(kTypeNames.begin(), kTypeNames.end(), reader.text(item, "type"));
    if (!reader.require(type != kTypeNames.end(), "type")) break;
    Column column{reader.text(item, "name"), ColumnType(type - kTypeNames.begin())};
    column.isComputed = reader.flag(item, "computed");
    column.numbers = reader.numbers(item, "numbers");
    column.values = reader.texts(item, "values");
    column.codes = reader.indices(item, "codes", column.values.size() + 1);
    for (uint32_t& code : column.codes) --code;
    const auto isNoDate = [](double seconds) { return std::abs(seconds) >= kLatestDate; };
    reader.require(column.type != ColumnType::Date ||
                       std::none_of(column.numbers.begin(), column.numbers.end(), isNoDate),
                   "numbers");
    reader.require(column.type != ColumnType::Boolean ||
                       column.values == std::vector<std::string>{"false", "true"},
                   "values");
    reader.require(column.size() == rows && column.numbers.size() + column.codes.size() == rows,
                   key);
    columns.push_back(std::move(column));
  }
  return columns;
}

/// Row, start, end, row, start, end; with null for an open end.
Json spellsToJson(std::span<const Spell> spells) {
  Json::array_t list;
  for (const auto [row, start, end] : spells) {
    for (const double value : {double(row), start, end}) list.push_back(compactNumber(value));
  }
  return list;
}

std::vector<Spell> spellsFromJson(const Json& json, const char* key, uint32_t rows, bool areDates,
                                  JsonReader& reader) {
  const std::vector<double> list = reader.numbers(json, key);
  std::vector<Spell> spells;
  for (size_t at = 0; reader.require(list.size() % 3 == 0, key) && at < list.size(); at += 3) {
    const double start = std::isnan(list[at + 1]) ? -INFINITY : list[at + 1];
    const double end = std::isnan(list[at + 2]) ? INFINITY : list[at + 2];
    const bool isNoDate =
        std::abs(list[at + 1]) >= kLatestDate || std::abs(list[at + 2]) >= kLatestDate;
    if (!reader.require(list[at] >= 0 && list[at] < rows && start <= end && !(areDates && isNoDate),
                        key))
      break;
    spells.push_back({uint32_t(list[at]), start, end});
  }
  return spells;
}

bool areDistinct(std::span<const std::string> ids) {
  std::vector<std::string_view> sorted(ids.begin(), ids.end());
  sortItems(sorted);
  return std::adjacent_find(sorted.begin(), sorted.end()) == sorted.end();
}

}  // namespace

double shortDecimal(float value) {
  return *parseNumber(formatExactly(value));
}

Json edgesToJson(std::span<const Edge> edges) {
  Json::array_t ends;
  for (const auto [source, target] : edges) ends.insert(ends.end(), {Json(source), Json(target)});
  return ends;
}

std::vector<Edge> edgesFromJson(const Json& json, const char* key, uint32_t nodeCount,
                                JsonReader& reader) {
  const std::vector<uint32_t> ends = reader.indices(json, key, nodeCount);
  std::vector<Edge> edges;
  for (size_t at = 0; at + 1 < ends.size(); at += 2) edges.push_back({ends[at], ends[at + 1]});
  const bool areSimple = 2 * simplified(nodeCount, edges).size() == ends.size();
  return reader.require(areSimple, key) ? edges : std::vector<Edge>();
}

Json networkToJson(const Network& network) {
  Json json{{"ids", network.ids}, {"edges", edgesToJson(network.graph.edges())}};
  const auto add = [&](const char* key, Json list) {
    if (!list.empty()) json[key] = std::move(list);
  };
  Json::array_t coordinates;
  for (const Vec3& position : network.positions) {
    for (int axis = 0; axis < 3; ++axis) {
      coordinates.push_back(compactNumber(shortDecimal(position[axis])));
    }
  }
  add("positions", coordinates);
  add("labels", network.labels);
  add("colours", listOf(network.colours, [](Colour colour) {
        return uint32_t(colour.r) << 24 | colour.g << 16 | colour.b << 8 | colour.a;
      }));
  add("sides", network.sides);
  if (!network.endNames[0].empty()) json["endNames"] = network.endNames;
  add("nodeColumns", listOf(network.nodeColumns, columnToJson));
  add("weights", listOf(network.weights, compactNumber));
  add("directions", listOf(network.directions, [](Direction way) { return int(way); }));
  add("edgeColumns", listOf(network.edgeColumns, columnToJson));
  add("nodeTimes", spellsToJson(network.times.nodes));
  add("edgeTimes", spellsToJson(network.times.edges));
  if (network.times.areDates) json["timesAreDates"] = true;
  return json;
}

Network networkFromJson(const Json& json, JsonReader& reader) {
  Network network;
  network.ids = reader.texts(json, "ids");
  const auto nodes = static_cast<uint32_t>(network.ids.size());
  reader.require(JsonReader::member(json, "ids").is_array() && areDistinct(network.ids), "ids");
  network.graph = Graph(nodes, edgesFromJson(json, "edges", nodes, reader));
  const uint32_t edges = network.graph.edgeCount();

  const auto optional = [&](auto items, const char* key, size_t count) {
    if (!reader.require(items.empty() || items.size() == count, key)) items.clear();
    return items;
  };
  network.labels = optional(reader.texts(json, "labels"), "labels", nodes);
  const auto xyz =
      optional(reader.boundedNumbers(json, "positions", FLT_MAX), "positions", 3 * nodes);
  for (size_t at = 0; at < xyz.size(); at += 3) {
    network.positions.emplace_back(xyz[at], xyz[at + 1], xyz[at + 2]);
  }
  for (const uint32_t rgba :
       optional(reader.indices(json, "colours", 1ULL << 32), "colours", nodes)) {
    network.colours.push_back(rgb(rgba >> 8, uint8_t(rgba)));
  }
  const auto sides = optional(reader.indices(json, "sides", 2), "sides", nodes);
  const std::vector<std::string> endNames = optional(reader.texts(json, "endNames"), "endNames", 2);
  std::copy(endNames.begin(), endNames.end(), network.endNames.begin());
  network.sides.assign(sides.begin(), sides.end());
  network.nodeColumns = columnsFromJson(json, "nodeColumns", nodes, reader);
  network.weights = optional(reader.boundedNumbers(json, "weights", DBL_MAX), "weights", edges);
  for (const uint32_t way : optional(reader.indices(json, "directions", 3), "directions", edges)) {
    network.directions.push_back(Direction(way));
  }
  network.edgeColumns = columnsFromJson(json, "edgeColumns", edges, reader);
  const bool areDates = reader.flag(json, "timesAreDates");
  network.times = {spellsFromJson(json, "nodeTimes", nodes, areDates, reader),
                   spellsFromJson(json, "edgeTimes", edges, areDates, reader), areDates};
  return network;
}

Json computedColumnsToJson(const Network& network) {
  Json json = Json::object();
  for (const auto& [key, columns] : {std::pair{"nodeColumns", &network.nodeColumns},
                                     std::pair{"edgeColumns", &network.edgeColumns}}) {
    for (const Column& column : *columns) {
      if (column.isComputed) json[key].push_back(columnToJson(column));
    }
  }
  return json;
}

void readComputedColumns(const Json& json, JsonReader& reader, Network& network) {
  std::vector<Column> ofNodes =
      columnsFromJson(json, "nodeColumns", network.graph.nodeCount(), reader);
  std::vector<Column> ofEdges =
      columnsFromJson(json, "edgeColumns", network.graph.edgeCount(), reader);
  putColumns(network.nodeColumns, ofNodes);
  putColumns(network.edgeColumns, ofEdges);
}

Json decimals(std::initializer_list<float> values) {
  return listOf(values, [](float value) { return compactNumber(shortDecimal(value)); });
}

}  // namespace trama
