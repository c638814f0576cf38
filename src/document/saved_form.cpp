#include "document/saved_form.h"

#include <algorithm>

#include "analysis/kmeans.h"
#include "base/text.h"
#include "document/examples.h"
#include "document/parameters.h"
#include "document/saved/saved_network.h"

namespace trama {
namespace {

// Positions are saved as whole numbers up to this, times a unit: to 0.005% of the layout's size.
constexpr double kGridSteps = 9999;
constexpr double kFarthest = 1e7;

Json decimals(std::initializer_list<float> values) {
  Json::array_t list;
  for (const float value : values) list.emplace_back(shortDecimal(value));
  return list;
}

Json cameraToJson(const Camera& camera) {
  const glm::quat& turn = camera.orientation;
  return {
      {"orientation", decimals({turn.w, turn.x, turn.y, turn.z})},
      {"target", decimals({camera.target.x, camera.target.y, camera.target.z})},
      {"frame", decimals({camera.halfFrame.x, camera.halfFrame.y, camera.zoom, camera.distance})},
      {"follows", camera.followsSize}};
}

Camera cameraFromJson(const Json& json, JsonReader& reader) {
  const auto turn = reader.boundedNumbers(json, "orientation", 2);
  const auto target = reader.boundedNumbers(json, "target", kFarthest);
  const auto frame = reader.boundedNumbers(json, "frame", kFarthest);
  const bool isWhole = turn.size() == 4 && target.size() == 3 && frame.size() == 4;
  if (!reader.require(isWhole && *std::min_element(frame.begin(), frame.end()) > 1e-6, "camera")) {
    return {};
  }
  return {glm::normalize(glm::quat(turn[0], turn[1], turn[2], turn[3])),
          Vec3(target[0], target[1], target[2]),
          Vec2(frame[0], frame[1]),
          float(frame[2]),
          float(frame[3]),
          JsonReader::member(json, "follows") == true,
          false};
}

Json paneToJson(const Pane& pane) {
  Json json{{"camera", cameraToJson(pane.camera)}, {"settled", pane.settled}};
  if (!pane.positions) return json;
  std::vector<Vec3> positions = *pane.positions;
  for (const Pin& pin : pane.pins) {
    positions[pin.node] = pin.position;
    json["pins"].push_back(pin.node);
  }
  float farthest = 1e-6F;
  for (const Vec3& position : positions) {
    farthest =
        std::max({farthest, std::abs(position.x), std::abs(position.y), std::abs(position.z)});
  }
  const double unit = shortDecimal(float(farthest / kGridSteps));
  Json::array_t grid;
  for (const Vec3& position : positions) {
    for (int axis = 0; axis < 3; ++axis) grid.emplace_back(std::lround(position[axis] / unit));
  }
  json["unit"] = unit;
  json["positions"] = std::move(grid);
  return json;
}

void readPane(const Json& json, uint32_t nodes, JsonReader& reader, Pane& pane) {
  const Json& unit = JsonReader::member(json, "unit");
  const auto grid = reader.boundedNumbers(json, "positions", kGridSteps + 1);
  if (grid.empty()) return;
  if (!reader.require(grid.size() == 3 * size_t{nodes}, "positions")) return;
  if (!reader.require(unit.is_number() && unit > 0 && unit < kFarthest / kGridSteps, "unit"))
    return;
  const bool isFlat = pane.layout.dimensions == 2;
  std::vector<Vec3> positions;
  for (size_t at = 0; at < grid.size(); at += 3) {
    positions.push_back(Vec3(grid[at], grid[at + 1], isFlat ? 0 : grid[at + 2]) *
                        unit.get<float>());
  }
  for (const NodeId node : reader.indices(json, "pins", nodes)) {
    pane.pins.push_back({node, positions[node]});
  }
  pane.positions = share(std::move(positions));
  pane.camera = cameraFromJson(JsonReader::member(json, "camera"), reader);
  pane.settled = JsonReader::member(json, "settled") == true;
}

/// A setting that is missing keeps its default, and one that is unknown is passed over.
Status readSettings(const Json& json, JsonReader& reader, Document& document) {
  for (const Parameter& parameter : parameters()) {
    const std::string text = reader.text(json, std::string(parameter.name).c_str());
    if (reader.failed()) return Error{"This saved graph is damaged: a setting is not text."};
    if (text.empty()) continue;
    const Result<double> value = parameter.parse(text);
    if (!value) return Error{"This saved graph is damaged: " + value.error().message};
    parameter.field.set(document, parameter.clamped(*value));
  }
  return {};
}

Status readNetwork(const Json& json, JsonReader& reader, Document& document) {
  document.example = reader.text(json, "example");
  if (document.example.empty()) {
    document.opened =
        std::make_shared<Network>(networkFromJson(JsonReader::member(json, "network"), reader));
  } else {
    const Result<const Example*> example = findExample(document.example);
    if (!example) return example.error();
    document.opened = std::make_shared<Network>((*example)->make());
  }
  const Graph& graph = document.opened->graph;
  const std::vector<Edge> bridges = edgesFromJson(json, "bridges", graph.nodeCount(), reader);
  for (const auto [source, target] : bridges) {
    reader.require(!graph.areAdjacent(source, target), "bridges");
  }
  if (reader.failed()) return reader.error();
  document.network = document.opened;
  if (!bridges.empty()) {
    document.network = std::make_shared<Network>(withEdges(*document.opened, bridges));
  }
  return {};
}

}  // namespace

std::string savedForm(const Document& document) {
  Json json{{"format", "trama"},
            {"version", kSavedFormVersion},
            {"title", document.title},
            {"panes", Json::array({paneToJson(document.pane)})},
            {"colourColumn", document.appearance.colourColumn},
            {"setsColumn", document.pane.drawing.setsColumn},
            {"selection", document.selection}};
  if (document.example.empty()) {
    json["network"] = networkToJson(*document.opened);
  } else {
    json["example"] = document.example;
  }
  const auto edges = document.network->graph.edges();
  json["bridges"] = edgesToJson(edges.subspan(document.opened->graph.edgeCount()));
  if (document.clusters) json["clusters"] = *document.clusters;
  // Defaults too, so that a later change of default leaves the saved picture as it was.
  for (const Parameter& parameter : parameters()) {
    json["settings"][std::string(parameter.name)] = parameter.format(parameter.get(document));
  }
  return dumpJson(json);
}

Result<Document> documentFromSavedForm(std::string_view text) {
  const Json json = parseShallowJson(text);
  const Json& version = JsonReader::member(json, "version");
  if (JsonReader::member(json, "format") != "trama" || !version.is_number()) {
    return Error{"This is not a graph that Trama saved, or it is damaged."};
  }
  if (version > kSavedFormVersion) {
    return Error{"A newer Trama saved this graph. Reload the page to get it."};
  }
  JsonReader reader;
  Document document;
  if (Status status = readNetwork(json, reader, document); !status) return status.error();
  const Json& settings = JsonReader::member(json, "settings");
  if (Status status = readSettings(settings, reader, document); !status) return status.error();

  const uint32_t nodes = document.network->graph.nodeCount();
  const Json& panes = JsonReader::member(json, "panes");
  if (panes.is_array() && !panes.empty()) readPane(panes[0], nodes, reader, document.pane);
  document.title = reader.text(json, "title");
  document.appearance.colourColumn = reader.text(json, "colourColumn");
  document.pane.drawing.setsColumn = reader.text(json, "setsColumn");
  document.selection = reader.indices(json, "selection", nodes);
  const std::vector<uint32_t> clusters = reader.indices(json, "clusters", kMostClusters);
  if (clusters.size() == nodes) {
    document.clusters = share(Clusters(clusters.begin(), clusters.end()));
  }
  if (reader.failed()) return reader.error();
  return document;
}

}  // namespace trama
