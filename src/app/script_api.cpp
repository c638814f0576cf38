#include "app/script_api.h"

#include <cstdio>

#include "base/memory.h"
#include "document/commands.h"
#include "document/link.h"
#include "document/parameters.h"
#include "document/saved/json_reader.h"
#include "document/views.h"
#include "layout/models.h"

namespace trama {
namespace {

std::string stringIn(const Json& json) {
  return json.is_string() ? json.get<std::string>() : dumpJson(json);
}

Json settingsOf(const Document& document) {
  Json settings;
  for (const Parameter& parameter : parameters()) {
    const double value = parameter.get(document);
    Json& entry = settings[std::string(parameter.name)];
    if (parameter.kind() == Parameter::Kind::Toggle) {
      entry = value != 0;
    } else if (parameter.kind() == Parameter::Kind::Choice) {
      entry = parameter.format(value);
    } else {
      entry = *parameter.parse(parameter.format(value));
    }
  }
  return settings;
}

Result<Json> state(App& app, const Json&) {
  const Session& session = app.session;
  const Document& document = session.document();
  Json::array_t selection;
  Json::array_t pinned;
  for (const NodeId node : document.selection) selection.emplace_back(document.network->ids[node]);
  for (const Pin& pin : document.pane.pins) pinned.emplace_back(document.network->ids[pin.node]);
  const Scene& scene = app.stage.scene();
  const bool isHovering = scene.names && app.stage.hovered() < scene.names->ids.size();
  return Json{
      {"nodes", document.network ? document.network->graph.nodeCount() : 0},
      {"edges", document.network ? document.network->graph.edgeCount() : 0},
      {"title", document.title},
      {"model", models()[document.pane.layout.model].name},
      {"views", Json::array({views()[document.pane.view].name})},
      {"paused", document.playback.paused},
      {"settled", session.isSettled()},
      {"still", app.isStill()},
      {"loading", session.isOpening() || (document.network && !document.pane.shown()) ||
                      !isDrawnAsAsked(document)},
      {"steps", session.layout().status().steps},
      {"temperature", session.layout().status().temperature},
      {"fps", app.framesPerSecond()},
      {"threads", session.threads()},
      {"selection", selection},
      {"pinned", pinned},
      {"hovered", isHovering ? Json(scene.names->ids[app.stage.hovered()]) : Json()},
      {"message", session.message().text()},
      {"messageNumber", session.messageNumber()},
      {"measure", document.pane.drawn ? measureToJson(document.pane.drawn->measure) : Json()},
      {"settings", settingsOf(document)}};
}

/// The coordinates stay in the module's memory, where the shell reads them at once.
Result<Json> positions(App& app, const Json&) {
  const Document& document = app.session.document();
  if (!document.pane.shown()) return Json{{"ids", Json::array()}, {"address", 0}};
  return Json{{"ids", document.network->ids},
              {"address", reinterpret_cast<uintptr_t>(document.pane.shown()->data())}};
}

/// Where a node is on the screen.
Result<Json> locate(App& app, const Json& id) {
  const Scene& scene = app.stage.scene();
  const std::optional<NodeId> node =
      scene.positions ? scene.names->find(stringIn(id)) : std::nullopt;
  if (!node) return Json();
  const Projected at = app.stage.projection().project((*scene.positions)[*node]);
  return Json{{"x", at.point.x},
              {"y", at.point.y},
              {"radius", app.stage.projection().radiusOf((*scene.nodes)[*node], at)}};
}

Result<Json> controls(App& app, const Json&) {
  Json places = Json::object();
  for (const auto& [name, box] : app.interface.controls()) {
    places[name] = {
        {"x", box.low.x}, {"y", box.low.y}, {"width", box.size().x}, {"height", box.size().y}};
  }
  return places;
}

Result<Json> listCommands(App&, const Json&) {
  Json::array_t list;
  for (const Command& command : commands()) {
    list.push_back({{"name", command.name}, {"help", command.help}, {"key", command.key}});
  }
  return Json(list);
}

/// A list stands for nodes, by their ids.
Result<Value> valueFrom(const Json& json, const Document& document) {
  if (json.is_null()) return Value();
  if (!json.is_array() || !document.network) return Value(stringIn(json));
  std::vector<NodeId> nodes;
  for (const Json& id : json) {
    const std::optional<NodeId> node = document.network->find(stringIn(id));
    if (!node) return Error{"There is no node " + dumpJson(id) + "."};
    nodes.push_back(*node);
  }
  return Value(nodes);
}

Result<Json> run(App& app, const Json& json) {
  const Result<Value> value = valueFrom(JsonReader::member(json, "value"), app.session.document());
  if (!value) return value.error();
  const Status status = app.session.run(stringIn(JsonReader::member(json, "command")), *value);
  if (!status) return status.error();
  return Json();
}

/// Takes files that the shell has written into the virtual file system, and removes them there.
Result<Json> open(App& app, const Json& list) {
  std::vector<File> files;
  std::optional<Error> failure;
  for (const Json& entry : list) {
    const std::string path = stringIn(JsonReader::member(entry, "path"));
    Result<File> file = readFile(path, kMostFileBytes);
    std::remove(path.c_str());
    if (file)
      files.push_back({stringIn(JsonReader::member(entry, "name")), std::move(file->bytes)});
    if (!file) failure = file.error();
  }
  if (failure) return *failure;
  app.session.open(std::move(files));
  return Json();
}

/// How many bytes of files can be opened now.
Result<Json> room(App&, const Json&) {
  return Json(std::min(kMostFileBytes, freeMemoryBytes() / 3));
}

Result<Json> link(App& app, const Json&) {
  if (!app.session.document().network) return Error{"There is no graph yet."};
  const Result<std::string> fragment = fragmentOf(app.session.document());
  if (!fragment) return fragment.error();
  return Json(*fragment);
}

Result<Json> note(App& app, const Json& text) {
  app.session.tell({Message::Tone::Note, stringIn(text)});
  return Json();
}

Result<Json> fail(App& app, const Json& text) {
  app.session.failToOpen({stringIn(text)});
  return Json();
}

Result<Json> pressKey(App& app, const Json& key) {
  return Json(app.interface.pressKey(stringIn(key)));
}

Result<Json> isTyping(App& app, const Json&) {
  return Json(app.interface.isTyping());
}

Result<Json> type(App&, const Json& text) {
  ImGui::GetIO().AddInputCharactersUTF8(stringIn(text).c_str());
  return Json();
}

Result<Json> showDropTarget(App& app, const Json& isShown) {
  app.interface.showDropTarget(isShown == true);
  return Json();
}

}  // namespace

std::string answer(App& app, std::string_view request) {
  constexpr std::pair<const char*, Result<Json> (*)(App&, const Json&)> kCalls[] = {
      {"state", state},
      {"positions", positions},
      {"locate", locate},
      {"controls", controls},
      {"commands", listCommands},
      {"run", run},
      {"open", open},
      {"room", room},
      {"link", link},
      {"note", note},
      {"fail", fail},
      {"pressKey", pressKey},
      {"isTyping", isTyping},
      {"type", type},
      {"showDropTarget", showDropTarget}};
  const Json json = parseShallowJson(request);
  for (const auto& [name, call] : kCalls) {
    if (JsonReader::member(json, "call") != name) continue;
    Result<Json> result = call(app, JsonReader::member(json, "value"));
    return dumpJson(result ? Json{{"value", std::move(*result)}}
                           : Json{{"error", result.error().message}});
  }
  return dumpJson({{"error", "The value is not one that Trama takes."}});
}

}  // namespace trama
