#include "document/saved/saved_pane.h"

#include <algorithm>
#include <cmath>

#include "document/saved/saved_form.h"
#include "document/saved/saved_network.h"

namespace trama {
namespace {

constexpr double kFarthest = 1e7;
constexpr std::string_view kGroupByNames[] = {"auto", "none", "component", "column"};

Json turnToJson(const glm::quat& turn) {
  return decimals({turn.w, turn.x, turn.y, turn.z});
}

glm::quat turnFromJson(const Json& json, JsonReader& reader) {
  const auto parts = reader.boundedNumbers(json, "orientation", 2);
  if (!reader.require(parts.size() == 4, "orientation")) return {1, 0, 0, 0};
  return glm::normalize(glm::quat(parts[0], parts[1], parts[2], parts[3]));
}

Json cameraToJson(const Camera& camera) {
  Json json;
  json["orientation"] = turnToJson(camera.orientation);
  json["target"] = decimals({camera.target.x, camera.target.y, camera.target.z});
  json["frame"] = decimals({camera.halfFrame.x, camera.halfFrame.y, camera.zoom, camera.distance});
  json["nodes"] = camera.framedCount;
  json["follows"] = camera.followsSize;
  return json;
}

Camera cameraFromJson(const Json& json, JsonReader& reader) {
  const auto target = reader.boundedNumbers(json, "target", kFarthest);
  const auto frame = reader.boundedNumbers(json, "frame", kFarthest);
  const bool isWhole = target.size() == 3 && frame.size() == 4;
  if (!reader.require(isWhole && *std::min_element(frame.begin(), frame.end()) > 1e-6, "camera"))
    return {};
  return {turnFromJson(json, reader),
          Vec3(target[0], target[1], target[2]),
          Vec2(frame[0], frame[1]),
          float(frame[2]),
          float(frame[3]),
          std::max(reader.index(json, "nodes", UINT32_MAX, 1), 1U),
          reader.flag(json, "follows"),
          false};
}

Json gridToJson(std::span<const Vec3> positions, int dimensions, int steps) {
  float farthest = 1e-6F;
  for (const Vec3& at : positions)
    farthest = std::max({farthest, std::abs(at.x), std::abs(at.y), std::abs(at.z)});
  const double unit = shortDecimal(float(farthest / double(steps)));
  Json::array_t grid;
  for (const Vec3& position : positions) {
    for (int axis = 0; axis < dimensions; ++axis)
      grid.emplace_back(std::lround(position[axis] / unit));
  }
  Json json;
  json["unit"] = unit;
  json["grid"] = std::move(grid);
  return json;
}

/// Null if there are none.
Shared<Vec3> gridFromJson(const Json& json, uint32_t nodes, size_t dimensions, JsonReader& reader) {
  if (json.is_null()) return nullptr;
  const double unit = reader.number(json, "unit", 0);
  if (!reader.require(unit > 0 && unit < kFarthest, "unit")) return nullptr;
  const auto grid =
      reader.boundedNumbers(json, "grid", std::min(kMostGridSteps + 1.0, kFarthest / unit));
  if (!reader.require(grid.size() == dimensions * nodes, "grid")) return nullptr;
  std::vector<Vec3> positions;
  for (size_t at = 0; at < grid.size(); at += dimensions) {
    positions.push_back(Vec3(grid[at], grid[at + 1], dimensions == 2 ? 0 : grid[at + 2]) *
                        float(unit));
  }
  return share(std::move(positions));
}

Json groupingToJson(const Grouping& grouping) {
  Json json;
  json["by"] = kGroupByNames[size_t(grouping.by)];
  json["column"] = grouping.column;
  for (const Shared<NodeId>& members : grouping.folds)
    json["folds"].emplace_back()["nodes"] = *members;
  for (const OpenGroup& open : grouping.open) {
    Json& entry = json["open"].emplace_back();
    entry["focus"] = open.focus;
    entry["byForces"] = open.byForces;
  }
  return json;
}

void readGrouping(const Json& json, uint32_t nodes, JsonReader& reader, Grouping& grouping) {
  grouping.by = reader.choice(json, "by", kGroupByNames, GroupBy::Automatic);
  grouping.column = reader.text(json, "column");

  // Folds may overlap, so there can be more of them than there are nodes.
  const size_t most = size_t{nodes} + 10'000;
  for (const Json& each : reader.list(json, "folds", most))
    grouping.folds.push_back(share(reader.distinctIndices(each, "nodes", nodes)));
  for (const Json& open : reader.list(json, "open", most)) {
    grouping.open.push_back(
        {reader.index(open, "focus", nodes, kNoNode), reader.flag(open, "byForces")});
    reader.require(grouping.open.back().focus != kNoNode, "focus");
  }
}

void readMagnetFrame(const Json& json, JsonReader& reader, Pane& pane) {
  if (json.is_null()) return;
  const double unit = reader.number(json, "unit", 0);
  if (!reader.require(unit > 1e-6 && unit < kFarthest / kFarthestMagnet, "unit")) return;
  pane.magnetFrame = {turnFromJson(json, reader), float(unit), pane.layout.model};

  // A flat layout can only have been turned in its plane.
  glm::quat& axes = pane.magnetFrame.axes;
  if (pane.layout.dimensions == 2) axes = glm::normalize(glm::quat(axes.w, 0, 0, axes.z));
}

}  // namespace

Json paneToJson(const Pane& pane, int gridSteps) {
  Json json = Json::object();
  if (pane.drawing || pane.hasShape || !pane.camera.followsSize)
    json["camera"] = cameraToJson(pane.camera);
  if (pane.positions && (pane.hasShape || !pane.pins.empty())) {
    std::vector<Vec3> positions = *pane.positions;
    for (const Pin& pin : pane.pins) {
      positions[pin.node] = pin.position;
      json["pins"].push_back(pin.node);
    }
    json["positions"] = gridToJson(positions, pane.layout.dimensions, gridSteps);
    json["settled"] = pane.settled;
  }
  if (pane.drawing && pane.savesDrawing) json["drawing"] = gridToJson(*pane.drawing, 2, gridSteps);
  if (pane.magnetFrame.unit > 0 && pane.magnetFrame.model == pane.layout.model) {
    json["magnetFrame"]["orientation"] = turnToJson(pane.magnetFrame.axes);
    json["magnetFrame"]["unit"] = shortDecimal(pane.magnetFrame.unit);
  }
  if (pane.grouping != Grouping()) json["groups"] = groupingToJson(pane.grouping);
  return json;
}

void readPane(const Json& json, uint32_t nodes, JsonReader& reader, Pane& pane) {
  const auto part = [&](const char* key) -> const Json& { return JsonReader::member(json, key); };
  if (!part("camera").is_null()) pane.camera = cameraFromJson(part("camera"), reader);
  pane.positions = gridFromJson(part("positions"), nodes, pane.layout.dimensions, reader);
  pane.hasShape = pane.positions != nullptr;
  pane.settled = pane.hasShape && reader.flag(json, "settled");
  for (const NodeId node : reader.distinctIndices(json, "pins", pane.hasShape ? nodes : 0)) {
    pane.pins.push_back({node, (*pane.positions)[node]});
  }
  pane.drawing = gridFromJson(part("drawing"), nodes, 2, reader);
  pane.savesDrawing = pane.drawing != nullptr;
  readMagnetFrame(part("magnetFrame"), reader, pane);
  readGrouping(part("groups"), nodes, reader, pane.grouping);
}

}  // namespace trama
